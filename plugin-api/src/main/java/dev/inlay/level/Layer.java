package dev.inlay.level;

import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One sheet of a level's stack: tiles, objects, an image or more layers. A later release may add
 * kinds.
 */
public abstract sealed class Layer extends LevelElement
    permits TileLayer, ObjectLayer, ImageLayer, GroupLayer {
  private final int id;
  private final LayerStyle style;
  private final boolean solid;
  private final OptionalDouble z;

  Layer(Builder<?> builder) {
    super(builder.tags(), builder.place());
    id = builder.id;
    style =
        new LayerStyle(
            builder.visible,
            builder.offset,
            builder.opacity,
            builder.tint,
            builder.parallax,
            builder.blendMode);
    solid = builder.solid;
    z = builder.z;
  }

  /** The id given by the editor, or 0. */
  public final int id() {
    return id;
  }

  /** How this layer is shown, not counting the groups around it. */
  public final LayerStyle style() {
    return style;
  }

  /** Whether its tiles, or its objects, block bodies. A hidden layer can be solid. */
  public final boolean isSolid() {
    return solid;
  }

  /** The z that replaces the one given by the order of layers. */
  public final OptionalDouble z() {
    return z;
  }

  /** A value that holds what this kind of layer adds. */
  abstract Object body();

  @Override
  final Object contents() {
    return List.of(getClass(), id, style, solid, z, body());
  }

  @Override
  final int number() {
    return id;
  }

  @Override
  public final String toString() {
    return "layer \"" + name() + "\"";
  }

  /**
   * Sets what every layer has.
   *
   * @param <B> the builder itself
   */
  public abstract static class Builder<B extends Builder<B>> extends LevelElement.Builder<B> {
    private int id;
    private boolean visible = true;
    private Vec offset = Vec.ZERO;
    private double opacity = 1;
    private Color tint = Color.WHITE;
    private Vec parallax = Vec.ONE;
    private BlendMode blendMode = BlendMode.NORMAL;
    private boolean solid;
    private OptionalDouble z = OptionalDouble.empty();

    Builder() {}

    /** See {@link Layer#id}. */
    public final B id(int value) {
      id = value;
      return self();
    }

    /** See {@link LayerStyle#isVisible}; by default true. */
    public final B visible(boolean value) {
      visible = value;
      return self();
    }

    /** See {@link LayerStyle#offset}; by default zero. */
    public final B offset(Vec value) {
      offset = LevelNumbers.finite("offset", value);
      return self();
    }

    /** See {@link LayerStyle#opacity}; by default 1. */
    public final B opacity(double value) {
      opacity = LevelNumbers.opacity(value);
      return self();
    }

    /** See {@link LayerStyle#tint}; by default white. */
    public final B tint(Color value) {
      tint = value;
      return self();
    }

    /** See {@link LayerStyle#parallax}; by default (1, 1). */
    public final B parallax(Vec value) {
      parallax = LevelNumbers.finite("parallax", value);
      return self();
    }

    /** See {@link LayerStyle#blendMode}; by default normal. */
    public final B blendMode(BlendMode value) {
      blendMode = value;
      return self();
    }

    /** See {@link Layer#isSolid}; by default false. */
    public final B solid(boolean value) {
      solid = value;
      return self();
    }

    /** See {@link Layer#z}. */
    public final B z(double value) {
      z = OptionalDouble.of(LevelNumbers.finite("z", value));
      return self();
    }

    /** The layer. */
    public abstract Layer build();
  }
}
