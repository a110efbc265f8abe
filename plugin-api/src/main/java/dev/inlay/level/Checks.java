package dev.inlay.level;

import dev.inlay.geom.Vec;

/** The argument checks that the builders share. */
final class Checks {
  private Checks() {}

  static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The " + name + " must be finite, but is " + value + ".");
    }
    return value + 0.0;
  }

  static Vec finite(String name, Vec value) {
    if (!value.isFinite()) {
      throw new IllegalArgumentException("The " + name + " must be finite, but is " + value + ".");
    }
    return value;
  }

  static double opacity(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("The opacity runs from 0 to 1, but is " + value + ".");
    }
    return value + 0.0;
  }
}
