package dev.inlay.physics;

import dev.inlay.geom.Vec;

/** Refuses a bad number where it is set, since one NaN would spread to every body it touched. */
final class Arguments {
  private Arguments() {}

  static double finite(String name, Object owner, double value) {
    return require(Double.isFinite(value), name, owner, "finite", value);
  }

  static Vec finite(String name, Object owner, Vec value) {
    finite(name, owner, value.x());
    finite(name, owner, value.y());
    return value;
  }

  static double positive(String name, Object owner, double value) {
    return require(value > 0 && Double.isFinite(value), name, owner, "positive and finite", value);
  }

  static double notNegative(String name, Object owner, double value) {
    return require(
        value >= 0 && Double.isFinite(value), name, owner, "finite and 0 or more", value);
  }

  static double require(boolean holds, String name, Object owner, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(
          "The %s of %s must be %s, but holds %s.".formatted(name, owner, rule, value));
    }
    return value;
  }
}
