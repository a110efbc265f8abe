package dev.inlay.graphics.internal.texture;

/** A picture that exists only on the GPU. Each renderer that draws it keeps its own copy. */
public final class OffscreenImage {
  private final int width;
  private final int height;
  private long version;

  /** A surface of this many pixels, which may be more than the largest texture has. */
  public OffscreenImage(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The width in pixels. */
  public int width() {
    return width;
  }

  /** The height in pixels. */
  public int height() {
    return height;
  }

  /** Makes the next {@link Painter#surface} paint it again. */
  public void invalidate() {
    version++;
  }

  public long version() {
    return version;
  }
}
