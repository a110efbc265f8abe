package dev.inlay.graphics.internal.texture;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of an image, placed on a canvas whose rest is clear. Sheets store only the part of a
 * frame that holds something, and the canvas gives it back its size.
 *
 * @param x the rectangle's left in the image
 * @param y the rectangle's top in the image
 * @param offsetX the rectangle's left on the canvas
 * @param offsetY the rectangle's top on the canvas
 * @param sampling absent for the engine's default
 */
public record Region(
    Image image,
    int x,
    int y,
    int width,
    int height,
    int offsetX,
    int offsetY,
    int canvasWidth,
    int canvasHeight,
    @Nullable Sampling sampling) {

  /** The whole of an image. */
  public static Region of(Image image) {
    int width = image.width();
    int height = image.height();
    return new Region(image, 0, 0, width, height, 0, 0, width, height, null);
  }

  /** A part of the canvas, which must lie inside it. */
  public Region crop(int left, int top, int partWidth, int partHeight) {
    if (left < 0
        || top < 0
        || partWidth < 1
        || partHeight < 1
        || partWidth > canvasWidth - left
        || partHeight > canvasHeight - top) {
      throw Arguments.refused(
          "A %sx%s region at (%s, %s) does not lie inside a %sx%s picture."
              .formatted(partWidth, partHeight, left, top, canvasWidth, canvasHeight));
    }
    return window(left, top, partWidth, partHeight);
  }

  /** A part of the canvas, which is clear where it reaches beyond. */
  public Region window(int left, int top, int partWidth, int partHeight) {
    int fromX = Math.max(left, offsetX);
    int fromY = Math.max(top, offsetY);
    return new Region(
        image,
        x + fromX - offsetX,
        y + fromY - offsetY,
        Math.max(0, Math.min(left + partWidth, offsetX + width) - fromX),
        Math.max(0, Math.min(top + partHeight, offsetY + height) - fromY),
        fromX - left,
        fromY - top,
        partWidth,
        partHeight,
        sampling);
  }

  /** This region with another sampling. */
  public Region sampled(@Nullable Sampling other) {
    return new Region(
        image, x, y, width, height, offsetX, offsetY, canvasWidth, canvasHeight, other);
  }
}
