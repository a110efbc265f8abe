package dev.inlay.graphics.internal.batch;

/** Arithmetic on colours packed as {@code 0xAARRGGBB}. */
public final class Argb {
  /** The tint that changes nothing. */
  public static final int WHITE = -1;

  private Argb() {}

  /** Each channel of one times that of the other. */
  public static int times(int one, int other) {
    if (one == WHITE || other == WHITE) {
      return one & other;
    }
    return timesChannel(one, other, 24)
        | timesChannel(one, other, 16)
        | timesChannel(one, other, 8)
        | timesChannel(one, other, 0);
  }

  private static int timesChannel(int one, int other, int shift) {
    return ((((one >>> shift) & 255) * ((other >>> shift) & 255) + 127) / 255) << shift;
  }

  /** The colour that is {@code share}, from 0 to 1, of the way from one colour to the other. */
  public static int mixed(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 8) {
      int start = (from >>> shift) & 255;
      mixed |= (int) (start + (((to >>> shift) & 255) - start) * share + 0.5) << shift;
    }
    return mixed;
  }

  /** The colour with its alpha multiplied by an opacity from 0 to 1. */
  public static int faded(int argb, double opacity) {
    return opacity == 1 ? argb : ((int) ((argb >>> 24) * opacity + 0.5) << 24) | (argb & 0xffffff);
  }

  /** The colour with red, green and blue multiplied by its alpha. */
  public static int premultiplied(int straight) {
    int alpha = straight >>> 24;
    if (alpha == 0 || alpha == 255) {
      return alpha == 0 ? 0 : straight;
    }
    return times(straight, 0xff000000 | (alpha * 0x010101));
  }

  /** Undoes {@link #premultiplied}, as far as rounding allows. */
  public static int straight(int premultiplied) {
    int alpha = premultiplied >>> 24;
    if (alpha == 0 || alpha == 255) {
      return alpha == 0 ? 0 : premultiplied;
    }
    int straight = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      straight |=
          Math.min(255, (((premultiplied >> shift) & 255) * 255 + alpha / 2) / alpha) << shift;
    }
    return straight;
  }
}
