package dev.inlay.graphics;

import dev.inlay.ecs.Reloadable;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.material.ShaderMaterial;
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
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Material extends Reloadable {
  /** A material whose uniforms are all zero. Errors call it by the name. */
  static Material of(String name, String glsl) {
    return new ShaderMaterial(Objects.requireNonNull(name, "name"), glsl);
  }

  /** The name that errors give it. */
  String name();

  /**
   * Sets a {@code float}, {@code int} or {@code bool} uniform.
   *
   * @throws IllegalArgumentException if the source declares no such uniform, or of another type;
   *     the other setters do the same
   */
  void set(String uniform, double value);

  /** Sets a {@code vec2} uniform. */
  void set(String uniform, Vec value);

  /** Sets a {@code vec4} or {@code vec3} uniform, with channels from 0 to 1. */
  void set(String uniform, Color value);

  /**
   * Sets a vector, a {@code mat3} or {@code mat4} by columns, or an array of any of these types.
   */
  void set(String uniform, double... values);

  /** Sets a {@code sampler2D} uniform. A material may declare up to six. */
  void set(String uniform, Image image);
}
