package dev.inlay.graphics.internal;

/** Refuses numbers that cannot be drawn, by name. Each method returns the number it was given. */
public final class Numbers {
  private Numbers() {}

  /** Requires a number from 0 to 1. */
  public static double fraction(double value, String what) {
    return require(value >= 0 && value <= 1, value, what, "from 0 to 1");
  }

  /** Requires a finite number that is not negative. */
  public static double size(double value, String what) {
    return require(value >= 0 && Double.isFinite(value), value, what, "0 or more");
  }

  /** Requires a finite number above 0. */
  public static double positive(double value, String what) {
    return require(value > 0 && Double.isFinite(value), value, what, "more than 0");
  }

  /** Requires a finite number. */
  public static double finite(double value, String what) {
    return require(Double.isFinite(value), value, what, "finite");
  }

  private static double require(boolean holds, double value, String what, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(what + " must be " + rule + ", but is " + value + ".");
    }
    return value;
  }
}
