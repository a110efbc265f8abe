package dev.inlay.graphics.internal.batch;

import dev.inlay.check.Arguments;
import java.util.Objects;

/** Quads that stay on the GPU. It is freed as a {@link Texture} is. */
public final class Mesh implements AutoCloseable {
  /** The numbers that describe one quad. */
  public static final int FLOATS_PER_QUAD = 16;

  private final GpuResources gpu;
  private final GpuResources.Lease lease;
  private int quads;

  public Mesh(GpuResources gpu) {
    this.gpu = gpu;
    lease = gpu.lease(this, gpu.device.createMesh(), false);
  }

  /** Makes room for this many quads. Those that still fit stay, and new ones are undefined. */
  public void resize(int quadCount) {
    gpu.device.resizeMesh(handle(), quadCount, Math.min(quads, quadCount));
    quads = quadCount;
  }

  /**
   * Replaces some of the quads. Each has four corners in order around it, and each corner is x, y,
   * and then u and v in texels. Nothing keeps sampling inside a quad, so the texture needs its own
   * borders.
   */
  public void write(int firstQuad, float[] corners, int quadCount) {
    Objects.checkFromIndexSize(firstQuad, quadCount, quads);
    if (corners.length < quadCount * FLOATS_PER_QUAD) {
      throw Arguments.refused(corners.length + " numbers cannot describe " + quadCount + " quads.");
    }
    if (quadCount > 0) {
      gpu.device.writeMesh(handle(), firstQuad, corners, quadCount);
    }
  }

  /** How many quads it has room for. */
  public int quads() {
    return quads;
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
}
