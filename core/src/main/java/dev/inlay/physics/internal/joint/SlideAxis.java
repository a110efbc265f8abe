package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.shape.Trigonometry;

/** A line through A's anchor that turns with A, and along which B's anchor slides. */
public final class SlideAxis {
  private final Anchor a;
  private final Anchor b;

  /** The unit direction when A's angle is zero. */
  private final Vec local;

  /** Takes the direction that the line has in the world now, of any length but zero. */
  SlideAxis(Anchor a, Anchor b, Vec direction) {
    this.a = a;
    this.b = b;
    local = Anchor.rotate(direction.times(1 / Math.sqrt(direction.dot(direction))), -a.rotation());
  }

  /** The unit direction in the world now. */
  public Vec direction() {
    return Anchor.rotate(local, a.rotation());
  }

  /** How far B's anchor is along the line now. */
  public double translation() {
    return b.position().minus(a.position()).dot(direction());
  }

  /** Makes the rows' errors the offset of B's anchor along the line and across it. */
  void measure(ConstraintRow along, ConstraintRow across) {
    double cos = Trigonometry.cos(a.angle);
    double sin = Trigonometry.sin(a.angle);
    double x = cos * local.x() - sin * local.y();
    double y = sin * local.x() + cos * local.y();
    along.setSliding(x, y);
    across.setSliding(-y, x);
  }
}
