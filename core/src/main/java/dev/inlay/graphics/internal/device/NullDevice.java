package dev.inlay.graphics.internal.device;

/** The device of logic-only tests: it accepts everything and draws nothing. */
public final class NullDevice implements Device {
  private int lastHandle;

  /** A device that needs no GPU. */
  public NullDevice() {}

  @Override
  public int maxTextureSize() {
    return 16384;
  }

  @Override
  public int createTexture(int width, int height) {
    return ++lastHandle;
  }

  @Override
  public void writeTexture(int texture, int x, int y, int width, int height, int[] pixels) {}

  @Override
  public void deleteTexture(int texture) {}

  @Override
  public int createMesh() {
    return ++lastHandle;
  }

  @Override
  public void resizeMesh(int mesh, int quads, int keptQuads) {}

  @Override
  public void writeMesh(int mesh, int firstQuad, float[] corners, int quads) {}

  @Override
  public void deleteMesh(int mesh) {}

  @Override
  public void clear(RenderTarget target, int x, int y, int width, int height, int color) {}

  @Override
  public void drawQuads(DrawCall call, int[] records, int first, int count) {}

  @Override
  public void drawMesh(DrawCall call, int mesh, QuadRuns runs) {}

  @Override
  public void copy(RenderTarget from, int x, int y, int width, int height, int toTexture) {}

  @Override
  public int[] read(RenderTarget from, int x, int y, int width, int height) {
    throw new IllegalStateException(
        "This engine runs without graphics, so it has no pixels to read. Start it with graphics.");
  }

  @Override
  public void close() {}
}
