package dev.inlay.aseprite.internal;

/**
 * Aseprite's blend modes, in the order of their numbers in a file. The integer arithmetic is the
 * editor's, so that results agree to the last bit. Colours are {@code 0xAARRGGBB}, not
 * premultiplied.
 */
enum Blend {
  NORMAL,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY,
  ADDITION,
  SUBTRACT,
  DIVIDE;

  /** The source laid on the backdrop at an opacity from 0 to 255. */
  int apply(int backdrop, int source, int opacity) {
    int plain = over(backdrop, source, opacity);
    int cover = backdrop >>> 24;
    if (this == NORMAL || cover == 0) {
      return plain;
    }
    int blended = over(backdrop, (source & 0xff000000) | rgb(backdrop, source), opacity);
    return mix(mix(plain, blended, cover), blended, mul(cover, mul(source >>> 24, opacity)));
  }

  /** The product of two values on a scale where 255 is one. */
  static int mul(int a, int b) {
    int product = a * b + 128;
    return ((product >> 8) + product) >> 8;
  }

  private static int div(int a, int b) {
    return (a * 255 + b / 2) / b;
  }

  private static int over(int backdrop, int source, int opacity) {
    int below = backdrop >>> 24;
    int above = mul(source >>> 24, opacity);
    if (below == 0 || above == 255) {
      return above << 24 | (source & 0xffffff);
    }
    int alpha = above + below - mul(below, above);
    int result = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = backdrop >> shift & 255;
      result |= (from + ((source >> shift & 255) - from) * above / alpha) << shift;
    }
    return result;
  }

  /** Both colours lie over a backdrop that is not clear, so neither is clear. */
  private static int mix(int first, int second, int share) {
    int result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int from = first >> shift & 255;
      result |= (from + mul((second >> shift & 255) - from, share)) << shift;
    }
    return result;
  }

  private int rgb(int backdrop, int source) {
    return switch (this) {
      case HUE -> Tone.of(source).withSaturationOf(backdrop).withLuminosityOf(backdrop).rgb();
      case SATURATION ->
          Tone.of(backdrop).withSaturationOf(source).withLuminosityOf(backdrop).rgb();
      case COLOR -> Tone.of(source).withLuminosityOf(backdrop).rgb();
      case LUMINOSITY -> Tone.of(backdrop).withLuminosityOf(source).rgb();
      default ->
          channel(backdrop >> 16 & 255, source >> 16 & 255) << 16
              | channel(backdrop >> 8 & 255, source >> 8 & 255) << 8
              | channel(backdrop & 255, source & 255);
    };
  }

  private int channel(int b, int s) {
    return switch (this) {
      case MULTIPLY -> mul(b, s);
      case SCREEN -> b + s - mul(b, s);
      case OVERLAY -> HARD_LIGHT.channel(s, b);
      case DARKEN -> Math.min(b, s);
      case LIGHTEN -> Math.max(b, s);
      case COLOR_DODGE -> DIVIDE.channel(b, 255 - s);
      case COLOR_BURN -> 255 - DIVIDE.channel(255 - b, s);
      case HARD_LIGHT -> s < 128 ? mul(b, 2 * s) : SCREEN.channel(b, 2 * s - 255);
      case SOFT_LIGHT -> softLight(b / 255.0, s / 255.0);
      case DIFFERENCE -> Math.abs(b - s);
      case EXCLUSION -> b + s - 2 * mul(b, s);
      case ADDITION -> Math.min(b + s, 255);
      case SUBTRACT -> Math.max(b - s, 0);
      case DIVIDE -> b == 0 ? 0 : b >= s ? 255 : div(b, s);
      default -> s;
    };
  }

  private static int softLight(double b, double s) {
    double lifted = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
    double result = s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lifted - b);
    return (int) (result * 255 + 0.5);
  }
}
