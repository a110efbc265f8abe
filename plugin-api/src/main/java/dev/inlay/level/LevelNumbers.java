package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;

/**
 * The numbers that a level may hold. Each method checks a value and returns it with -0.0 turned
 * into 0.0, so that equal levels compare equal.
 */
final class LevelNumbers {
  private LevelNumbers() {}

  static double finite(String what, double value) {
    return Arguments.finite(what, value) + 0.0;
  }

  static Vec finite(String what, Vec value) {
    if (!value.isFinite()) {
      throw Arguments.invalid(what, "finite", value);
    }
    return value;
  }

  static double opacity(double value) {
    return Arguments.inRange("opacity", value, 0, 1) + 0.0;
  }
}
