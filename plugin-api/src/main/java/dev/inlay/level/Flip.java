package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Affine;

/**
 * How a tile is mirrored and turned about its middle. The steps apply in this order: diagonal,
 * horizontal, vertical, turns.
 *
 * @param diagonal whether x and y are swapped
 * @param hexTurns clockwise turns of 60 degrees, from 0 to 3
 */
public record Flip(boolean horizontal, boolean vertical, boolean diagonal, int hexTurns) {
  public static final Flip NONE = new Flip(false, false, false, 0);
  public static final Flip HORIZONTAL = new Flip(true, false, false, 0);
  public static final Flip VERTICAL = new Flip(false, true, false, 0);

  /** A quarter turn clockwise. */
  public static final Flip TURN_90 = new Flip(true, false, true, 0);

  /** A half turn. */
  public static final Flip TURN_180 = new Flip(true, true, false, 0);

  /** A quarter turn against the clock. */
  public static final Flip TURN_270 = new Flip(false, true, true, 0);

  /** Refuses turns outside 0 to 3; both mirrors together give the other half of the circle. */
  public Flip {
    Arguments.inRange("hexTurns", hexTurns, 0, 3);
  }

  /** The flip held in the top bits of a {@link Cells} code. */
  public static Flip ofCode(int code) {
    return new Flip(code < 0, (code & 1 << 30) != 0, (code & 1 << 29) != 0, code >>> 27 & 3);
  }

  /** The bits to add to a tile's number to make a {@link Cells} code. */
  public int bits() {
    return (horizontal ? 1 << 31 : 0)
        | (vertical ? 1 << 30 : 0)
        | (diagonal ? 1 << 29 : 0)
        | hexTurns << 27;
  }

  /** This as a transform about the origin. */
  public Affine transform() {
    Affine swapped = diagonal ? new Affine(0, 1, 1, 0, 0, 0) : Affine.IDENTITY;
    Affine mirrored = swapped.then(Affine.scaling(horizontal ? -1 : 1, vertical ? -1 : 1));
    return switch (hexTurns) {
      case 0 -> mirrored;
      case 3 -> mirrored.then(Affine.scaling(-1, -1));
      default -> mirrored.then(Affine.rotation(hexTurns * Math.PI / 3));
    };
  }
}
