package dev.inlay.physics.internal.shape;

/** Stands in for an upright box or a circle, whose corners follow from its bounds. */
public final class StandInShape extends ConvexShape {
  public StandInShape() {
    // The normals of a box, clockwise from its top. A circle uses none of them.
    corners = new double[] {0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0};
  }

  /** Becomes the box that is the present bounds. */
  public void fitBox() {
    setKind(4, 0);
    double[] c = corners;
    c[3 * STRIDE + 1] = bottom;
    c[3 * STRIDE] = left;
    c[2 * STRIDE + 1] = bottom;
    c[2 * STRIDE] = right;
    c[STRIDE + 1] = top;
    c[STRIDE] = right;
    c[1] = top;
    c[0] = left;
  }

  /** Becomes the circle that fills the present bounds. */
  public void fitCircle(double circleRadius) {
    setKind(1, circleRadius);
    corners[0] = middleX();
    corners[1] = middleY();
  }

  private void setKind(int cornerCount, double newRadius) {
    count = cornerCount;
    radius = newRadius;
    uprightBox = cornerCount == 4;
    rectangle = uprightBox;
  }
}
