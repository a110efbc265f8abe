package dev.inlay.graphics.internal.material;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.Effects;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The effects of one engine, with their GLSL. */
public final class EffectRegistry implements Effects {
  private static final String GRAY = "vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722)))";

  private final Map<String, String> sources = new LinkedHashMap<>();
  private int removals;

  /** The built-in effects. */
  public EffectRegistry() {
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

  @Override
  public Effect register(String name, String glsl) {
    Effect effect = Effect.named(name);
    String earlier = sources.putIfAbsent(name, Objects.requireNonNull(glsl, "glsl"));
    if (earlier != null && !earlier.equals(glsl)) {
      throw Arguments.refused(
          "An effect \"" + name + "\" is already registered. Choose another name.");
    }
    return effect;
  }

  @Override
  public List<String> names() {
    return List.copyOf(sources.keySet());
  }

  /** Whether {@link #register} would refuse this, because the name has other GLSL. */
  public boolean isTaken(String name, String glsl) {
    return sources.containsKey(Objects.requireNonNull(name, "name"))
        && !Objects.requireNonNull(glsl, "glsl").equals(sources.get(name));
  }

  /** Frees a name. */
  public void remove(String name) {
    sources.remove(name);
    removals++;
  }

  /**
   * How often a name has been freed. What was compiled before the latest time may be out of date.
   */
  public int removals() {
    return removals;
  }

  /** The GLSL of an effect. An unknown name is refused with the list of the known ones. */
  public String source(String name) {
    String source = sources.get(name);
    if (source == null) {
      throw Names.unknown("effect", name, names());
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
