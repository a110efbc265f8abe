package dev.inlay.physics.internal.storage;

import dev.inlay.physics.Side;
import java.util.List;

/** Converts between directions, sides and the bits of a set of sides. */
public final class Sides {
  private static final List<Side> ALL = List.of(Side.values());
  private static final int TOP = bit(Side.TOP);
  private static final int BOTTOM = bit(Side.BOTTOM);
  private static final int LEFT = bit(Side.LEFT);
  private static final int RIGHT = bit(Side.RIGHT);

  private Sides() {}

  /** The side that lies most nearly in this direction. A tie is horizontal. */
  public static Side toward(double x, double y) {
    if (Math.abs(x) >= Math.abs(y)) {
      return x < 0 ? Side.LEFT : Side.RIGHT;
    }
    return y < 0 ? Side.TOP : Side.BOTTOM;
  }

  /** The same as {@code bit(toward(x, y))}. */
  public static int bitToward(double x, double y) {
    int horizontal = x < 0 ? LEFT : RIGHT;
    int vertical = y < 0 ? TOP : BOTTOM;
    return Math.abs(x) >= Math.abs(y) ? horizontal : vertical;
  }

  /** The side that has this bit. */
  public static Side of(int bit) {
    return ALL.get(Integer.numberOfTrailingZeros(bit));
  }

  /** One of the lowest four bits. */
  public static int bit(Side side) {
    return 1 << side.ordinal();
  }
}
