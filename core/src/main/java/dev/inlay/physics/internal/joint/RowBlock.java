package dev.inlay.physics.internal.joint;

import org.jspecify.annotations.Nullable;

/**
 * Two or three rows that are solved at once, so that none undoes another. It factors their matrix K
 * = J M⁻¹ Jᵀ as L D Lᵀ. A row that the bodies cannot obey, because of a lock, or that repeats an
 * earlier row, gets no impulse.
 */
final class RowBlock {
  /** A pivot below this fraction of its diagonal entry is rounding. */
  private static final double SINGULAR = 1e-10;

  private final ConstraintRow first;
  private final ConstraintRow second;
  private final @Nullable ConstraintRow third;

  // The entries of L below its diagonal, and the inverse of D.
  private double l21;
  private double l31;
  private double l32;
  private double invD1;
  private double invD2;
  private double invD3;

  RowBlock(ConstraintRow first, ConstraintRow second, @Nullable ConstraintRow third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** Must follow each change of the rows' Jacobians. */
  void factor() {
    double k11 = first.coupling(first);
    double k21 = second.coupling(first);
    double k22 = second.coupling(second);
    invD1 = inverse(k11, k11);
    l21 = k21 * invD1;
    invD2 = inverse(k22 - l21 * k21, k22);
    if (third != null) {
      double k31 = third.coupling(first);
      double k33 = third.coupling(third);
      l31 = k31 * invD1;
      double reduced32 = third.coupling(second) - l31 * k21;
      l32 = reduced32 * invD2;
      invD3 = inverse(k33 - l31 * k31 - l32 * reduced32, k33);
    }
  }

  /** Holds the rows' errors at zero. */
  void solve(Pass pass) {
    solve(
        pass.bias(first, first.error),
        pass.bias(second, second.error),
        third == null ? 0 : pass.bias(third, third.error),
        pass.massScale);
  }

  /** λ = massScale * (λ₀ - K⁻¹ (J v + bias)). */
  void solve(double bias1, double bias2, double bias3, double massScale) {
    double y1 = first.velocity() + bias1;
    double y2 = second.velocity() + bias2 - l21 * y1;
    double x3 = 0;
    if (third != null) {
      x3 = (third.velocity() + bias3 - l31 * y1 - l32 * y2) * invD3;
      third.add(massScale * (third.impulse - x3) - third.impulse);
    }
    double x2 = y2 * invD2 - l32 * x3;
    double x1 = y1 * invD1 - l21 * x2 - l31 * x3;
    second.add(massScale * (second.impulse - x2) - second.impulse);
    first.add(massScale * (first.impulse - x1) - first.impulse);
  }

  private static double inverse(double pivot, double diagonal) {
    return pivot > SINGULAR * diagonal ? 1 / pivot : 0;
  }
}
