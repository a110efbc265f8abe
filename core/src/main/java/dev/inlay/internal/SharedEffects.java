package dev.inlay.internal;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.Effects;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.host.internal.NameClaims;
import dev.inlay.host.internal.PluginHost;
import java.util.List;

/** The effects as the game and its plugins see them: a plugin's name gives way to the game's. */
public final class SharedEffects implements Effects {
  private final EffectRegistry registry;
  private final NameClaims claims;

  public SharedEffects(EffectRegistry registry, PluginHost plugins) {
    this.registry = registry;
    claims = new NameClaims("effect", plugins);
  }

  @Override
  public Effect register(String name, String glsl) {
    boolean taken = registry.isTaken(name, glsl);
    if (taken || !registry.names().contains(name)) {
      claims.register(
          name, taken, () -> registry.register(name, glsl), () -> registry.remove(name));
    }
    return Effect.named(name);
  }

  @Override
  public List<String> names() {
    return registry.names();
  }
}
