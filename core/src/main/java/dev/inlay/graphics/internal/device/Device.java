package dev.inlay.graphics.internal.device;

/**
 * What the renderer needs of a GPU. Pixels are premultiplied {@code 0xAARRGGBB} in rows from the
 * top left. Handles are positive.
 */
public interface Device extends AutoCloseable {
  /** The longest side that a texture may have. */
  int maxTextureSize();

  /** A new texture, whose pixels are undefined until written or cleared. */
  int createTexture(int width, int height);

  /** Replaces a rectangle of a texture with the first {@code width * height} of the pixels. */
  void writeTexture(int texture, int x, int y, int width, int height, int[] pixels);

  /** Frees a texture. */
  void deleteTexture(int texture);

  /** A new, empty mesh. */
  int createMesh();

  /**
   * Gives a mesh room for this many quads, of which the first {@code keptQuads} stay as they are.
   */
  void resizeMesh(int mesh, int quads, int keptQuads);

  /** Replaces some of a mesh's quads, of which each is four corners of x, y, u and v. */
  void writeMesh(int mesh, int firstQuad, float[] corners, int quads);

  /** Frees a mesh. */
  void deleteMesh(int mesh);

  /** Sets a rectangle of the target to one colour. */
  void clear(RenderTarget target, int x, int y, int width, int height, int color);

  /** Draws records from the one with this number on, at most {@link QuadRecord#MOST_PER_DRAW}. */
  void drawQuads(DrawCall call, int[] records, int first, int count);

  /** Draws stretches of a mesh's quads. */
  void drawMesh(DrawCall call, int mesh, QuadRuns runs);

  /** Copies a rectangle of the target to the top left of a texture. */
  void copy(RenderTarget from, int x, int y, int width, int height, int toTexture);

  /** The pixels in a rectangle of the target. */
  int[] read(RenderTarget from, int x, int y, int width, int height);

  /** Frees all that the device made for itself. */
  @Override
  void close();
}
