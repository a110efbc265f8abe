package dev.inlay.desktop.internal.gl;

import dev.inlay.event.internal.GameThread;
import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.image.BlendMode;
import java.util.function.IntSupplier;
import org.lwjgl.opengl.GL33C;

/** Draws with OpenGL. The context must be current for every call, the constructor's included. */
public final class GlDevice implements Device {
  static final int RECORD_UNIT = DrawCall.MAX_TEXTURES;
  static final int BACKDROP_UNIT = RECORD_UNIT + 1;
  static final int FIRST_MATERIAL_UNIT = BACKDROP_UNIT + 1;

  /** With {@code GL_BGRA}, the layout of {@code 0xAARRGGBB} ints on any machine. */
  private static final int ARGB = GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;

  private final GameThread thread = new GameThread();
  private final Framebuffers framebuffers;
  private final ProgramCache programs = new ProgramCache();

  private final int maxTextureSize;
  private final int indices = GL33C.glGenBuffers();
  private final RecordStream records = new RecordStream();
  private final Meshes meshes = new Meshes(indices, records);
  private final int quadArray = GL33C.glGenVertexArrays();
  private final int nearest = sampler(GL33C.GL_NEAREST, GL33C.GL_CLAMP_TO_EDGE);
  private final int linear = sampler(GL33C.GL_LINEAR, GL33C.GL_CLAMP_TO_EDGE);
  private final int repeating = sampler(GL33C.GL_LINEAR, GL33C.GL_REPEAT);

  private int backdrop;
  private int backdropWidth;
  private int backdropHeight;

  /** A device whose final picture goes to the framebuffer with the name supplied. */
  public GlDevice(IntSupplier windowFramebuffer) {
    this(windowFramebuffer, Integer.MAX_VALUE);
  }

