package dev.inlay.host.internal;

import dev.inlay.event.internal.InstallScope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who registered each name of one kind, such as scenes. Where the game and a plugin want one name,
 * the game has it, whichever asked first, and the plugin is warned.
 */
public final class NameClaims {
  private final String kind;
  private final PluginHost host;

  /** The names that plugins hold. All others are the game's. */
  private final Map<String, DiscoveredPlugin> owners = new HashMap<>();

  /** {@code kind} is what a warning calls the named things, such as {@code "scene"}. */
  public NameClaims(String kind, PluginHost host) {
    this.kind = kind;
    this.host = host;
  }

  /**
   * Registers a name for whoever called the engine.
   *
   * @param taken whether the name is in use
   * @param add registers it, and throws if it is in use
   * @param remove frees it
   */
  public void register(String name, boolean taken, Runnable add, Runnable remove) {
    DiscoveredPlugin caller = host.caller().orElse(null);
    DiscoveredPlugin owner = taken ? owners.get(name) : null;
    if (taken && caller != null && owner == null) {
      warn(caller, name);
      return;
    } else if (caller == null && owner != null) {
      warn(owner, name);
      remove.run();
    }
    add.run();
    DiscoveredPlugin previous = setOwner(name, caller);
    InstallScope scope = InstallScope.current();
    if (scope != null) {
      scope.onUndo(() -> setOwner(name, previous));
    }
  }

  private @Nullable DiscoveredPlugin setOwner(String name, @Nullable DiscoveredPlugin plugin) {
    return plugin == null ? owners.remove(name) : owners.put(name, plugin);
  }

  /** Whether a plugin registered this name, which must be in use. */
  public boolean belongsToAPlugin(String name) {
    return owners.containsKey(name);
  }

  private void warn(DiscoveredPlugin plugin, String name) {
    plugin.warn(
        "Its %s \"%s\" is not used, because the game has one of that name. Name it \"%s:%s\"."
            .formatted(kind, name, plugin.id(), name));
  }
}
