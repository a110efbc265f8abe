package dev.inlay.sprite;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * An animated sprite: frames packed onto atlas pages, with the tags and slices that give them
 * meaning. Where two tags, slices or layers share a name, a look-up finds the first.
 */
public final class SpriteSheet {
  private final List<Image> pages;
  private final List<Frame> frames;
  private final List<Tag> tags;
  private final List<Slice> slices;
  private final List<SpriteLayer> layers;
  private final UserData userData;
  private final int width;
  private final int height;

  private SpriteSheet(Builder builder, List<Image> pages, List<Frame> frames) {
    this.pages = pages;
    this.frames = frames;
    tags = List.copyOf(builder.tags);
    slices = List.copyOf(builder.slices);
    layers = List.copyOf(builder.layers);
    userData = builder.userData;
    width = frames.stream().mapToInt(Frame::width).max().orElseThrow();
    height = frames.stream().mapToInt(Frame::height).max().orElseThrow();
  }

  /** Starts a sheet with no frames. */
  public static Builder builder() {
    return new Builder();
  }

  /** The width of the canvas, or of the widest one where the frames differ. */
  public int width() {
    return width;
  }

  /** The height of the canvas, or of the tallest one where the frames differ. */
  public int height() {
    return height;
  }

  /** The images that hold the frames' pixels; each becomes one texture. */
  public List<Image> pages() {
    return pages;
  }

  /** The frames in order; there is at least one. */
  public List<Frame> frames() {
    return frames;
  }

  /** The frame with this number, counted from 0. */
  public Frame frame(int number) {
    Arguments.inRange("frame number", number, 0, frames.size() - 1);
    return frames.get(number);
  }

  /** The tags in the artist's order. */
  public List<Tag> tags() {
    return tags;
  }

  /** The tag with this name. An unknown name is refused with the list of the known ones. */
  public Tag tag(String name) {
    return findTag(name).orElseThrow(() -> unknown("tag", name, tags, Tag::name));
  }

  /** The tag with this name, if there is one. */
  public Optional<Tag> findTag(String name) {
    return tags.stream().filter(tag -> tag.name().equals(name)).findFirst();
  }

  /** The slices in the artist's order. */
  public List<Slice> slices() {
    return slices;
  }

  /** The slice with this name. An unknown name is refused with the list of the known ones. */
  public Slice slice(String name) {
    return findSlice(name).orElseThrow(() -> unknown("slice", name, slices, Slice::name));
  }

  /** The slice with this name, if there is one. */
  public Optional<Slice> findSlice(String name) {
    return slices.stream().filter(slice -> slice.name().equals(name)).findFirst();
  }

  /** The layers and groups from the bottom up, where the file names them. */
  public List<SpriteLayer> layers() {
    return layers;
  }

  /** As {@link #findLayer}, but an unknown name is refused with the list of the known ones. */
  public SpriteLayer layer(String name) {
    return findLayer(name).orElseThrow(() -> unknown("layer", name, layers, SpriteLayer::toString));
  }

  /** The layer with this name, or with this path such as {@code body/arm}, if there is one. */
  public Optional<SpriteLayer> findLayer(String name) {
    return layers.stream()
        .filter(layer -> layer.name().equals(name) || layer.toString().equals(name))
        .findFirst();
  }

  /** What the artist attached to the sprite as a whole. */
  public UserData userData() {
    return userData;
  }

  private static <T> IllegalArgumentException unknown(
      String kind, String name, List<T> known, Function<T, String> nameOf) {
    return Names.unknown(kind, name, "the sprite", known.stream().map(nameOf).toList());
  }

  @Override
  public String toString() {
    return "a %sx%s sprite of %s frames".formatted(width, height, frames.size());
  }

  /** Collects frames, trims their clear margins, and packs each distinct picture once. */
  public static final class Builder {
    private record Pending(int picture, Vec offset, int width, int height, Duration duration) {}

    private final Map<Image, Integer> pictures = new LinkedHashMap<>();
    private final List<Pending> frames = new ArrayList<>();
    private final List<Tag> tags = new ArrayList<>();
    private final List<Slice> slices = new ArrayList<>();
    private final List<SpriteLayer> layers = new ArrayList<>();
    private UserData userData = UserData.NONE;
    private int pageSize = 1024;

    private Builder() {}

    /** Adds a frame whose canvas is this image. */
    public Builder frame(Image canvas, Duration duration) {
      return frame(canvas, 0, 0, canvas.width(), canvas.height(), duration);
    }

