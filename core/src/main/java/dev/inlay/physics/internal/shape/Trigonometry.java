package dev.inlay.physics.internal.shape;

/**
 * Sine and cosine with the same bits on every JVM. StrictMath promises that too, but on Java 17
 * each call crosses into native code, which would be a tenth of a step for a heap of tumbling
 * boxes, and on later ones it makes garbage.
 */
public final class Trigonometry {
  private static final double QUARTER_TURN = Math.PI / 2;

  private Trigonometry() {}

  public static double sin(double radians) {
    return shifted(radians, 0);
  }

  public static double cos(double radians) {
    return shifted(radians, 1);
  }

  /** The sine of the angle plus some quarter turns, by Taylor series around the nearest one. */
  private static double shifted(double radians, int quarters) {
    double nearest = Math.rint(radians / QUARTER_TURN);
    long quadrant = (long) nearest + quarters;
    double x = radians - nearest * QUARTER_TURN;
    double xx = x * x;
    double value;
    if ((quadrant & 1) == 0) {
      double tail = 1 - xx * (1.0 / 110) * (1 - xx * (1.0 / 156) * (1 - xx * (1.0 / 210)));
      tail = 1 - xx * (1.0 / 42) * (1 - xx * (1.0 / 72) * tail);
      value = x * (1 - xx * (1.0 / 6) * (1 - xx * (1.0 / 20) * tail));
    } else {
      double tail = 1 - xx * (1.0 / 90) * (1 - xx * (1.0 / 132) * (1 - xx * (1.0 / 182)));
      tail = 1 - xx * (1.0 / 30) * (1 - xx * (1.0 / 56) * tail);
      value = 1 - xx * 0.5 * (1 - xx * (1.0 / 12) * tail);
    }
    return (quadrant & 2) == 0 ? value : -value;
  }
}
