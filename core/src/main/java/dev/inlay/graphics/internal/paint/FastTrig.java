package dev.inlay.graphics.internal.paint;

/**
 * Sine and cosine for drawing, several times as fast as {@link Math}'s and within 1e-11 of them.
 * Quarter turns come out exact.
 */
public final class FastTrig {
  private static final int STEPS = 1024;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] SINES = new double[STEPS];

  static {
    for (int i = 0; i <= STEPS / 4; i++) {
      double sine = Math.sin(i * STEP);
      SINES[(STEPS - i) % STEPS] = -sine;
      SINES[STEPS / 2 + i] = -sine;
      SINES[STEPS / 2 - i] = sine;
      SINES[i] = sine;
    }
  }

  private FastTrig() {}

  /** The sine of an angle. */
  public static double sin(double radians) {
    return shifted(radians, 0);
  }

  /** The cosine of an angle. */
  public static double cos(double radians) {
    return shifted(radians, STEPS / 4);
  }

  // sin(a + d) = sin a cos d + cos a sin d, with a from the table and Taylor series in d.
  private static double shifted(double radians, int steps) {
    double nearest = Math.rint(radians * (1 / STEP));
    double d = radians - nearest * STEP;
    int index = (int) (long) nearest + steps;
    return SINES[index & (STEPS - 1)] * (1 - d * d * 0.5)
        + SINES[(index + STEPS / 4) & (STEPS - 1)] * d * (1 - d * d * (1.0 / 6));
  }
}
