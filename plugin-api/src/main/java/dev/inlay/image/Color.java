package dev.inlay.image;

import dev.inlay.check.Arguments;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An sRGB colour with straight alpha. Each channel runs from 0 to 255. */
public record Color(int red, int green, int blue, int alpha) {
  public static final Color TRANSPARENT = argb(0);
  public static final Color BLACK = rgb(0x000000);
  public static final Color GRAY = rgb(0x808080);
  public static final Color WHITE = rgb(0xffffff);
  public static final Color RED = rgb(0xff0000);
  public static final Color GREEN = rgb(0x00ff00);
  public static final Color BLUE = rgb(0x0000ff);
  public static final Color YELLOW = rgb(0xffff00);
  public static final Color CYAN = rgb(0x00ffff);
  public static final Color MAGENTA = rgb(0xff00ff);

  /** Refuses a channel outside 0 to 255. */
  public Color {
    if (((red | green | blue | alpha) & ~255) != 0) {
      throw Arguments.invalid(
          "colour", "four channels from 0 to 255", List.of(red, green, blue, alpha));
    }
  }

  /** The opaque colour {@code 0xRRGGBB}. */
  public static Color rgb(int rgb) {
    return argb(0xff000000 | rgb);
  }

  /** The opaque colour with these channels. */
  public static Color rgb(int red, int green, int blue) {
    return new Color(red, green, blue, 255);
  }

  /** The colour {@code 0xAARRGGBB}. */
  public static Color argb(int argb) {
    return new Color(argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >>> 24);
  }

  /** Reads {@code #rrggbb} or, with alpha last as in CSS, {@code #rrggbbaa}. The # is optional. */
  public static Color hex(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    if (!digits.matches("\\p{XDigit}{6}|\\p{XDigit}{8}")) {
      throw Arguments.refused("\"" + text + "\" is not a colour. Write #rrggbb or #rrggbbaa.");
    }
    int value = HexFormat.fromHexDigits(digits);
    return digits.length() == 6 ? rgb(value) : argb(Integer.rotateRight(value, 8));
  }

  /** This colour as {@code 0xAARRGGBB}. */
  public int toArgb() {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  /** This colour with another alpha, from 0 for clear to 1 for opaque. */
  public Color withOpacity(double opacity) {
    return new Color(red, green, blue, mix(0, 255, opacity));
  }

  /** Each channel multiplied by the other colour's, as a tint does. */
  public Color times(Color other) {
    return new Color(
        mix(0, red, other.red / 255.0),
        mix(0, green, other.green / 255.0),
        mix(0, blue, other.blue / 255.0),
        mix(0, alpha, other.alpha / 255.0));
  }

  /** The colour that is {@code t} of the way to {@code target}, with t held between 0 and 1. */
  public Color lerp(Color target, double t) {
    return new Color(
        mix(red, target.red, t),
        mix(green, target.green, t),
        mix(blue, target.blue, t),
        mix(alpha, target.alpha, t));
  }

  private static int mix(int from, int to, double t) {
    return (int) Math.round(from + (to - from) * Math.max(0, Math.min(1, t)));
  }

  /** The form that {@link #hex} reads, without the alpha where it is opaque. */
  @Override
  public String toString() {
    String digits = HexFormat.of().toHexDigits(Integer.rotateLeft(toArgb(), 8));
    return "#" + (alpha == 255 ? digits.substring(0, 6) : digits);
  }

  // Written out, since the methods that a record is given are slow to link and to run in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Color that && toArgb() == that.toArgb();
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * red + green) + blue) + alpha;
  }
}
