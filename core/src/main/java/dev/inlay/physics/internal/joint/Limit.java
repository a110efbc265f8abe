package dev.inlay.physics.internal.joint;

/** Keeps a joint's coordinate between two bounds, each of which works like a contact. */
public final class Limit {
  public double lower = Double.NEGATIVE_INFINITY;
  public double upper = Double.POSITIVE_INFINITY;

  private final ConstraintRow lowerRow;
  private final ConstraintRow upperRow;

  Limit(ConstraintRow lowerRow, ConstraintRow upperRow) {
    this.lowerRow = lowerRow;
    this.upperRow = upperRow;
  }

  /** Takes a row whose error is the coordinate. */
  void measure(ConstraintRow coordinate) {
    lowerRow.copyFrom(coordinate);
    upperRow.copyFrom(coordinate);
  }

  void solve(Pass pass) {
    solve(lowerRow, lower, 1, pass);
    solve(upperRow, upper, -1, pass);
  }

  /** The bound may push only along {@code sign}. A gap may close in the substep, and no faster. */
  private static void solve(ConstraintRow row, double bound, int sign, Pass pass) {
    if (Double.isInfinite(bound)) {
      if (row.impulse != 0) {
        row.add(-row.impulse);
      }
      return;
    }
    double error = row.error - bound;
    boolean open = error * sign > 0;
    row.solve(
        open ? error / pass.h + pass.bias(row, 0) : pass.bias(row, error),
        open ? 1 : pass.massScale,
        sign > 0 ? 0 : Double.NEGATIVE_INFINITY,
        sign > 0 ? Double.POSITIVE_INFINITY : 0);
  }
}
