package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tile of a {@link Tileset}: a part of an image, and what the editor says about it. */
public final class Tile extends LevelElement {
  record Picture(Image image, int x, int y, int width, int height) {}

  record Details(
      Tags tags, Picture picture, @Nullable TileAnimation animation, List<LevelObject> colliders) {
    static Details plain(Picture picture) {
      return new Details(new Tags("", "", Properties.EMPTY), picture, null, List.of());
    }
  }

  private record Contents(int id, Tileset tileset) {}

  private final Tileset tileset;
  private final int id;
  private final Details details;

  Tile(Tileset tileset, int id, Details details, SourcePlace source) {
    super(details.tags(), source);
    this.tileset = tileset;
    this.id = id;
    this.details = details;
  }

  /** The tileset that this belongs to. */
  public Tileset tileset() {
    return tileset;
  }

  /** The id within the tileset. */
  public int id() {
    return id;
  }

  /** The image that this is a part of, such as the whole sheet. */
  public Image image() {
    return details.picture().image();
  }

  /** The part of {@link #image} that is shown: whole pixels, all inside it. */
  public Rect region() {
    return new Rect(details.picture().x(), details.picture().y(), width(), height());
  }

  /** The width in pixels. */
  public int width() {
    return details.picture().width();
  }

  /** The height in pixels. */
  public int height() {
    return details.picture().height();
  }

  /** The tiles that are shown in turn in place of this one. */
  public Optional<TileAnimation> animation() {
    return Optional.ofNullable(details.animation());
  }

  /**
   * The collision shapes, in pixels from the tile's top left. With none, a solid tile fills its
   * cell.
   */
  public List<LevelObject> colliders() {
    return details.colliders();
  }

  @Override
  Object contents() {
    return new Contents(id, tileset);
  }

  @Override
  int number() {
    return id;
  }

  @Override
  public String toString() {
    return "tile " + id + " of " + tileset;
  }

  /** Describes a tile; see {@link Tileset.Builder#tile}. */
  public static final class Builder extends LevelElement.Builder<Builder> {
    private final int id;
    private final List<LevelObject> colliders = new ArrayList<>();
    private @Nullable Picture picture;
    private @Nullable TileAnimation animation;

    Builder(int id, @Nullable Picture picture) {
      this.id = id;
      this.picture = picture;
    }

    @Override
    Builder self() {
      return this;
    }

    /** Shows a whole image. */
    public Builder image(Image image) {
      return image(image, 0, 0, image.width(), image.height());
    }

    /** Shows a part of an image, which must lie inside it. */
    public Builder image(Image image, int x, int y, int width, int height) {
      if (x < 0
          || y < 0
          || width < 1
          || height < 1
          || width > image.width() - x
          || height > image.height() - y) {
        throw Arguments.refused(
            "Tile %s is %sx%s pixels at (%s, %s), which is not a part of %s."
                .formatted(id, width, height, x, y, image));
      }
      picture = new Picture(image, x, y, width, height);
      return this;
    }

    /** Animates the tile with others of its tileset. */
    public Builder animation(TileAnimation value) {
      animation = value;
      return this;
    }

    /** Adds a collision shape, in pixels from the tile's top left. */
    public Builder collider(Shape shape) {
      return collider(LevelObject.builder().shape(shape).build());
    }

    /** Adds a collision shape that has a rotation, a class or properties. */
    public Builder collider(LevelObject object) {
      colliders.add(object);
      return this;
    }

    Details details() {
      if (picture == null) {
        throw Arguments.refused(
            "Tile " + id + " is not on a sheet, so it needs an image of its own.");
      }
      return new Details(tags(), picture, animation, List.copyOf(colliders));
    }
  }
}
