package dev.inlay.graphics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An engine's effects, by name. Whatever the order in which they are set on an entity, they apply
 * in the order of registration: colorize, fill, opacity, grayscale, invert, lighten, darken,
 * saturate, desaturate, flash, and then those of games and plugins.
 */
public final class Effects {
  private static final String GRAY = "vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722)))";

  private final Map<String, String> sources = new LinkedHashMap<>();

  /** The built-in effects. Each engine makes its own. */
  public Effects() {
    toward("colorize", "paint.rgb", "amount * paint.a");
    toward("fill", "paint.rgb", "amount * paint.a");
    builtIn("opacity", "vec4(color.rgb, color.a * amount)");
    toward("grayscale", GRAY, "amount");
    toward("invert", "1.0 - color.rgb", "amount");
    toward("lighten", "vec3(1.0)", "amount");
    toward("darken", "vec3(0.0)", "amount");
    toward("saturate", GRAY, "-amount");
    toward("desaturate", GRAY, "amount");
    toward("flash", "paint.rgb", "amount * paint.a");
  }

  /**
   * Adds an effect. The GLSL defines {@code vec4 apply(vec4 color, float amount, vec4 paint)},
   * which gets a pixel and the effect's amount and colour, all with straight alpha, and returns the
   * new pixel. It is compiled when first drawn, and a mistake then raises {@link ShaderException}.
   *
   * @return the same as {@link Effect#named}
   * @throws IllegalArgumentException if the name is taken by an effect with other GLSL
   */
  public Effect register(String name, String glsl) {
    Effect effect = Effect.named(name);
    String earlier = sources.putIfAbsent(name, Objects.requireNonNull(glsl, "glsl"));
    if (earlier != null && !earlier.equals(glsl)) {
      throw new IllegalArgumentException(
          "An effect \"" + name + "\" is already registered. Choose another name.");
    }
    return effect;
  }

  /** The names, in the order in which the effects apply. */
  public List<String> names() {
    return List.copyOf(sources.keySet());
  }

  /** The GLSL of an effect. An unknown name is refused with the list of the known ones. */
  public String source(String name) {
    String source = sources.get(name);
    if (source == null) {
      throw new IllegalArgumentException(
          "No effect \"%s\". Registered: %s.".formatted(name, String.join(", ", names())));
    }
    return source;
  }

  private void toward(String name, String goal, String share) {
    builtIn(name, "vec4(mix(color.rgb, " + goal + ", " + share + "), color.a)");
  }

  private void builtIn(String name, String result) {
    sources.put(
        name, "vec4 apply(vec4 color, float amount, vec4 paint) { return " + result + "; }");
  }
}
