package dev.inlay.graphics.internal;

import dev.inlay.check.Arguments;

/**
 * A texture on one renderer's device. It is freed when closed, when it becomes unreachable, or with
 * the renderer, whichever comes first.
 */
public final class Texture implements AutoCloseable {
  /** Whether it is known to hold only opaque texels. */
  boolean opaque;

  private final Gpu gpu;
  private final Gpu.Lease lease;
  private final int width;
  private final int height;

  Texture(Gpu gpu, int width, int height) {
    this.gpu = gpu;
    this.width = width;
    this.height = height;
    lease = gpu.lease(this, gpu.device.createTexture(width, height), true);
  }

  /** The width in texels. */
  public int width() {
    return width;
  }

  /** The height in texels. */
  public int height() {
    return height;
  }

  /** Replaces a rectangle with the first pixels of the array: premultiplied {@code 0xAARRGGBB}. */
  public void write(int x, int y, int partWidth, int partHeight, int[] premultiplied) {
    if (x < 0
        || y < 0
        || x + partWidth > width
        || y + partHeight > height
        || premultiplied.length < partWidth * partHeight) {
      throw Arguments.refused(
          "%s pixels cannot fill %sx%s at (%s, %s) of a %sx%s texture."
              .formatted(premultiplied.length, partWidth, partHeight, x, y, width, height));
    }
    gpu.batch.flushIfUsing(handle());
    gpu.device.writeTexture(handle(), x, y, partWidth, partHeight, premultiplied);
  }

  /** Whether it has been freed. */
  public boolean isClosed() {
    return lease.isEnded();
  }

  @Override
  public void close() {
    gpu.end(lease);
  }

  int handle() {
    return lease.handle();
  }

  Target asTarget(boolean opaque) {
    return new Target(handle(), width, height, opaque);
  }
}
