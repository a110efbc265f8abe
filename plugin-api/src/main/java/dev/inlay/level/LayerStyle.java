package dev.inlay.level;

import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a layer is shown. {@link Level#effectiveStyle} gives it with the enclosing groups counted.
 */
public final class LayerStyle {
  /** Visible, opaque, untinted and unmoved. */
  public static final LayerStyle DEFAULT =
      new LayerStyle(true, Vec.ZERO, 1, Color.WHITE, Vec.ONE, BlendMode.NORMAL);

  private final boolean visible;
  private final Vec offset;
  private final double opacity;
  private final Color tint;
  private final Vec parallax;
  private final BlendMode blendMode;

  LayerStyle(
      boolean visible, Vec offset, double opacity, Color tint, Vec parallax, BlendMode blendMode) {
    this.visible = visible;
    this.offset = offset;
    this.opacity = opacity;
    this.tint = tint;
    this.parallax = parallax;
    this.blendMode = blendMode;
  }

  /** Whether the layer is drawn. */
  public boolean isVisible() {
    return visible;
  }

  /** How far the layer is moved, in pixels. */
  public Vec offset() {
    return offset;
  }

  /** From 0 for clear to 1 for opaque; the tint's alpha is not counted in it. */
  public double opacity() {
    return opacity;
  }

  /** The colour that every pixel is multiplied by. */
  public Color tint() {
    return tint;
  }

  /**
   * How fast the layer scrolls: 1 with the level, 0 not at all. It is moved by (1 - this) times
   * (the view's centre - {@link Level#parallaxOrigin}).
   */
  public Vec parallax() {
    return parallax;
  }

  /** How each tile or image combines with what lies beneath. */
  public BlendMode blendMode() {
    return blendMode;
  }

  /**
   * This inside a group: offsets add; opacity, tint and parallax multiply; the blend mode stays.
   */
  LayerStyle within(LayerStyle group) {
    return new LayerStyle(
        visible && group.visible,
        offset.plus(group.offset),
        opacity * group.opacity,
        tint.times(group.tint),
        parallax.times(group.parallax),
        blendMode);
  }

  private List<Object> values() {
    return List.of(visible, offset, opacity, tint, parallax, blendMode.name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayerStyle style && values().equals(style.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "visible %s, offset %s, opacity %s, tint %s, parallax %s, blend mode %s"
        .formatted(visible, offset, opacity, tint, parallax, blendMode);
  }
}
