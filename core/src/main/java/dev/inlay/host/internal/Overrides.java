package dev.inlay.host.internal;

import dev.inlay.host.PluginInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides which files mods may replace, and which mod's version of a file is used. */
final class Overrides {
  private static final int MOST_NAMED = 5;

  /** Files and folders, with no slash at either end. The empty path allows everything. */
  private final List<String> allowed;

  private final LoadOrder order;

  Overrides(List<String> allowed, LoadOrder order) {
    this.allowed = allowed;
    this.order = order;
  }

  /** The layers of the running mods, the one that wins first. */
  List<OverrideLayer> layers(List<LoadedPlugin> loaded) {
    List<OverrideLayer> layers = new ArrayList<>();
    if (allowed.isEmpty()) {
      return layers;
    }
    // By id, so that the result is the same wherever each mod came from.
    List<DiscoveredPlugin> byId =
        loaded.stream()
            .map(code -> code.plugin)
            .sorted(Comparator.comparing(DiscoveredPlugin::id))
            .toList();
    for (DiscoveredPlugin mod : order.sort(byId)) {
      Set<String> paths = mod.contents.overrides();
      paths.removeIf(path -> !isAllowed(path));
      if (!paths.isEmpty()) {
        layers.add(
            0,
            new OverrideLayer(
                mod, paths, mod.contents.rootOf(mod.contents.overridesFolder(), paths)));
      }
    }
    return layers;
  }

  private boolean isAllowed(String path) {
    return allowed.stream()
        .anyMatch(place -> place.isEmpty() || path.equals(place) || path.startsWith(place + "/"));
  }

  /** Warns each running mod of its replacements that are not used. */
  void report(List<LoadedPlugin> loaded) {
    for (LoadedPlugin code : loaded) {
      Set<String> stray = code.plugin.contents.overridesUnderAnotherId();
      if (!stray.isEmpty()) {
        code.plugin.warn(misplaced(stray.iterator().next(), code.plugin.contents));
      }
      Set<String> forbidden = code.plugin.contents.overrides();
      if (code.plugin.isStarted() && !forbidden.isEmpty()) {
        forbidden.removeIf(this::isAllowed);
        if (!forbidden.isEmpty()) {
          code.plugin.warn("The game does not let mods replace " + some(forbidden) + ".");
        }
      }
    }
    Map<String, PluginInfo> winners = new HashMap<>();
    for (OverrideLayer layer : layers(loaded)) {
      for (String path : layer.paths()) {
        PluginInfo winner = winners.putIfAbsent(path, layer.mod());
        if (winner != null) {
          DiscoveredPlugin loser = (DiscoveredPlugin) layer.mod();
          loser.warn(
              "Both \"%s\" and \"%s\" replace %s. That of \"%s\" is used, because it comes later; %s"
                  .formatted(
                      loser.id(),
                      winner.id(),
                      path,
                      winner.id(),
                      ((DiscoveredPlugin) winner).dependsOn(loser)
                          ? "it depends on the other."
                          : LoadOrder.FILE + " in the plugins folder sets the order."));
        }
      }
    }
  }

  static String misplaced(String path, PluginContents contents) {
    return path + " replaces nothing. Replacements go in " + contents.overridesFolder() + ".";
  }

  /** The first few paths, and how many more there are. */
  static String some(Set<String> paths) {
    String first = paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return paths.size() <= MOST_NAMED
        ? first
        : first + " and " + (paths.size() - MOST_NAMED) + " more";
  }
}
