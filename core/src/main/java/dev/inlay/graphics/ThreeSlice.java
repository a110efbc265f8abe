package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.paint.Painter;
import java.util.List;

/**
 * A strip of any length, such as a platform or a ladder: a start cap, a middle that repeats or
 * stretches, and an end cap. Where the strip is too short for the caps, they shrink. It is
 * immutable.
 */
public final class ThreeSlice implements Graphic {
  private final List<Sprite> parts;
  private final boolean vertical;
  private final double length;
  private final boolean tiled;
  private final Rect bounds;

  private ThreeSlice(List<Sprite> parts, boolean vertical, double length, boolean tiled) {
    this.parts = parts;
    this.vertical = vertical;
    this.length = Arguments.notNegative("strip's length", length);
    this.tiled = tiled;
    double thickness =
        parts.stream().mapToDouble(vertical ? Sprite::width : Sprite::height).max().orElseThrow();
    bounds = new Rect(0, 0, vertical ? thickness : length, vertical ? length : thickness);
  }

  /** A strip from left to right, whose parts line up along their tops. */
  public static ThreeSlice horizontal(Sprite start, Sprite middle, Sprite end, double length) {
    return new ThreeSlice(List.of(start, middle, end), false, length, true);
  }

  /** A strip from top to bottom, whose parts line up along their left edges. */
  public static ThreeSlice vertical(Sprite start, Sprite middle, Sprite end, double length) {
    return new ThreeSlice(List.of(start, middle, end), true, length, true);
  }

  /** This strip at another length, caps included. */
  public ThreeSlice withLength(double other) {
    return new ThreeSlice(parts, vertical, other, tiled);
  }

  /** This strip with its middle repeated, as it is by default, or stretched. */
  public ThreeSlice withTiling(boolean repeated) {
    return new ThreeSlice(parts, vertical, length, repeated);
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    double at = 0;
    for (int i = 0; i < 3; i++) {
      Sprite part = parts.get(i);
      double span = Tiling.span(i, lengthOf(0), lengthOf(2), length);
      double step = tiled && i == 1 ? lengthOf(1) : span;
      if (vertical) {
        Tiling.fill(painter, part, 0, at, part.width(), span, part.width(), step, 0, 0);
      } else {
        Tiling.fill(painter, part, at, 0, span, part.height(), step, part.height(), 0, 0);
      }
      at += span;
    }
  }

  @Override
  public ThreeSlice reloaded(Object before, Object after) {
    List<Sprite> fresh = parts.stream().map(part -> part.reloaded(before, after)).toList();
    return fresh.equals(parts) ? this : new ThreeSlice(fresh, vertical, length, tiled);
  }

  private double lengthOf(int part) {
    return vertical ? parts.get(part).height() : parts.get(part).width();
  }
}