    /**
     * Adds a frame that is clear but for one part, whose top left lies at (x, y) of the canvas.
     * Whatever lies off the canvas is cut away.
     */
    public Builder frame(
        Image part, int x, int y, int canvasWidth, int canvasHeight, Duration duration) {
      if (canvasWidth < 1 || canvasHeight < 1) {
        throw Arguments.invalid(
            "size", "frame " + frames.size(), "at least 1x1", canvasWidth + "x" + canvasHeight);
      }
      if (duration.isNegative() || duration.isZero()) {
        throw Arguments.invalid(
            "duration", "frame " + frames.size(), "above 0", duration.toMillis() + " ms");
      }
      int left = part.width();
      int top = part.height();
      int right = -1;
      int bottom = -1;
      long endColumn = Math.min(part.width(), (long) canvasWidth - x);
      long endRow = Math.min(part.height(), (long) canvasHeight - y);
      for (long row = Math.max(0, -(long) y); row < endRow; row++) {
        for (long column = Math.max(0, -(long) x); column < endColumn; column++) {
          if (part.argb((int) column, (int) row) >>> 24 != 0) {
            left = Math.min(left, (int) column);
            right = Math.max(right, (int) column);
            top = Math.min(top, (int) row);
            bottom = (int) row;
          }
        }
      }
      boolean empty = right < 0;
      Image picture =
          empty
              ? Image.filled(1, 1, Color.TRANSPARENT)
              : trimmed(part, left, top, right - left + 1, bottom - top + 1);
      int index = pictures.computeIfAbsent(picture, added -> pictures.size());
      Vec offset = empty ? Vec.ZERO : new Vec(x + left, y + top);
      frames.add(new Pending(index, offset, canvasWidth, canvasHeight, duration));
      return this;
    }

    /** Clear pixels lose their colour, so that frames which look the same are equal. */
    private static Image trimmed(Image part, int left, int top, int width, int height) {
      return Image.generate(
          width,
          height,
          (x, y) -> {
            int argb = part.argb(left + x, top + y);
            return argb >>> 24 == 0 ? 0 : argb;
          });
    }

    /** Adds each whole cell of an evenly divided image as a frame, row by row. */
    public Builder grid(Image image, int frameWidth, int frameHeight, Duration duration) {
      if (frameWidth < 1
          || frameHeight < 1
          || frameWidth > image.width()
          || frameHeight > image.height()) {
        throw Arguments.refused(
            "Frames of %sx%s cannot be cut from %s.".formatted(frameWidth, frameHeight, image));
      }
      for (int y = 0; y + frameHeight <= image.height(); y += frameHeight) {
        for (int x = 0; x + frameWidth <= image.width(); x += frameWidth) {
          frame(image, -x, -y, frameWidth, frameHeight, duration);
        }
      }
      return this;
    }

    /** Adds a tag, whose frames must exist by the time of {@link #build()}. */
    public Builder tag(Tag tag) {
      tags.add(tag);
      return this;
    }

    /** Adds a slice. */
    public Builder slice(Slice slice) {
      slices.add(slice);
      return this;
    }

    /** Names a layer, above those named before. */
    public Builder layer(SpriteLayer layer) {
      layers.add(layer);
      return this;
    }

    /** Sets the user data of the sprite as a whole. */
    public Builder userData(UserData data) {
      userData = data;
      return this;
    }

    /**
     * Sets the longest side of a page, up to 16384. The default, 1024, is the texture size that
     * OpenGL 3.3 guarantees. A frame that is larger gets a page of its own size.
     */
    public Builder pageSize(int pixels) {
      Arguments.inRange("pageSize", pixels, 1, 16_384);
      pageSize = pixels;
      return this;
    }

    /**
     * Packs the frames.
     *
     * @throws IllegalArgumentException if there is no frame, or a tag runs past the last one
     */
    public SpriteSheet build() {
      Arguments.atLeast("number of frames in a sprite", frames.size(), 1);
      for (Tag tag : tags) {
        if (tag.to() >= frames.size()) {
          throw Arguments.refused(
              "Tag \"%s\" runs to frame %s, but the last frame is %s."
                  .formatted(tag.name(), tag.to(), frames.size() - 1));
        }
      }
      Atlas atlas = new Atlas(List.copyOf(pictures.keySet()), pageSize);
      return new SpriteSheet(
          this, atlas.pages(), frames.stream().map(frame -> placed(frame, atlas)).toList());
    }

    private static Frame placed(Pending frame, Atlas atlas) {
      return new Frame(
          atlas.page(frame.picture()),
          atlas.region(frame.picture()),
          frame.offset(),
          frame.width(),
          frame.height(),
          frame.duration());
    }
  }
}
