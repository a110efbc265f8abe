package dev.inlay.pixelart;

import dev.inlay.image.Color;

/** The box behind a picture: its background, and a border just inside its edge. */
record Frame(Color background, Color border, int borderWidth, int cornerRadius) {
  static final Frame NONE = new Frame(Color.TRANSPARENT, Color.TRANSPARENT, 0, 0);

  /** The colour of one pixel of a box of this size. Corners are stepped, as befits pixel art. */
  int argb(int x, int y, int width, int height) {
    double radius = Math.min(cornerRadius, Math.min(width, height) / 2.0);
    double fromSide = Math.min(x, width - 1 - x) + 0.5;
    double fromEnd = Math.min(y, height - 1 - y) + 0.5;
    double depth =
        fromSide < radius && fromEnd < radius
            ? radius - Math.hypot(radius - fromSide, radius - fromEnd)
            : Math.min(fromSide, fromEnd);
    return depth <= 0 ? 0 : (depth <= borderWidth ? border : background).toArgb();
  }

  /** One colour laid over another, both with straight alpha. */
  static int over(int top, int bottom) {
    if (top >>> 24 == 255 || bottom >>> 24 == 0) {
      return top;
    }
    double upper = (top >>> 24) / 255.0;
    double alpha = upper + (bottom >>> 24) / 255.0 * (1 - upper);
    return Color.argb(bottom).lerp(Color.argb(top), upper / alpha).withOpacity(alpha).toArgb();
  }
}
