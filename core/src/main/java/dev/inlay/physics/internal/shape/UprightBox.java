package dev.inlay.physics.internal.shape;

/** Stands in for any fixture that is exactly its own bounds. */
public final class UprightBox extends ConvexShape {
  public UprightBox() {
    count = 4;
    uprightBox = true;
    rectangle = true;
    corners = new double[] {0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0};
  }

  /** Moves the corners to those of the bounds, clockwise from the top left. */
  public void fitCorners() {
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
}
