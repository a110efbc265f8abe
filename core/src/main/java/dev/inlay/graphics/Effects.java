package dev.inlay.graphics;

import java.util.List;

/**
 * An engine's effects, by name. Whatever the order in which they are set on an entity, they apply
 * in the order of registration: colorize, fill, opacity, grayscale, invert, lighten, darken,
 * saturate, desaturate, flash, and then those of games and plugins.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Effects {
  /**
   * Adds an effect. The GLSL defines {@code vec4 apply(vec4 color, float amount, vec4 paint)},
   * which gets a pixel and the effect's amount and colour, all with straight alpha, and returns the
   * new pixel. It is compiled when first drawn, and a mistake then raises {@link ShaderException}.
   *
   * <p>If the game and a plugin register one name, the game's effect is used and the plugin is
   * warned.
   *
   * @return the same as {@link Effect#named}
   * @throws IllegalArgumentException if the name is taken by an effect with other GLSL
   */
  Effect register(String name, String glsl);

  /** The names, in the order in which the effects apply. */
  List<String> names();
}
