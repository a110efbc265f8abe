package dev.inlay.camera.internal;

import dev.inlay.graphics.internal.paint.QuadRenderer;

/**
 * Rounds a camera's offset along one axis of the screen to a grid of pixels, so that things at rest
 * keep their distance and what the camera follows holds still.
 *
 * <p>Let t be the exact offset and p the followed entity's distance from the world's origin, both
 * in pixels of the grid. The entity is drawn at round(p), and the offset is round(t + p) -
 * round(p). That puts the entity at round(t + p) on the screen, which is constant while the camera
 * keeps pace. Where it does not, the difference of two roundings would flicker, so the offset is
 * never allowed to move against t.
 */
final class RoundedAxis {
  private double origin;
  private double density = 1;
  private boolean tiesUp;
  private double lastExact = Double.NaN;
  private double lastOffset;

  /**
   * Chooses the grid.
   *
   * @param newOrigin a screen coordinate that lies on it
   * @param newDensity how many of its pixels make one screen pixel
   * @param newTiesUp whether a value exactly between two pixels goes to the higher
   */
  void setGrid(double newOrigin, double newDensity, boolean newTiesUp) {
    if (origin != newOrigin || density != newDensity || tiesUp != newTiesUp) {
      origin = newOrigin;
      density = newDensity;
      tiesUp = newTiesUp;
      forget();
    }
  }

  /** Forgets the previous frame, as when the zoom has changed. */
  void forget() {
    lastExact = Double.NaN;
  }

  /** A distance in screen pixels, rounded to the grid. */
  double distance(double exact) {
    return -round(-exact * density) / density;
  }

  /**
   * This frame's offset. All values are in screen pixels.
   *
   * @param followed the p above, or 0 if nothing is followed
   * @param least the lowest exact offset that the camera's bounds allow
   * @param most the highest
   */
  double offset(double exact, double followed, double least, double most) {
    double t = (exact - origin) * density;
    double p = followed * density;
    double offset = round(t + p) + round(-p);
    if (t > lastExact) {
      offset = Math.max(offset, lastOffset);
    } else if (t < lastExact) {
      offset = Math.min(offset, lastOffset);
    } else if (t == lastExact) {
      offset = lastOffset;
    }
    offset = Math.max(offset, round((least - origin) * density));
    offset = Math.min(offset, round((most - origin) * density));
    lastExact = t;
    lastOffset = offset;
    return origin + offset / density;
  }

  private double round(double pixels) {
    if (Math.abs(pixels) > 0x1p40) {
      return pixels;
    }
    return tiesUp ? -QuadRenderer.snapped(-pixels) : QuadRenderer.snapped(pixels);
  }
}
