package dev.inlay.physics.internal.storage;

import dev.inlay.physics.Side;

/** Converts between directions, sides and the bits of a set of sides. */
public final class Sides {
  private Sides() {}

  /** The side that lies most nearly in this direction. A tie is horizontal. */
  public static Side toward(double x, double y) {
    if (Math.abs(x) >= Math.abs(y)) {
      return x < 0 ? Side.LEFT : Side.RIGHT;
    }
    return y < 0 ? Side.TOP : Side.BOTTOM;
  }

  /** One of the lowest four bits. */
  public static int bit(Side side) {
    return 1 << side.ordinal();
  }
}
