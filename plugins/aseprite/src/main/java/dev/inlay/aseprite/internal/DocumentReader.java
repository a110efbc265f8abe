package dev.inlay.aseprite.internal;

import dev.inlay.aseprite.internal.Document.Moment;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.Tag;
import dev.inlay.sprite.UserData;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Walks the frames and chunks of a native file. */
final class DocumentReader {
  private static final int FRAME_MAGIC = 0xF1FA;
  private static final int OLD_PALETTE = 0x0004;
  private static final int SIX_BIT_PALETTE = 0x0011;
  private static final int LAYER = 0x2004;
  private static final int CEL = 0x2005;
  private static final int EXTERNAL_FILES = 0x2008;
  private static final int TAGS = 0x2018;
  private static final int PALETTE = 0x2019;
  private static final int USER_DATA = 0x2020;
  private static final int SLICE = 0x2022;
  private static final int TILESET = 0x2023;

  private static final int RAW_CEL = 0;
  private static final int LINKED_CEL = 1;
  private static final int COMPRESSED_CEL = 2;
  private static final int TILEMAP_CEL = 3;

  private final ImportContext context;
  private final Header header;
  private final UserDataReader userDataReader;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Moment> moments = new ArrayList<>();
  private final List<Tag> tags = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private final Map<Long, Tileset> tilesets = new HashMap<>();

  /** Those to whom the coming user-data chunks belong, in order. */
  private final Deque<Consumer<UserData>> owners = new ArrayDeque<>();

  private UserData userData = UserData.NONE;
  private Colors colors;
  private boolean hasNewPalette;

  private DocumentReader(ImportContext context, Header header) {
    this.context = context;
    this.header = header;
    userDataReader = new UserDataReader(context);
    colors = new Colors(header);
    owners.add(data -> userData = data);
  }

  static Document read(ImportContext context) {
    Bytes file = new Bytes(context);
    return new DocumentReader(context, Header.read(file, context)).readFrames(file);
  }

  private Document readFrames(Bytes file) {
    while (moments.size() < header.frames()) {
      readFrame(file.sizedPart(16, "frame " + moments.size()));
    }
    return new Document(header, layers, moments, tags, slices, userData);
  }

  private void readFrame(Bytes in) {
    if (in.u16() != FRAME_MAGIC) {
      throw in.error("its signature is missing, so the file is damaged.");
    }
    int shortCount = in.u16();
    int millis = in.u16();
    in.skip(2);
    long longCount = in.u32();
    Map<Integer, Cel> cels = new TreeMap<>();
    for (long chunk = 0; chunk < (longCount == 0 ? shortCount : longCount); chunk++) {
      readChunk(in.sizedPart(6, "chunk " + chunk + " of frame " + moments.size()), cels);
    }
    Duration duration = Timeline.duration(millis == 0 ? header.defaultMillis() : millis);
    moments.add(new Moment(duration, colors, cels));
  }

  private void readChunk(Bytes in, Map<Integer, Cel> cels) {
    int type = in.u16();
    switch (type) {
      case OLD_PALETTE, SIX_BIT_PALETTE ->
          colors = hasNewPalette ? colors : colors.withOldPalette(in, type == SIX_BIT_PALETTE);
      case PALETTE -> {
        colors = colors.withPalette(in);
        hasNewPalette = true;
      }
      case LAYER -> readLayer(in);
      case CEL -> readCel(in, cels);
      case EXTERNAL_FILES -> userDataReader.readExtensionNames(in);
      case TAGS -> readTags(in);
      case SLICE -> readSlice(in);
      case TILESET -> {
        Tileset tileset = new Tileset(in, context);
        tilesets.put(tileset.id(), tileset);
        owners.clear();
      }
      case USER_DATA -> {
        if (!owners.isEmpty()) {
          owners.remove().accept(userDataReader.read(in));
        }
      }
      default -> {
        // Colour profiles, masks and whatever later versions add do not change the picture.
      }
    }
  }

  private void readLayer(Bytes in) {
    Layer layer = new Layer(in, header, layers);
    context.checkLimit(Limit.NESTING, layer.lineage().size() - 1);
    layers.add(layer);
    owners.clear();
    owners.add(layer::setUserData);
  }

