package dev.inlay.graphics.internal;

import dev.inlay.geom.Vec;
import dev.inlay.image.Image;

/** The renderer's side of a gradient: a row of colours, laid along a line. */
public abstract class Ramp {
  /** How many colours the row has. */
  protected static final int LENGTH = 256;

  final Image image;
  private final Vec start;
  private final Vec slope;

  /** A row whose first colour lies at {@code start} and whose last at {@code end}. */
  protected Ramp(Vec start, Vec end, Image image) {
    this.image = image;
    this.start = start;
    Vec line = end.minus(start);
    slope = line.times((LENGTH - 1) / line.dot(line));
  }

  final double texelAt(double x, double y) {
    return 0.5 + (x - start.x()) * slope.x() + (y - start.y()) * slope.y();
  }
}
