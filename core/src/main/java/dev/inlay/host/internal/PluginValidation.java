package dev.inlay.host.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pf4j.PluginDependency;

/**
 * Decides which plugins may run, and tells each of the others why not. A plugin on the class path
 * was chosen by the game's build, so its versions are not checked.
 */
final class PluginValidation {
  private static final String RANGE_HINT = " Write a range like \">=0.1.0 & <1.0.0\".";

  private final ClassPath classPath;
  private final List<DiscoveredPlugin> jars = new ArrayList<>();
  private final Map<String, DiscoveredPlugin> chosen = new LinkedHashMap<>();

  PluginValidation(ClassPath classPath) {
    this.classPath = classPath;
    for (DiscoveredPlugin plugin : classPath.plugins()) {
      chosen.put(plugin.id(), plugin);
    }
  }

  /** Checks the folder's jars, and chooses one for each id. */
  void checkJars(List<DiscoveredPlugin> found, String engineVersion, Predicate<String> disabled) {
    jars.addAll(found);
    for (DiscoveredPlugin jar : found) {
      if (jar.isStarted() && disabled.test(jar.id())) {
        jar.refuse("It is switched off by disabled.txt or enabled.txt in the plugins folder.");
      }
      checkVersions(jar, engineVersion);
      if (jar.isStarted()) {
        compete(jar);
      }
    }
  }

  /** The plugin that was chosen for this id, whatever has become of it since. */
  Optional<DiscoveredPlugin> find(String id) {
    return Optional.ofNullable(chosen.get(id));
  }

  /** Refuses a plugin unless all that it needs is running. Check those plugins first. */
  void checkDependencies(DiscoveredPlugin plugin) {
    for (PluginDependency need : plugin.needs) {
      if (need.isOptional()) {
        continue;
      }
      if (plugin.isOnClassPath() && !chosen.containsKey(need.getPluginId())) {
        // Its classes may well be there: packing a game hides a plugin that has no descriptor file.
        plugin.warn("It needs the plugin \"" + need.getPluginId() + "\", which was not found.");
      } else {
        objectionTo(plugin, need).ifPresent(plugin::refuse);
      }
    }
  }

  /** The ids of the plugins that this one depends on and can use. */
  List<String> usableDependencies(DiscoveredPlugin plugin) {
    return plugin.needs.stream()
        .filter(need -> objectionTo(plugin, need).isEmpty())
        .map(PluginDependency::getPluginId)
        .toList();
  }

  /** The ids of this plugin's optional dependencies that it cannot use. */
  List<String> absentOptionalDependencies(DiscoveredPlugin plugin) {
    return plugin.needs.stream()
        .filter(need -> need.isOptional() && objectionTo(plugin, need).isPresent())
        .map(PluginDependency::getPluginId)
        .toList();
  }

  private Optional<String> objectionTo(DiscoveredPlugin plugin, PluginDependency need) {
    String id = need.getPluginId();
    DiscoveredPlugin found = chosen.get(id);
    String start = "It needs the plugin \"" + id + "\"";
    if (found == null && jars.stream().noneMatch(jar -> jar.id().equals(id))) {
      return Optional.of(start + ", which is missing. Put its jar in the plugins folder.");
    } else if (found == null || !found.isStarted()) {
      return Optional.of(start + ", which did not start.");
    }
    String range = need.getPluginVersionSupport();
    return plugin.isOnClassPath()
            || range.equals("*")
            || (Versions.isVersion(found.version()) && Versions.satisfies(found.version(), range))
        ? Optional.empty()
        : Optional.of(
            start + " in version " + range + ", but that is version " + found.version() + ".");
  }

  private static void checkVersions(DiscoveredPlugin jar, String engineVersion) {
    String requires = jar.descriptor.requires();
    // As in PF4J, a bare version means that one or any later.
    String range = requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires;
    if (jar.version().isEmpty()) {
      jar.refuse("It has no Plugin-Version.");
    } else if (!Versions.isVersion(jar.version())) {
      jar.refuse("Its Plugin-Version \"" + jar.version() + "\" is not a version like 1.2.0.");
    } else if (!Versions.isRange(range)) {
      jar.refuse("Its Plugin-Requires \"" + requires + "\" does not parse." + RANGE_HINT);
    } else if (!Versions.satisfies(engineVersion, range)) {
      jar.refuse("It requires Inlay " + range + ", and this is " + engineVersion + ".");
    } else if (!hasValidDependencies(jar.descriptor)) {
      jar.refuse(
          "Its Plugin-Dependencies \""
              + jar.descriptor.dependencies()
              + "\" does not parse. Write id or id@range, with commas between."
              + RANGE_HINT);
    }
  }

  private static boolean hasValidDependencies(Descriptor descriptor) {
    try {
      return descriptor.needs().stream()
          .allMatch(need -> Versions.isRange(need.getPluginVersionSupport()));
    } catch (IllegalArgumentException unparsed) {
      return false;
    }
  }

  private void compete(DiscoveredPlugin jar) {
    DiscoveredPlugin rival = chosen.get(jar.id());
    if ((rival != null && rival.jar().isEmpty()) || hasClassesOnClassPath(jar)) {
      jar.refuse("The same plugin is on the class path, and that copy is used.");
    } else if (rival == null) {
      chosen.put(jar.id(), jar);
    } else if (Versions.compare(jar.version(), rival.version()) > 0) {
      rival.refuse(outdoneBy(jar));
      chosen.put(jar.id(), jar);
    } else {
      jar.refuse(outdoneBy(rival));
    }
  }

  /** Catches the copy in a packed game that kept no descriptor. */
  private boolean hasClassesOnClassPath(DiscoveredPlugin jar) {
    Providers providers = jar.contents.providers;
    return Stream.concat(
            providers.enginePoints().stream().flatMap(point -> providers.of(point).stream()),
            providers.indexed().stream())
        .anyMatch(classPath::has);
  }

  private static String outdoneBy(DiscoveredPlugin winner) {
    return "Version "
        + winner.version()
        + " in "
        + winner.jar().map(Path::getFileName).orElseThrow()
        + " is used instead.";
  }
}
