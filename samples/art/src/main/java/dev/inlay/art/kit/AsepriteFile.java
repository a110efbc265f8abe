package dev.inlay.art.kit;

import dev.inlay.geom.Rect;
import dev.inlay.image.Color;
import dev.inlay.sprite.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** An indexed Aseprite file of one layer, which carries the samples' palette. */
public final class AsepriteFile {
  private record Frame(Canvas picture, int millis) {}

  private final List<Frame> frames = new ArrayList<>();
  private final List<Tag> tags = new ArrayList<>();
  private final List<Binary> slices = new ArrayList<>();

  /** Adds frames under a tag that loops. All frames of a file have one size. */
  public AsepriteFile loop(String tag, int millis, Canvas... pictures) {
    return add(tag, Tag.Direction.FORWARD, 0, millis, pictures);
  }

  /** Adds frames under a tag that swings to and fro. */
  public AsepriteFile pingPong(String tag, int millis, Canvas... pictures) {
    return add(tag, Tag.Direction.PING_PONG, 0, millis, pictures);
  }

  /** Adds frames under a tag that plays once. */
  public AsepriteFile once(String tag, int millis, Canvas... pictures) {
    return add(tag, Tag.Direction.FORWARD, 1, millis, pictures);
  }

  private AsepriteFile add(
      String tag, Tag.Direction direction, int repeat, int millis, Canvas... pictures) {
    int first = frames.size();
    for (Canvas picture : pictures) {
      frames.add(new Frame(picture, millis));
    }
    tags.add(Tag.of(tag, first, frames.size() - 1).withDirection(direction).withRepeat(repeat));
    return this;
  }

  /** Adds a slice that holds in every frame. */
  public AsepriteFile slice(String name, Rect bounds) {
    slices.add(rect(new Binary().u32(1, 0, 0).string(name).u32(0), bounds));
    return this;
  }

  /** Adds a nine-slice, whose centre is measured from the top left of its bounds. */
  public AsepriteFile slice(String name, Rect bounds, Rect center) {
    slices.add(rect(rect(new Binary().u32(1, 1, 0).string(name).u32(0), bounds), center));
    return this;
  }

  private static Binary rect(Binary out, Rect rect) {
    return out.u32((int) rect.x(), (int) rect.y(), (int) rect.width(), (int) rect.height());
  }

  /** Writes {@code name.aseprite}. */
  public void write(Folder folder, String name) {
    Binary body = new Binary();
    for (int i = 0; i < frames.size(); i++) {
      List<byte[]> chunks = i == 0 ? preamble() : new ArrayList<>();
      chunks.add(chunk(0x2005, cel(frames.get(i).picture())));
      body.u32(16 + chunks.stream().mapToInt(chunk -> chunk.length).sum());
      body.u16(0xf1fa, chunks.size(), frames.get(i).millis(), 0).u32(chunks.size());
      chunks.forEach(body::raw);
    }
    Canvas first = frames.get(0).picture();
    Binary file = new Binary().u32(128 + body.size());
    file.u16(0xa5e0, frames.size(), first.width(), first.height(), 8).u32(1).u16(100).zeros(12);
    file.u16(Hue.values().length).u8(1, 1).u16(0, 0, 16, 16).zeros(84);
    folder.write(name + ".aseprite", file.raw(body.bytes()).bytes());
  }

  private List<byte[]> preamble() {
    Binary palette = new Binary().u32(Hue.values().length, 0, Hue.values().length - 1).zeros(8);
    for (Hue hue : Hue.values()) {
      Color color = hue.color();
      palette.u16(0).u8(color.red(), color.green(), color.blue(), color.alpha());
    }
    List<Tag.Direction> directions = List.of(Tag.Direction.values());
    Binary tagList = new Binary().u16(tags.size()).zeros(8);
    for (Tag tag : tags) {
      tagList.u16(tag.from(), tag.to()).u8(directions.indexOf(tag.direction())).u16(tag.repeat());
      tagList.zeros(10).string(tag.name());
    }
    List<byte[]> chunks = new ArrayList<>();
    chunks.add(chunk(0x2019, palette));
    chunks.add(chunk(0x2018, tagList));
    chunks.add(chunk(0x2004, new Binary().u16(3, 0, 0, 0, 0, 0).u8(255).zeros(3).string("Art")));
    slices.forEach(slice -> chunks.add(chunk(0x2022, slice)));
    return chunks;
  }

  private static Binary cel(Canvas picture) {
    List<Hue> palette = List.of(Hue.values());
    byte[] indices = new byte[picture.width() * picture.height()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = (byte) palette.indexOf(picture.get(i % picture.width(), i / picture.width()));
    }
    Binary cel = new Binary().u16(0, 0, 0).u8(255).u16(2, 0).zeros(5);
    cel.u16(picture.width(), picture.height());
    Deflater zlib = new Deflater();
    zlib.setInput(indices);
    zlib.finish();
    byte[] buffer = new byte[4096];
    while (!zlib.finished()) {
      cel.raw(Arrays.copyOf(buffer, zlib.deflate(buffer)));
    }
    zlib.end();
    return cel;
  }

  private static byte[] chunk(int type, Binary body) {
    return new Binary().u32(body.size() + 6).u16(type).raw(body.bytes()).bytes();
  }
}