  private void readCel(Bytes in, Map<Integer, Cel> cels) {
    owners.clear();
    int index = in.u16();
    int x = in.i16();
    int y = in.i16();
    int opacity = in.u8();
    int kind = in.u16();
    int zIndex = in.i16();
    in.skip(5);
    if (index >= layers.size()) {
      throw in.error(
          "a cel is on layer %s, but there are only %s layers.".formatted(index, layers.size()));
    }
    Layer layer = layers.get(index);
    String name = "the cel of layer \"%s\" in frame %s".formatted(layer.name(), moments.size());
    if (layer.kind() == Layer.GROUP) {
      throw in.error("layer \"" + layer.name() + "\" has a cel, but is a group.");
    } else if (layer.kind() > Layer.TILEMAP) {
      return;
    }
    CelContent content =
        switch (kind) {
          case RAW_CEL, COMPRESSED_CEL -> new PixelContent(in, kind == COMPRESSED_CEL, name);
          case LINKED_CEL -> linked(in, layer, name);
          case TILEMAP_CEL -> new TileContent(in, tilesetOf(layer, in), name);
          default -> throw in.error(name + " is of the unknown kind " + kind + ".");
        };
    context.checkLimit(Limit.IMAGE_PIXELS, content.storedCount());
    cels.put(index, new Cel(layer, x, y, opacity, zIndex, content));
    if (kind != LINKED_CEL) {
      owners.add(content::setUserData);
    }
  }

  private CelContent linked(Bytes in, Layer layer, String name) {
    int frame = in.u16();
    Cel original = frame < moments.size() ? moments.get(frame).cels().get(layer.index()) : null;
    if (original == null) {
      throw in.error(
          name + " is linked to frame " + frame + ", which is not an earlier frame with a cel.");
    }
    return original.content();
  }

  private Tileset tilesetOf(Layer layer, Bytes in) {
    Tileset tileset = tilesets.get(layer.tilesetId());
    if (tileset == null) {
      throw in.error("layer \"" + layer.name() + "\" has tiles, but its tileset is missing.");
    }
    return tileset;
  }

  private void readTags(Bytes in) {
    owners.clear();
    int count = in.u16();
    in.skip(8);
    for (int i = 0; i < count; i++) {
      int from = in.u16();
      int to = in.u16();
      int direction = in.u8();
      int repeat = in.u16();
      in.skip(6);
      Color color = Color.argb(in.rgb());
      in.skip(1);
      String name = in.text();
      if (direction >= Tag.Direction.values().length) {
        throw in.error("tag \"" + name + "\" has the unknown direction " + direction + ".");
      }
      Timeline.tag(
              name, from, to, Tag.Direction.values()[direction], repeat, header.frames(), in::warn)
          .ifPresentOrElse(tag -> addTag(tag, color), () -> owners.add(data -> {}));
    }
  }

  /** Older files have a tag's colour only in the tags chunk. */
  private void addTag(Tag tag, Color color) {
    int index = tags.size();
    tags.add(tag.withUserData(UserData.NONE.withColor(color)));
    owners.add(
        data -> tags.set(index, tag.withUserData(data.withColor(data.color().orElse(color)))));
  }

  private void readSlice(Bytes in) {
    long count = in.u32();
    int flags = in.i32();
    in.skip(4);
    String name = in.text();
    List<Slice.Key> keys = new ArrayList<>();
    while (keys.size() < count) {
      int frame = (int) Math.min(in.u32(), Integer.MAX_VALUE);
      Slice.Key key = Slice.Key.of(frame, rect(in));
      key = (flags & 1) == 0 ? key : key.withCenter(rect(in));
      keys.add((flags & 2) == 0 ? key : key.withPivot(new Vec(in.i32(), in.i32())));
    }
    int index = slices.size();
    slices.add(Slice.of(name, keys));
    owners.clear();
    owners.add(data -> slices.set(index, slices.get(index).withUserData(data)));
  }

  private static Rect rect(Bytes in) {
    return new Rect(in.i32(), in.i32(), in.i32(), in.i32());
  }
}
