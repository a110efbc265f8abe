package dev.inlay.level;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Point;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Something placed in a level: a marker, a shape, a tile or a text. Its position is in the pixels
 * of its layer, already projected where the editor stores it otherwise.
 */
public final class LevelObject extends LevelElement {
  /** How an object asks to take part in collisions. */
  public enum Collision {
    PREVENT,
    PASSIVE,
    ACTIVE,
    FIXED
  }

  private record Contents(
      int id,
      Vec position,
      double rotation,
      Shape shape,
      @Nullable PlacedTile tile,
      Flip flip,
      @Nullable LevelText text,
      @Nullable Cell cell,
      boolean visible,
      double opacity,
      double depth,
      OptionalDouble z,
      @Nullable Collision collision) {}

  private final Contents contents;
  private final boolean idGiven;

  private LevelObject(Builder b) {
    super(b.tags(), b.place());
    Shape shape = b.shape;
    if (shape == null) {
      shape =
          b.tile == null
              ? new Point(Vec.ZERO)
              : new Rect(0, 0, b.tile.tile().width(), b.tile.tile().height());
    }
    idGiven = b.idGiven;
    Flip flip = b.flip != null ? b.flip : b.tile != null ? b.tile.flip() : Flip.NONE;
    contents =
        new Contents(
            b.id,
            b.position,
            b.rotation,
            shape,
            b.tile == null ? null : new PlacedTile(b.tile.tile(), flip),
            flip,
            b.text,
            b.cell,
            b.visible,
            b.opacity,
            b.depth.orElse(b.position.y()),
            b.z,
            b.collision);
  }

  /** Starts a point at the origin. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Starts the object that stands for a tile in a cell. It lies at the top left of the tile's box,
   * and has the tile's class and properties.
   */
  public static Builder inCell(Grid grid, Cell cell, PlacedTile tile) {
    Rect box = tile.boxIn(grid, cell.x(), cell.y());
    Builder builder =
        builder()
            .position(box.position())
            .shape(new Rect(0, 0, box.width(), box.height()))
            .tile(tile);
    builder.cell = cell;
    return builder.className(tile.tile().className()).properties(tile.tile().properties());
  }

  /** The id by which other objects of the level refer to this one; 0 if it was given none. */
  public int id() {
    return contents.id();
  }

  boolean wasGivenIdZero() {
    return idGiven && id() == 0;
  }

  /** The point that the editor shows as the object's x and y, and that it turns about. */
  public Vec position() {
    return contents.position();
  }

  /** Radians, clockwise about {@link #position}. */
  public double rotation() {
    return contents.rotation();
  }

  /** The outline, measured from {@link #position}, before rotation. For a tile or text, its box. */
  public Shape shape() {
    return contents.shape();
  }

  /** The width and height, before rotation. */
  public Vec size() {
    return shape().bounds().size();
  }

  /** Takes the points of {@link #shape} to the pixels of the layer. */
  public Affine transform() {
    return Affine.rotation(rotation()).then(Affine.translation(position().x(), position().y()));
  }

  /** The middle of the shape in the pixels of the layer, wherever the editor anchors the object. */
  public Vec center() {
    return transform().apply(shape().bounds().center());
  }

  /** An upright rectangle, in the pixels of the layer, that holds the turned shape. */
  public Rect bounds() {
    return transform().boundsOf(shape().bounds());
  }

  /** The tile that fills the box; see {@link PlacedTile#transformInto}. */
  public Optional<PlacedTile> tile() {
    return Optional.ofNullable(contents.tile());
  }

  /**
   * How the editor mirrors the object; by default {@link Flip#NONE}. A {@link #tile} is drawn with
   * this flip. The shape and a text are not mirrored, so without a tile it is for a spawner to
   * apply.
   */
  public Flip flip() {
    return contents.flip();
  }

  /** The text in the box. */
  public Optional<LevelText> text() {
    return Optional.ofNullable(contents.text());
  }

  /** The cell, for an object that was painted as a tile. */
  public Optional<Cell> cell() {
    return Optional.ofNullable(contents.cell());
  }

