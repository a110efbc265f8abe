package dev.inlay.graphics.internal.device;

/**
 * Where drawing goes.
 *
 * @param texture a texture's handle, or {@link #WINDOW}
 * @param opaque whether every pixel is known to be opaque, which makes multiplying cheap
 */
public record RenderTarget(int texture, int width, int height, boolean opaque) {
  /** Stands for the window's framebuffer. */
  public static final int WINDOW = 0;

  /** Whether this is the window's framebuffer. */
  public boolean isWindow() {
    return texture == WINDOW;
  }
}
