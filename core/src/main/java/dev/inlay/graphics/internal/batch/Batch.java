package dev.inlay.graphics.internal.batch;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects quads and triangles, as {@linkplain QuadRecord records}, until something forces a draw.
 */
public final class Batch {
  private static final int WORDS = QuadRecord.WORDS;
  private static final int CAPACITY = QuadRecord.MOST_PER_DRAW;

  public final DrawCall call;
  public int drawCalls;
  public int quads;
  private final Device device;
  private final int[] records = new int[CAPACITY * WORDS];
  private int count;
  private long generation;
  private int limit = CAPACITY;
  private @Nullable Texture lastTexture;
  private int lastSlot;

  /** The bits that all waiting tints share; none if any texture or edge is not opaque. */
  private int commonBits = Argb.WHITE;

  Batch(Device device, EffectRegistry registry) {
    this.device = device;
    this.call = new DrawCall(registry);
  }

  /** Sets how what follows is shaded and blended. */
  public void use(
      BlendMode blend, boolean fadesSum, List<Effect> effects, @Nullable ShaderMaterial material) {
    if (blend != call.blend
        || fadesSum != call.fadesSum
        || material != call.material
        || !same(effects, call.effects)) {
      flush();
      call.blend = blend;
      call.fadesSum = fadesSum;
      call.effects = effects;
      call.material = material;
      chooseLimit();
    }
  }

  public void useTarget(RenderTarget target) {
    flush();
    call.target = target;
    chooseLimit();
  }

  // A quad that blends with a copy of the target must find the one before it in that copy.
  private void chooseLimit() {
    limit = call.readsBackdrop() ? 1 : CAPACITY;
  }

