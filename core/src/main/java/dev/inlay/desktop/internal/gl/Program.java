package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** One linked program, and how a draw call's values reach its uniforms. */
final class Program {
  final ShaderVariant variant;
  private final int name;
  private final int projection;
  private final int sizes;
  private final int matrix;
  private final int particles;
  private final int radial;
  private final int offset;
  private final int tint;
  private final int filter;
  private final int time;
  private final int trim;
  private final int edges;
  private final int edgeCount;
  private final int amounts;
  private final int paints;
  private final float[] amountValues;
  private final float[] paintValues;

  /** For each of the material's uniforms: where it is, and what it holds until it is set. */
  private final int[] places;

  private final float[][] initial;

  Program(int name, ShaderVariant variant, @Nullable ShaderMaterial material) {
    this.name = name;
    this.variant = variant;
    projection = place("inlay_projection");
    sizes = place("inlay_sizes");
    matrix = place("inlay_matrix");
    particles = place("inlay_particles");
    radial = place("inlay_radial");
    offset = place("inlay_offset");
    tint = place("inlay_tint");
    filter = place("inlay_filter");
    time = place("inlay_time");
    trim = place("inlay_trim");
    edges = place("inlay_edges");
    edgeCount = place("inlay_edgeCount");
    amounts = place("inlay_amounts");
    paints = place("inlay_paints");
    amountValues = new float[variant.effects().size()];
    paintValues = new float[4 * amountValues.length];
    GL33C.glUseProgram(name);
    GL33C.glUniform1iv(place("inlay_textures"), IntStream.range(0, variant.textures()).toArray());
    GL33C.glUniform1i(place("inlay_records"), GlDevice.RECORD_UNIT);
    GL33C.glUniform1i(place("inlay_backdrop"), GlDevice.BACKDROP_UNIT);
    List<ShaderMaterial.Uniform> own = material == null ? List.of() : material.uniforms();
    places = own.stream().mapToInt(uniform -> place(uniform.name)).toArray();
    initial = own.stream().map(this::initialValues).toArray(float[][]::new);
  }

  /** Makes this the current program, with the call's values. OpenGL ignores those it lacks. */
  void use(DrawCall call, int imageSampler) {
    GL33C.glUseProgram(name);
    RenderTarget target = call.target;
    float down = target.isWindow() ? -1 : 1;
    GL33C.glUniform4f(
        projection, 2f / (float) target.width(), down * 2 / (float) target.height(), -1, -down);
    GL33C.glUniform2fv(sizes, call.textureSizes);
    GL33C.glUniformMatrix3x2fv(matrix, false, call.matrix);
    if (variant.isMesh()) {
      useMesh(call);
    }
    if (variant.has(DrawCall.PARTICLES)) {
      GL33C.glUniform4fv(particles, call.particles);
    }
    if (variant.has(DrawCall.RADIAL)) {
      GL33C.glUniformMatrix3x2fv(radial, false, call.radial);
    }
    if (call.clipEdgeCount > 0) {
      GL33C.glUniform3fv(edges, call.clipEdges);
      GL33C.glUniform1i(edgeCount, call.clipEdgeCount);
    }
    if (!call.effects.isEmpty()) {
      useEffects(call.effects);
    }
    if (call.material != null) {
      GL33C.glUniform1f(time, call.time);
      GL33C.glUniform4fv(trim, call.trim);
      useMaterial(call.material.uniforms(), imageSampler);
    }
  }

  void close() {
    GL33C.glDeleteProgram(name);
  }

  private void useMesh(DrawCall call) {
    int color = call.meshColor;
    float alpha = (color >>> 24) / 255f;
    float scale = alpha / 255;
    GL33C.glUniform4f(
        tint,
        ((color >> 16) & 255) * scale,
        ((color >> 8) & 255) * scale,
        (color & 255) * scale,
        alpha);
    GL33C.glUniform2f(offset, call.meshOffset[0], call.meshOffset[1]);
    float sharpness = (call.features & DrawCall.FILTERED) == 0 ? 0 : call.meshSharpness;
    GL33C.glUniform4f(
        filter, sharpness, sharpness, 1 / call.textureSizes[0], 1 / call.textureSizes[1]);
  }

  private void useEffects(List<Effect> effects) {
    for (int i = 0; i < effects.size(); i++) {
      Color color = effects.get(i).color();
      amountValues[i] = (float) effects.get(i).amount();
      paintValues[4 * i] = color.red() / 255f;
      paintValues[4 * i + 1] = color.green() / 255f;
      paintValues[4 * i + 2] = color.blue() / 255f;
      paintValues[4 * i + 3] = color.alpha() / 255f;
    }
    GL33C.glUniform1fv(amounts, amountValues);
    GL33C.glUniform4fv(paints, paintValues);
  }

  private void useMaterial(List<ShaderMaterial.Uniform> uniforms, int imageSampler) {
    int unit = GlDevice.FIRST_MATERIAL_UNIT;
    for (int i = 0; i < places.length; i++) {
      ShaderMaterial.Uniform uniform = uniforms.get(i);
      if (uniform.type.equals("sampler2D")) {
        GlDevice.bind(unit, uniform.texture, imageSampler);
        GL33C.glUniform1i(places[i], unit++);
      } else if (places[i] >= 0) {
        // Another material with the same source may have set what this one has not.
        if (uniform.values.length < initial[i].length) {
          set(places[i], uniform.type, initial[i]);
        }
        set(places[i], uniform.type, uniform.values);
      }
    }
  }

  private static void set(int place, String type, float[] values) {
    if (values.length == 0) {
      return;
    }
    switch (type) {
      case "vec2" -> GL33C.glUniform2fv(place, values);
      case "vec3" -> GL33C.glUniform3fv(place, values);
      case "vec4" -> GL33C.glUniform4fv(place, values);
      case "mat3" -> GL33C.glUniformMatrix3fv(place, false, values);
      case "mat4" -> GL33C.glUniformMatrix4fv(place, false, values);
      case "int" -> setInts(place, values);
      default -> GL33C.glUniform1fv(place, values);
    }
  }

  private static void setInts(int place, float[] values) {
    if (values.length == 1) {
      GL33C.glUniform1i(place, Math.round(values[0]));
    } else {
      GL33C.glUniform1iv(
          place, IntStream.range(0, values.length).map(i -> Math.round(values[i])).toArray());
    }
  }

  private float[] initialValues(ShaderMaterial.Uniform uniform) {
    int width = uniform.width();
    float[] all = {};
    float[] one = new float[16];
    for (int i = 0; width > 0 && (i == 0 || uniform.isArray); i++) {
      int place = place(uniform.isArray ? uniform.name + "[" + i + "]" : uniform.name);
      if (place < 0) {
        break;
      }
      GL33C.glGetUniformfv(name, place, one);
      all = Arrays.copyOf(all, all.length + width);
      System.arraycopy(one, 0, all, i * width, width);
    }
    return all;
  }

  private int place(String uniform) {
    return GL33C.glGetUniformLocation(name, uniform);
  }
}