  /** Whether its tile or text is drawn. A hidden object still spawns. */
  public boolean isVisible() {
    return contents.visible();
  }

  /** From 0 for clear to 1 for opaque. */
  public double opacity() {
    return contents.opacity();
  }

  /** What a layer that sorts its objects sorts by; unless the importer knows better, the y. */
  public double depth() {
    return contents.depth();
  }

  /** The z that replaces its layer's. */
  public OptionalDouble z() {
    return contents.z();
  }

  /** How it collides, if it is marked as a collider. */
  public Optional<Collision> collision() {
    return Optional.ofNullable(contents.collision());
  }

  @Override
  Object contents() {
    return contents;
  }

  @Override
  int number() {
    return 31 * id() + position().hashCode();
  }

  /** The object as a message names it: {@code object 17 "Chest"} or {@code tile at (3, 4)}. */
  @Override
  public String toString() {
    String label = name().isEmpty() ? className() : name();
    String which =
        contents.cell() != null
            ? "tile at " + contents.cell()
            : id() != 0 ? "object " + id() : "object at " + position();
    return label.isEmpty() ? which : which + " \"" + label + "\"";
  }

  /** Describes an object. */
  public static final class Builder extends LevelElement.Builder<Builder> {
    private int id;
    private boolean idGiven;
    private @Nullable Flip flip;
    private Vec position = Vec.ZERO;
    private double rotation;
    private @Nullable Shape shape;
    private @Nullable PlacedTile tile;
    private @Nullable LevelText text;
    private @Nullable Cell cell;
    private boolean visible = true;
    private double opacity = 1;
    private OptionalDouble depth = OptionalDouble.empty();
    private OptionalDouble z = OptionalDouble.empty();
    private @Nullable Collision collision;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /**
     * See {@link LevelObject#id}. The id 0 counts like any other if only one object of the level is
     * given it, so do not call this for an object that has no id.
     */
    public Builder id(int value) {
      id = value;
      idGiven = true;
      return this;
    }

    /** See {@link LevelObject#position}; by default the origin. */
    public Builder position(Vec value) {
      position = LevelNumbers.finite("position", value);
      return this;
    }

    /** See {@link LevelObject#position}. */
    public Builder position(double x, double y) {
      return position(new Vec(x, y));
    }

    /** See {@link LevelObject#rotation}. */
    public Builder rotation(double radians) {
      rotation = LevelNumbers.finite("rotation", radians);
      return this;
    }

    /** See {@link LevelObject#shape}; by default a point, or the tile's box from its top left. */
    public Builder shape(Shape value) {
      LevelNumbers.finite("shape", value.bounds().center());
      shape = value;
      return this;
    }

    /** Shows a tile. */
    public Builder tile(Tile value) {
      return tile(new PlacedTile(value, Flip.NONE));
    }

    /** Shows a mirrored or turned tile. */
    public Builder tile(PlacedTile value) {
      tile = value;
      return this;
    }

    /** See {@link LevelObject#flip}. It takes the place of the flip of the object's tile. */
    public Builder flip(Flip value) {
      flip = value;
      return this;
    }

    /** Shows a text in the box given as the shape. */
    public Builder text(LevelText value) {
      text = value;
      return this;
    }

    /** See {@link LevelObject#isVisible}; by default true. */
    public Builder visible(boolean value) {
      visible = value;
      return this;
    }

    /** See {@link LevelObject#opacity}; by default 1. */
    public Builder opacity(double value) {
      opacity = LevelNumbers.opacity(value);
      return this;
    }

    /** See {@link LevelObject#depth}. */
    public Builder depth(double value) {
      depth = OptionalDouble.of(LevelNumbers.finite("depth", value));
      return this;
    }

    /** See {@link LevelObject#z}. */
    public Builder z(double value) {
      z = OptionalDouble.of(LevelNumbers.finite("z", value));
      return this;
    }

    /** See {@link LevelObject#collision}. */
    public Builder collision(Collision value) {
      collision = value;
      return this;
    }

    /** The object. */
    public LevelObject build() {
      return new LevelObject(this);
    }
  }
}