  private static boolean same(List<Effect> these, List<Effect> those) {
    if (these.size() != those.size()) {
      return false;
    }
    for (int i = 0; i < these.size(); i++) {
      if (!these.get(i).equals(those.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Starts a quad from its top left, top right and bottom left; {@link #source} ends it. */
  public void quad(
      Texture texture,
      int sampling,
      int color,
      float x0,
      float y0,
      float x1,
      float y1,
      float x2,
      float y2,
      int correction) {
    int slot = begin(texture, sampling);
    put(x0, y0, x1, y1, x2, y2, slot | sampling | (correction << 8), color);
    if (limit == 1) {
      float x3 = x1 + x2 - x0;
      float y3 = y1 + y2 - y0;
      touch(
          Math.min(Math.min(x0, x1), Math.min(x2, x3)),
          Math.min(Math.min(y0, y1), Math.min(y2, y3)),
          Math.max(Math.max(x0, x1), Math.max(x2, x3)),
          Math.max(Math.max(y0, y1), Math.max(y2, y3)));
    }
  }

  /** Starts a quad that the GPU turns about a pivot; {@link #source} ends it. */
  public void spun(
      Texture texture,
      int sampling,
      int color,
      float x,
      float y,
      float left,
      float top,
      float width,
      float height,
      double angle) {
    int slot = begin(texture, sampling);

    put(x, y, left, top, width, height, slot | sampling | QuadRecord.spinBits(angle), color);
    if (limit == 1) {
      float reach = Math.abs(left) + Math.abs(top) + Math.abs(width) + Math.abs(height);
      touch(x - reach, y - reach, x + reach, y + reach);
    }
  }

  /** Ends a quad with the texels that it shows, and whether those are known to be opaque. */
  public void source(float left, float top, float right, float bottom, boolean opaque) {
    commonBits &= opaque ? Argb.WHITE : 0;
    QuadRecord.putSource(records, count++ * WORDS, left, top, right, bottom);
  }

  /** Adds a triangle. Each corner is four numbers of the array: x, y, texel and coverage. */
  public void triangle(
      Texture texture, int sampling, int color, float[] corners, int a, int b, int c) {
    int slot = begin(texture, sampling);
    float x0 = corners[4 * a];
    float y0 = corners[4 * a + 1];
    float x1 = corners[4 * b];
    float y1 = corners[4 * b + 1];
    float x2 = corners[4 * c];
    float y2 = corners[4 * c + 1];
    put(x0, y0, x1, y1, x2, y2, slot | sampling | QuadRecord.TRIANGLE, color);
    call.features |= DrawCall.TRIANGLES;
    if (limit == 1) {
      touch(
          Math.min(x0, Math.min(x1, x2)),
          Math.min(y0, Math.min(y1, y2)),
          Math.max(x0, Math.max(x1, x2)),
          Math.max(y0, Math.max(y1, y2)));
    }
    source(corners[4 * a + 2], corners[4 * b + 2], corners[4 * c + 2], 0, false);
    records[count * WORDS - 1] =
        Math.round(255 * corners[4 * a + 3])
            | (Math.round(255 * corners[4 * b + 3]) << 8)
            | (Math.round(255 * corners[4 * c + 3]) << 16);
  }

  /** Draws stretches of a mesh at once. The caller has flushed, and set the call's mesh fields. */
  public void mesh(Mesh mesh, QuadRuns runs, Texture texture, int sampling) {
    begin(texture, sampling);
    System.arraycopy(call.scissor, 0, call.extent, 0, 4);
    drawCalls++;
    quads += runs.quads();
    try {
      device.drawMesh(call, mesh.handle(), runs);
    } finally {
      discard();
    }
  }

  /** Draws particles at once. The caller has flushed, and set the call's fields for them. */
  public void particles(int[] particles, int from, int to, Texture texture, int sampling) {
    begin(texture, sampling);
    call.features |= DrawCall.PARTICLES;
    call.opaque = false;
    quads += to - from;
    try {
      for (int first = from; first < to; first += CAPACITY) {
        drawCalls++;
        device.drawQuads(call, particles, first, Math.min(CAPACITY, to - first));
      }
    } finally {
      discard();
    }
  }

  /** The waiting records. A loop may write more from {@link #size} on, and then {@link #commit}. */
  public int[] records() {
    return records;
  }

  /** How many records are waiting. */
  public int size() {
    return count;
  }

  /** Makes room for so many records, or returns false if each has to be drawn by itself. */
  public boolean reserve(int more) {
    if (count + more > limit) {
      flush();
    }
    return more <= limit && limit > 1;
  }

  /** The slot by which a record names a texture. It holds for one {@link #generation}. */
  public int slotOf(Texture texture) {
    return begin(texture, QuadRecord.NEAREST);
  }

  /** A number that changes whenever the batch starts afresh. */
  public long generation() {
    return generation;
  }

  /**
   * Takes the records that a loop has written.
   *
   * @param samplings all of their sampling bits, joined by or
   * @param tints all of their tints joined by and; zero if any of their images is not opaque
   */
  public void commit(int newSize, int samplings, int tints) {
    count = newSize;
    commonBits &= tints;
    call.features |= samplings == QuadRecord.NEAREST ? 0 : DrawCall.FILTERED;
  }

  /** Draws what is waiting. */
  public void flush() {
    if (count > 0) {
      drawCalls++;
      quads += count;
      call.opaque = commonBits >>> 24 == 255;
      try {
        device.drawQuads(call, records, 0, count);
      } finally {
        discard();
      }
    }
  }

  /** Draws what is waiting if it shows this texture, which is about to change. */
  void flushIfUsing(int texture) {
    for (int slot = 0; slot < call.textureCount; slot++) {
      if (call.textures[slot] == texture || call.material != null) {
        flush();
      }
    }
  }

  /** Forgets what is waiting. */
  public void discard() {
    generation++;
    count = 0;
    commonBits = Argb.WHITE;
    call.features = 0;
    call.textureCount = 0;
    lastTexture = null;
  }

  private int begin(Texture texture, int sampling) {
    if (count >= limit) {
      flush();
    }
    if (texture != lastTexture) {
      lastSlot = slotFor(texture);
      lastTexture = texture;
    }
    if (sampling != QuadRecord.NEAREST) {
      call.features |= DrawCall.FILTERED;
    }
    return lastSlot;
  }

  private int slotFor(Texture texture) {
    int handle = texture.handle();
    for (int slot = 0; slot < call.textureCount; slot++) {
      if (call.textures[slot] == handle) {
        return slot;
      }
    }
    if (call.textureCount == DrawCall.MAX_TEXTURES) {
      flush();
      discard();
    }
    int slot = call.textureCount++;
    call.textures[slot] = handle;
    call.textureSizes[2 * slot] = (float) texture.width();
    call.textureSizes[2 * slot + 1] = (float) texture.height();
    return slot;
  }

  private void put(float a, float b, float c, float d, float e, float f, int flags, int color) {
    QuadRecord.putShape(records, count * WORDS, a, b, c, d, e, f, flags, color);
    commonBits &= color;
  }

  private void touch(float left, float top, float right, float bottom) {
    call.extent[0] = Math.max(call.scissor[0], (int) Math.floor(left - 1));
    call.extent[1] = Math.max(call.scissor[1], (int) Math.floor(top - 1));
    call.extent[2] = Math.min(call.scissor[2], (int) Math.ceil(right + 1));
    call.extent[3] = Math.min(call.scissor[3], (int) Math.ceil(bottom + 1));
  }
}
