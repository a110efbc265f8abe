package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What sets one program apart from the others.
 *
 * @param features those of {@link DrawCall}, and those below
 * @param textures how many it can sample: 1, 2, 4 or 8
 * @param blend the mode that it works out itself; {@code NORMAL} where the GPU's blending will do
 * @param effects their names, in the order in which a call lists them
 * @param material its source
 */
record ShaderVariant(
    int features, int textures, BlendMode blend, List<String> effects, @Nullable String material) {
  private static final int MESH = 16;
  private static final int CLIPPED = 32;

  static ShaderVariant of(DrawCall call, boolean mesh) {
    return new ShaderVariant(
        featuresOf(call, mesh),
        texturesOf(call),
        blendOf(call),
        call.effects.stream().map(Effect::name).toList(),
        call.material == null ? null : call.material.source());
  }

  /** Whether this equals what {@link #of} would give, found without garbage. */
  boolean serves(DrawCall call, boolean mesh) {
    ShaderMaterial wanted = call.material;
    if (features != featuresOf(call, mesh)
        || textures != texturesOf(call)
        || blend != blendOf(call)
        || effects.size() != call.effects.size()
        || (wanted == null ? material != null : !wanted.source().equals(material))) {
      return false;
    }
    for (int i = 0; i < effects.size(); i++) {
      if (!effects.get(i).equals(call.effects.get(i).name())) {
        return false;
      }
    }
    return true;
  }

  boolean isMesh() {
    return (features & MESH) != 0;
  }

  boolean has(int feature) {
    return (features & feature) != 0;
  }

  /** The file of its vertex shader. */
  String vertexShader() {
    return isMesh() ? "mesh.vert" : has(DrawCall.PARTICLES) ? "particle.vert" : "quad.vert";
  }

  boolean isFiltered() {
    return (features & DrawCall.FILTERED) != 0;
  }

  /** The lines that switch its features on in the shaders. */
  String defines() {
    return define(true, "TEXTURES " + textures)
        + define(isMesh(), "MESH")
        + define(isFiltered(), "FILTERED")
        + define(has(DrawCall.RADIAL), "RADIAL")
        + define((features & DrawCall.TRIANGLES) != 0, "TRIANGLES")
        + define((features & CLIPPED) != 0, "CLIPPED " + DrawCall.MAX_CLIP_EDGES)
        + define(blend != BlendMode.NORMAL, "BLEND")
        + define(blend != BlendMode.NORMAL, "BLEND_" + blend.name())
        + define(!effects.isEmpty(), "EFFECTS")
        + define(material != null, "MATERIAL");
  }

  private static String define(boolean wanted, String what) {
    return wanted ? "#define " + what + "\n" : "";
  }

  private static int featuresOf(DrawCall call, boolean mesh) {
    return call.features
        | (mesh ? MESH : 0)
        | (call.clipEdgeCount > 0 ? CLIPPED : 0)
        | (call.material != null ? DrawCall.FILTERED : 0);
  }

  private static int texturesOf(DrawCall call) {
    return Integer.highestOneBit(2 * call.textureCount - 1);
  }

  private static BlendMode blendOf(DrawCall call) {
    return call.readsBackdrop() ? call.blend : BlendMode.NORMAL;
  }
}
