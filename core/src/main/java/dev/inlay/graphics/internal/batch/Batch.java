package dev.inlay.graphics.internal.batch;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects quads and triangles, in device pixels, until something forces a draw.
 *
 * <p>Each is a record of {@link #WORDS} words, which the vertex shader turns into corners:
 *
 * <ul>
 *   <li>0 to 5: three corners as floats; or for a {@link #SPUN} quad the pivot, the top left as
 *       seen from the pivot, and the size.
 *   <li>6: the texture slot (3 bits), the sampling (2), the kind (2), one spare bit, and 24 bits
 *       that hold a spun quad's angle in turns or the correction of a quad's fourth corner.
 *   <li>7: the tint, with straight alpha.
 *   <li>8 to 11: left, top, right and bottom in texels, as floats; or for a triangle each corner's
 *       texel along a one-row texture, and then a byte of coverage for each.
 * </ul>
 */
public final class Batch {
  /** The size of one record. */
  public static final int WORDS = 12;

  /** Records in one draw: 16-bit indices reach them, and the smallest buffer texture holds them. */
  public static final int CAPACITY = 16384;

  public static final int NEAREST = 0;
  public static final int SHARP = 1 << 3;
  public static final int SMOOTH = 2 << 3;
  private static final int SPUN = 1 << 5;
  private static final int TRIANGLE = 2 << 5;
  private static final double ANGLE_UNITS = (1 << 24) / (2 * Math.PI);

  public final DrawCall call;
  public int drawCalls;
  public int quads;
  private final Device device;
  private final int[] records = new int[CAPACITY * WORDS];
  private int count;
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
    int turn = (int) (long) (angle * ANGLE_UNITS);
    put(x, y, left, top, width, height, slot | sampling | SPUN | (turn << 8), color);
    if (limit == 1) {
      float reach = Math.abs(left) + Math.abs(top) + Math.abs(width) + Math.abs(height);
      touch(x - reach, y - reach, x + reach, y + reach);
    }
  }

  /** Ends a quad with the texels that it shows. */
  public void source(float left, float top, float right, float bottom) {
    int at = count++ * WORDS;
    records[at + 8] = Float.floatToRawIntBits(left);
    records[at + 9] = Float.floatToRawIntBits(top);
    records[at + 10] = Float.floatToRawIntBits(right);
    records[at + 11] = Float.floatToRawIntBits(bottom);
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
    put(x0, y0, x1, y1, x2, y2, slot | sampling | TRIANGLE, color);
    call.features |= DrawCall.TRIANGLES;
    commonBits = 0;
    if (limit == 1) {
      touch(
          Math.min(x0, Math.min(x1, x2)),
          Math.min(y0, Math.min(y1, y2)),
          Math.max(x0, Math.max(x1, x2)),
          Math.max(y0, Math.max(y1, y2)));
    }
    source(corners[4 * a + 2], corners[4 * b + 2], corners[4 * c + 2], 0);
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

  public void flush() {
    if (count > 0) {
      drawCalls++;
      quads += count;
      call.opaque = commonBits >>> 24 == 255;
      try {
        device.drawQuads(call, records, count);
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
      commonBits = texture.opaque ? commonBits : 0;
    }
    if (sampling != NEAREST) {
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
    }
    int slot = call.textureCount++;
    call.textures[slot] = handle;
    call.textureSizes[2 * slot] = (float) texture.width();
    call.textureSizes[2 * slot + 1] = (float) texture.height();
    return slot;
  }

  private void put(float a, float b, float c, float d, float e, float f, int flags, int color) {
    int at = count * WORDS;
    records[at] = Float.floatToRawIntBits(a);
    records[at + 1] = Float.floatToRawIntBits(b);
    records[at + 2] = Float.floatToRawIntBits(c);
    records[at + 3] = Float.floatToRawIntBits(d);
    records[at + 4] = Float.floatToRawIntBits(e);
    records[at + 5] = Float.floatToRawIntBits(f);
    records[at + 6] = flags;
    records[at + 7] = color;
    commonBits &= color;
  }

  private void touch(float left, float top, float right, float bottom) {
    call.extent[0] = Math.max(call.scissor[0], (int) Math.floor(left - 1));
    call.extent[1] = Math.max(call.scissor[1], (int) Math.floor(top - 1));
    call.extent[2] = Math.min(call.scissor[2], (int) Math.ceil(right + 1));
    call.extent[3] = Math.min(call.scissor[3], (int) Math.ceil(bottom + 1));
  }
}