  /** A device that keeps its textures within a size, as a smaller GPU would have to. */
  public GlDevice(IntSupplier windowFramebuffer, int textureSizeLimit) {
    framebuffers = new Framebuffers(windowFramebuffer);
    maxTextureSize = Math.min(textureSizeLimit, GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE));
    short[] order = new short[6 * QuadRecord.MOST_PER_DRAW];
    int[] corners = {0, 1, 2, 2, 3, 0};
    for (int i = 0; i < order.length; i++) {
      order[i] = (short) (i / 6 * 4 + corners[i % 6]);
    }
    GL33C.glBindVertexArray(quadArray);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices);
    GL33C.glBufferData(GL33C.GL_ELEMENT_ARRAY_BUFFER, order, GL33C.GL_STATIC_DRAW);

    GL33C.glDisable(GL33C.GL_DITHER);
  }

  @Override
  public int maxTextureSize() {
    return maxTextureSize;
  }

  @Override
  public int createTexture(int width, int height) {
    requireGameThread();
    int texture = GL33C.glGenTextures();
    bind(0, texture, nearest);
    GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAX_LEVEL, 0);
    // Given the choice of layout, Mesa takes the one for which its fast rasteriser is written.
    GL33C.glTexImage2D(
        GL33C.GL_TEXTURE_2D,
        0,
        GL33C.GL_RGBA,
        width,
        height,
        0,
        GL33C.GL_BGRA,
        GL33C.GL_UNSIGNED_BYTE,
        0L);
    if (GL33C.glGetTexLevelParameteri(GL33C.GL_TEXTURE_2D, 0, GL33C.GL_TEXTURE_WIDTH) != width) {
      GL33C.glDeleteTextures(texture);
      throw new DisplayException(
          "The GPU has no room for a %sx%s texture. Unload some images, or use smaller ones."
              .formatted(width, height),
          null);
    }
    return texture;
  }

  @Override
  public void writeTexture(int texture, int x, int y, int width, int height, int[] pixels) {
    requireGameThread();
    bind(0, texture, nearest);
    GL33C.glTexSubImage2D(GL33C.GL_TEXTURE_2D, 0, x, y, width, height, GL33C.GL_BGRA, ARGB, pixels);
  }

  @Override
  public void deleteTexture(int texture) {
    requireGameThread();
    framebuffers.forget(texture);
    GL33C.glDeleteTextures(texture);
  }

  @Override
  public int createMesh() {
    requireGameThread();
    return meshes.create();
  }

  @Override
  public void resizeMesh(int mesh, int quads, int keptQuads) {
    requireGameThread();
    meshes.resize(mesh, quads, keptQuads);
  }

  @Override
  public void writeMesh(int mesh, int firstQuad, float[] corners, int quads) {
    requireGameThread();
    meshes.write(mesh, firstQuad, corners, quads);
  }

  @Override
  public void deleteMesh(int mesh) {
    requireGameThread();
    meshes.delete(mesh);
  }

  @Override
  public void clear(RenderTarget target, int x, int y, int width, int height, int color) {
    requireGameThread();
    framebuffers.drawInto(target, x, y, x + width, y + height);
    GL33C.glClearColor(
        ((color >> 16) & 255) / 255f,
        ((color >> 8) & 255) / 255f,
        (color & 255) / 255f,
        (color >>> 24) / 255f);
    GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
  }

  @Override
  public void drawQuads(DrawCall call, int[] words, int firstRecord, int count) {
    requireGameThread();
    if (prepare(call, false)) {
      int first = records.append(words, firstRecord, count);
      GL33C.glBindVertexArray(quadArray);
      GL33C.glDrawElements(
          GL33C.GL_TRIANGLES, 6 * count, GL33C.GL_UNSIGNED_SHORT, 6L * first * Short.BYTES);
    }
  }

  @Override
  public void drawMesh(DrawCall call, int mesh, QuadRuns runs) {
    requireGameThread();
    if (prepare(call, true)) {
      meshes.draw(mesh, runs);
    }
  }

  @Override
  public void copy(RenderTarget from, int x, int y, int width, int height, int toTexture) {
    requireGameThread();
    framebuffers.copy(from, x, y, width, height, toTexture);
  }

  @Override
  public int[] read(RenderTarget from, int x, int y, int width, int height) {
    requireGameThread();
    int[] pixels = new int[width * height];
    framebuffers.drawInto(from, x, y, x + width, y + height);
    int row = Framebuffers.lowestRow(from, y, y + height);
    GL33C.glReadPixels(x, row, width, height, GL33C.GL_BGRA, ARGB, pixels);
    if (!from.isWindow()) {
      return pixels;
    }
    int[] upright = new int[pixels.length];
    for (int i = 0; i < height; i++) {
      System.arraycopy(pixels, (height - 1 - i) * width, upright, i * width, width);
    }
    return upright;
  }

  @Override
  public void close() {
    requireGameThread();
    programs.close();
    framebuffers.close();
    GL33C.glDeleteVertexArrays(quadArray);
    GL33C.glDeleteTextures(backdrop);
    GL33C.glDeleteBuffers(indices);
    records.close();
    GL33C.glDeleteSamplers(new int[] {nearest, linear, repeating});
  }

  /** Sets up all but the geometry, and says whether any pixel can change. */
  private boolean prepare(DrawCall call, boolean mesh) {
    int[] area = call.readsBackdrop() ? call.extent : call.scissor;
    if (area[2] <= area[0] || area[3] <= area[1]) {
      return false;
    }
    Program program = programs.find(call, mesh);
    framebuffers.drawInto(call.target, area[0], area[1], area[2], area[3]);
    if (call.readsBackdrop()) {
      copyBackdrop(call.target, area);
    }
    int sampler = program.variant.isFiltered() ? linear : nearest;
    for (int unit = 0; unit < program.variant.textures(); unit++) {
      // A spare unit must not be left holding the texture that is being drawn into.
      bind(unit, call.textures[unit < call.textureCount ? unit : 0], sampler);
    }
    program.use(call, repeating);
    boolean plain =
        call.blend == BlendMode.NORMAL && call.material == null && call.effects.isEmpty();
    if (plain && call.opaque) {
      GL33C.glDisable(GL33C.GL_BLEND);
    } else {
      GL33C.glEnable(GL33C.GL_BLEND);
      setBlending(
          call.readsBackdrop() && call.blend != BlendMode.ADD ? BlendMode.NORMAL : call.blend);
    }

    return true;
  }

  private static void setBlending(BlendMode mode) {
    switch (mode) {
      case ADD -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE);
      case SCREEN -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_COLOR);
      case MULTIPLY -> GL33C.glBlendFunc(GL33C.GL_DST_COLOR, GL33C.GL_ONE_MINUS_SRC_ALPHA);
      default -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA);
    }
  }

  private void copyBackdrop(RenderTarget target, int[] area) {
    if (target.width() > backdropWidth || target.height() > backdropHeight) {
      GL33C.glDeleteTextures(backdrop);
      backdrop = 0;
      backdropWidth = Math.max(backdropWidth, target.width());
      backdropHeight = Math.max(backdropHeight, target.height());
      backdrop = createTexture(backdropWidth, backdropHeight);
    }
    bind(BACKDROP_UNIT, backdrop, nearest);
    int row = Framebuffers.lowestRow(target, area[1], area[3]);
    GL33C.glCopyTexSubImage2D(
        GL33C.GL_TEXTURE_2D, 0, area[0], row, area[0], row, area[2] - area[0], area[3] - area[1]);
  }

  static void bind(int unit, int texture, int sampler) {
    GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
    GL33C.glBindSampler(unit, sampler);
  }

  private static int sampler(int filter, int wrap) {
    int sampler = GL33C.glGenSamplers();
    GL33C.glSamplerParameteri(sampler, GL33C.GL_TEXTURE_MIN_FILTER, filter);
    GL33C.glSamplerParameteri(sampler, GL33C.GL_TEXTURE_MAG_FILTER, filter);
    GL33C.glSamplerParameteri(sampler, GL33C.GL_TEXTURE_WRAP_S, wrap);
    GL33C.glSamplerParameteri(sampler, GL33C.GL_TEXTURE_WRAP_T, wrap);
    return sampler;
  }

  /** A game can hand its drawing context to another thread, where OpenGL would abort the JVM. */
  private void requireGameThread() {
    thread.require("draw");
  }
}
