package dev.inlay.graphics.internal.device;

import dev.inlay.graphics.Sampling;

/**
 * The layout of the records that {@link Device#drawQuads} draws. The vertex shader turns each into
 * four corners, in device pixels. A record has {@link #WORDS} words:
 *
 * <ul>
 *   <li>0 to 5: three corners as floats; or for a {@link #SPUN} quad the pivot, the top left as
 *       seen from the pivot, and the size.
 *   <li>6: the texture slot (3 bits), the sampling (2), the kind (2), one spare bit, and 24 bits
 *       that hold a spun quad's angle in turns or the correction of a quad's fourth corner.
 *   <li>7: the tint, with straight alpha.
 *   <li>8 to 11: left, top, right and bottom in texels, as floats; or for a triangle each corner's
 *       texel along a one-row texture, and then a byte of coverage for each.
 * </ul>
 */
public final class QuadRecord {
  /** The size of one record. */
  public static final int WORDS = 12;

  /** Records in one draw: 16-bit indices reach them, and the smallest buffer texture holds them. */
  public static final int MOST_PER_DRAW = 16384;

  // The samplings.
  public static final int NEAREST = 0;
  public static final int SHARP = 1 << 3;
  public static final int SMOOTH = 2 << 3;

  // The kinds, besides the quad that is given by its corners.
  public static final int SPUN = 1 << 5;
  public static final int TRIANGLE = 2 << 5;

  /**
   * Adding this to a number of turns leaves 24 bits of its fraction at the bottom of the double.
   */
  private static final double TURN_ROUNDER = 0x1.8p28;

  private QuadRecord() {}

  /** The bits of word 6 that choose a sampling. */
  public static int samplingBits(Sampling sampling) {
    return sampling == Sampling.PIXEL_ART ? SHARP : sampling == Sampling.SMOOTH ? SMOOTH : NEAREST;
  }

  /** The bits of word 6 that make a quad spun, by this angle. */
  public static int spinBits(double radians) {
    return SPUN
        | ((int) Double.doubleToRawLongBits(radians * (1 / (2 * Math.PI)) + TURN_ROUNDER) << 8);
  }

  /** Writes words 0 to 7 of the record that starts at an index. */
  public static void putShape(
      int[] records,
      int at,
      float a,
      float b,
      float c,
      float d,
      float e,
      float f,
      int flags,
      int color) {
    records[at] = Float.floatToRawIntBits(a);
    records[at + 1] = Float.floatToRawIntBits(b);
    records[at + 2] = Float.floatToRawIntBits(c);
    records[at + 3] = Float.floatToRawIntBits(d);
    records[at + 4] = Float.floatToRawIntBits(e);
    records[at + 5] = Float.floatToRawIntBits(f);
    records[at + 6] = flags;
    records[at + 7] = color;
  }

  /** Writes words 8 to 11 of the record that starts at an index. */
  public static void putSource(
      int[] records, int at, float left, float top, float right, float bottom) {
    records[at + 8] = Float.floatToRawIntBits(left);
    records[at + 9] = Float.floatToRawIntBits(top);
    records[at + 10] = Float.floatToRawIntBits(right);
    records[at + 11] = Float.floatToRawIntBits(bottom);
  }
}
