package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pf4j.PluginDependency;

/**
 * Orders plugins: those that {@code order.txt} lists come last, as listed, and every plugin comes
 * after those that it depends on. Jars whose dependencies form a circle are refused.
 */
final class LoadOrder {
  static final String FILE = "order.txt";

  private final PluginValidation plugins;
  private final List<String> listed = new ArrayList<>();

  LoadOrder(PluginValidation plugins) {
    this.plugins = plugins;
  }

  /** Reads the folder's order file, if it has one, and returns what is wrong with it. */
  List<String> read(Path folder, List<DiscoveredPlugin> found) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      listed.addAll(Providers.entries(Archive.text(Files.newInputStream(file))));
    } catch (IOException failure) {
      return List.of(Names.escape(file + " cannot be read: " + Reasons.of(failure) + "."));
    }
    List<String> ids = found.stream().map(DiscoveredPlugin::id).distinct().toList();
    return listed.stream()
        .filter(id -> !ids.contains(id))
        .map(id -> FILE + ": " + Names.describeUnknown("plugin", id, null, ids))
        .toList();
  }

  /** These plugins in order, without those that have ended. The given order decides the rest. */
  List<DiscoveredPlugin> sort(Collection<DiscoveredPlugin> given) {
    List<DiscoveredPlugin> wanted = new ArrayList<>(given);
    if (!listed.isEmpty()) {
      wanted.sort(Comparator.comparingInt(plugin -> listed.indexOf(plugin.id())));
    }
    Set<DiscoveredPlugin> order = new LinkedHashSet<>();
    for (DiscoveredPlugin plugin : wanted) {
      visit(plugin, new ArrayList<>(), order);
    }
    order.retainAll(wanted);
    return List.copyOf(order);
  }

  private void visit(
      DiscoveredPlugin plugin, List<DiscoveredPlugin> trail, Set<DiscoveredPlugin> order) {
    if (!plugin.isStarted() || order.contains(plugin)) {
      return;
    }
    if (trail.contains(plugin)) {
      refuseCircle(trail.subList(trail.indexOf(plugin), trail.size()));
      return;
    }
    trail.add(plugin);
    for (PluginDependency need : plugin.needs) {
      plugins
          .find(need.getPluginId())
          // An optional dependency gives way where it would close a circle.
          .filter(next -> !(need.isOptional() && requiresAny(next, trail, new HashSet<>())))
          .ifPresent(next -> visit(next, trail, order));
    }
    trail.remove(plugin);
    order.add(plugin);
  }

  private static void refuseCircle(List<DiscoveredPlugin> circle) {
    String problem =
        circle.stream()
            .map(DiscoveredPlugin::id)
            .collect(
                Collectors.joining(
                    " -> ", "Its dependencies form a circle: ", " -> " + circle.get(0).id() + "."));
    for (DiscoveredPlugin member : circle) {
      if (!member.isOnClassPath()) {
        member.refuse(problem);
      }
    }
  }

  private boolean requiresAny(
      DiscoveredPlugin plugin, List<DiscoveredPlugin> targets, Set<DiscoveredPlugin> seen) {
    if (targets.contains(plugin)) {
      return true;
    }
    return plugin.isStarted()
        && seen.add(plugin)
        && plugin.needs.stream()
            .filter(need -> !need.isOptional())
            .flatMap(need -> plugins.find(need.getPluginId()).stream())
            .anyMatch(next -> requiresAny(next, targets, seen));
  }
}
