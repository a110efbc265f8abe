package dev.inlay.sprite;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import java.time.Duration;

/**
 * One picture of a {@link SpriteSheet}. Only the part of its canvas that holds something is stored:
 * draw {@link #region()} of {@link #page()} at {@link #offset()}.
 */
public final class Frame {
  private final Image page;
  private final Rect region;
  private final Vec offset;
  private final int width;
  private final int height;
  private final Duration duration;

  Frame(Image page, Rect region, Vec offset, int width, int height, Duration duration) {
    this.page = page;
    this.region = region;
    this.offset = offset;
    this.width = width;
    this.height = height;
    this.duration = duration;
  }

  /** The one of {@link SpriteSheet#pages()} that holds the pixels. */
  public Image page() {
    return page;
  }

  /**
   * Where the pixels lie on the page: whole numbers, and at least 1x1. A frame that shows nothing
   * has one clear pixel. The pixels right around it, where the page has any, are clear.
   */
  public Rect region() {
    return region;
  }

  /** Where the region's top left lies on the canvas. */
  public Vec offset() {
    return offset;
  }

  /** The width of the untrimmed canvas. */
  public int width() {
    return width;
  }

  /** The height of the untrimmed canvas. */
  public int height() {
    return height;
  }

  /** How long the frame shows; more than zero. */
  public Duration duration() {
    return duration;
  }

  /** A new image of the whole canvas. */
  public Image toImage() {
    int left = (int) offset.x();
    int top = (int) offset.y();
    return Image.generate(
        width,
        height,
        (x, y) ->
            x < left || y < top || x - left >= region.width() || y - top >= region.height()
                ? 0
                : page.argb((int) region.x() + x - left, (int) region.y() + y - top));
  }

  @Override
  public String toString() {
    return "a " + width + "x" + height + " frame of " + duration.toMillis() + " ms";
  }
}
