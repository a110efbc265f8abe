package dev.inlay.graphics;

import dev.inlay.ecs.Reloadable;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.Shader;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Objects;

/**
 * A fragment shader with the values of its uniforms, for an entity or as a post-processor.
 *
 * <p>Its GLSL 3.30 defines {@code vec4 shade(vec2 uv)}, where {@code uv} runs from (0, 0) at the
 * top left of the picture to (1, 1). Colours have straight alpha. It may use:
 *
 * <ul>
 *   <li>{@code vec4 source(vec2 uv)}: the picture, tinted; clear outside it.
 *   <li>{@code vec2 sourceSize()}: the picture's size in its own pixels.
 *   <li>{@code float time()}: the engine's time in seconds.
 *   <li>{@code vec4 pixel(sampler2D image, vec2 uv)}: an image that was {@linkplain #set(String,
 *       Image) set}, repeating without end.
 * </ul>
 *
 * <p>It is compiled when first drawn, and a mistake then raises {@link ShaderException}. Materials
 * with the same source share one compiled program.
 */
public final class Material extends Shader implements Reloadable {
  private Material(String name, String glsl) {
    super(name, glsl);
  }

  /** A material whose uniforms are all zero. Errors call it by the name. */
  public static Material of(String name, String glsl) {
    return new Material(Objects.requireNonNull(name, "name"), glsl);
  }

  /**
   * Sets a {@code float}, {@code int} or {@code bool} uniform.
   *
   * @throws IllegalArgumentException if the source declares no such uniform, or of another type;
   *     the other setters do the same
   */
  public void set(String uniform, double value) {
    slots(uniform, 1)[0] = (float) value;
  }

  /** Sets a {@code vec2} uniform. */
  public void set(String uniform, Vec value) {
    float[] slots = slots(uniform, 2);
    slots[0] = (float) value.x();
    slots[1] = (float) value.y();
  }

  /** Sets a {@code vec4} or {@code vec3} uniform, with channels from 0 to 1. */
  public void set(String uniform, Color value) {
    float[] slots = slots(uniform, uniform(uniform).width() == 3 ? 3 : 4);
    slots[0] = value.red() / 255f;
    slots[1] = value.green() / 255f;
    slots[2] = value.blue() / 255f;
    if (slots.length > 3) {
      slots[3] = value.alpha() / 255f;
    }
  }

  /**
   * Sets a vector, a {@code mat3} or {@code mat4} by columns, or an array of any of these types.
   */
  public void set(String uniform, double... values) {
    float[] slots = slots(uniform, values.length);
    for (int i = 0; i < values.length; i++) {
      slots[i] = (float) values[i];
    }
  }

  /** Sets a {@code sampler2D} uniform. A material may declare up to six. */
  public void set(String uniform, Image image) {
    Uniform target = uniform(uniform);
    if (!target.type.equals("sampler2D") || target.isArray) {
      throw mismatch(target, "an image");
    }
    target.image = Objects.requireNonNull(image, "image");
  }

  @Override
  public void reload(Object before, Object after) {
    for (Uniform uniform : Uniforms.of(this)) {
      if (uniform.image == before) {
        uniform.image = (Image) after;
      }
    }
  }

  @Override
  public String toString() {
    return "material \"" + name() + "\"";
  }

  private float[] slots(String name, int count) {
    Uniform uniform = uniform(name);
    int width = uniform.width();
    if (width == 0 || (uniform.isArray ? count % width != 0 : count != width)) {
      throw mismatch(uniform, count == 1 ? "one number" : count + " numbers");
    }
    if (uniform.values.length != count) {
      uniform.values = new float[count];
    }
    return uniform.values;
  }

  private IllegalArgumentException mismatch(Uniform uniform, String given) {
    return new IllegalArgumentException(
        "Uniform \"%s\" of %s is a %s%s, but was given %s."
            .formatted(uniform.name, this, uniform.type, uniform.isArray ? " array" : "", given));
  }
}
