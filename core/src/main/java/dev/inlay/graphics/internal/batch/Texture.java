package dev.inlay.graphics.internal.batch;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.internal.device.RenderTarget;

/**
 * A texture on one renderer's device. It is freed when closed, when it becomes unreachable, or with
 * the renderer, whichever comes first.
 */
public final class Texture implements AutoCloseable {

  private final GpuResources gpu;
  private final GpuResources.Lease lease;
  private final int width;
  private final int height;

  Texture(GpuResources gpu, int width, int height) {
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
    gpu.batch.flushIfUsing(handle());
    writeUnused(x, y, partWidth, partHeight, premultiplied);
  }

  /** As {@link #write}, for a rectangle that no waiting quad shows, so the batch can go on. */
  public void writeUnused(int x, int y, int partWidth, int partHeight, int[] premultiplied) {
    if (x < 0
        || y < 0
        || x + partWidth > width
        || y + partHeight > height
        || premultiplied.length < partWidth * partHeight) {
      throw Arguments.refused(
          "%s pixels cannot fill %sx%s at (%s, %s) of a %sx%s texture."
              .formatted(premultiplied.length, partWidth, partHeight, x, y, width, height));
    }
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

  public int handle() {
    return lease.handle();
  }

  public RenderTarget asTarget(boolean opaque) {
    return new RenderTarget(handle(), width, height, opaque);
  }
}
