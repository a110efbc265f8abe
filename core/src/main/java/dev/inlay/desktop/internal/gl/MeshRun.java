package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.internal.DrawCall;
import dev.inlay.graphics.internal.Target;
import dev.inlay.image.BlendMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Notices meshes that follow each other and differ only in where they lie, as the chunks of a tile
 * layer do. Setting the same state again for each costs the driver more than drawing it.
 */
final class MeshRun {
  private final int[] scissor = new int[4];
  private final float[] matrix = new float[6];
  private @Nullable Program program;
  private @Nullable Target target;
  private int texture;
  private int features;
  private int color;
  private float sharpness;
  private boolean opaque;

  /** Notes the state that has just been set up for a mesh. */
  void begin(DrawCall call, Program inUse) {
    program = isPlain(call) ? inUse : null;
    target = call.target;
    texture = call.textures[0];
    features = call.features;
    color = call.meshColor;
    sharpness = call.meshSharpness;
    opaque = call.opaque;
    System.arraycopy(call.scissor, 0, scissor, 0, scissor.length);
    System.arraycopy(call.matrix, 0, matrix, 0, matrix.length);
  }

  /** Says that something else has changed OpenGL's state. */
  void end() {
    program = null;
  }

  /** If the state still suits this call, moves on to its offset and returns true. */
  boolean continueWith(DrawCall call) {
    if (program == null
        || !isPlain(call)
        || !call.target.equals(target)
        || call.textures[0] != texture
        || call.features != features
        || call.meshColor != color
        || call.meshSharpness != sharpness
        || call.opaque != opaque
        || !Arrays.equals(call.scissor, scissor)
        || !Arrays.equals(call.matrix, matrix)) {
      return false;
    }
    program.useOffset(call);
    return true;
  }

  private static boolean isPlain(DrawCall call) {
    return call.blend == BlendMode.NORMAL
        && call.material == null
        && call.effects.isEmpty()
        && call.clipEdgeCount == 0;
  }
}
