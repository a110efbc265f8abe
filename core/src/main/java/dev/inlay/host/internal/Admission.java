package dev.inlay.host.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pf4j.PluginDependency;

/**
 * Decides which of the folder's jars may load, and in what order. Each that may not is told why.
 */
final class Admission {
  private static final String RANGE_HINT = " Write a range like \">=0.1.0 & <1.0.0\".";

  private final ClassPath classPath;
  private final List<Candidate> jars;
  private final Map<String, Candidate> chosen = new LinkedHashMap<>();
  private final List<Candidate> order = new ArrayList<>();

  Admission(
      ClassPath classPath, List<Candidate> jars, String engineVersion, Predicate<String> disabled) {
    this.classPath = classPath;
    this.jars = jars;
    classPath.plugins().forEach(plugin -> chosen.put(plugin.id(), plugin));
    for (Candidate jar : jars) {
      if (jar.isStarted() && disabled.test(jar.id())) {
        jar.refuse("It is switched off by disabled.txt or enabled.txt in the plugins folder.");
      }
      checkVersions(jar, engineVersion);
      if (jar.isStarted()) {
        compete(jar);
      }
    }
    jars.forEach(jar -> visit(jar, new ArrayList<>()));
  }

  /** The jars that may load, each after those that it depends on. */
  List<Candidate> order() {
    return List.copyOf(order);
  }

  /**
   * Refuses a plugin unless all that it needs has started. Call it when that plugin's turn has
   * come.
   */
  void checkDependencies(Candidate plugin) {
    for (PluginDependency need : plugin.descriptor.needs()) {
      if (!need.isOptional()) {
        objectionTo(need).ifPresent(plugin::refuse);
      }
    }
  }

  /** The ids of the folder's plugins whose classes this one may see. */
  List<String> linkedJars(Candidate plugin) {
    return plugin.descriptor.needs().stream()
        .filter(need -> objectionTo(need).isEmpty())
        .map(PluginDependency::getPluginId)
        .filter(id -> order.subList(0, order.indexOf(plugin)).contains(chosen.get(id)))
        .toList();
  }

  private Optional<String> objectionTo(PluginDependency need) {
    String id = need.getPluginId();
    Candidate found = chosen.get(id);
    String start = "It needs the plugin \"" + id + "\"";
    if (found == null && jars.stream().noneMatch(jar -> jar.id().equals(id))) {
      return Optional.of(start + ", which is missing. Put its jar in the plugins folder.");
    } else if (found == null || !found.isStarted()) {
      return Optional.of(start + ", which did not start.");
    }
    String range = need.getPluginVersionSupport();
    return range.equals("*")
            || (Versions.isVersion(found.version()) && Versions.satisfies(found.version(), range))
        ? Optional.empty()
        : Optional.of(
            start + " in version " + range + ", but that is version " + found.version() + ".");
  }

  private static void checkVersions(Candidate jar, String engineVersion) {
    String requires = jar.descriptor.requires();
    // As in PF4J, a bare version means that one or any later.
    String range = requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires;
    if (jar.version().isEmpty()) {
      jar.refuse("Its manifest has no Plugin-Version.");
    } else if (!Versions.isVersion(jar.version())) {
      jar.refuse("Its Plugin-Version \"" + jar.version() + "\" is not a version like 1.2.0.");
    } else if (!Versions.isRange(range)) {
      jar.refuse("Its Plugin-Requires \"" + requires + "\" does not parse." + RANGE_HINT);
    } else if (!Versions.satisfies(engineVersion, range)) {
      jar.refuse("It requires Inlay " + range + ", and this is " + engineVersion + ".");
    } else if (!hasSoundDependencies(jar.descriptor)) {
      jar.refuse(
          "Its Plugin-Dependencies \""
              + jar.descriptor.dependencies()
              + "\" does not parse. Write id or id@range, with commas between."
              + RANGE_HINT);
    }
  }

  private static boolean hasSoundDependencies(Descriptor descriptor) {
    try {
      return descriptor.needs().stream()
          .allMatch(need -> Versions.isRange(need.getPluginVersionSupport()));
    } catch (IllegalArgumentException unparsed) {
      return false;
    }
  }

  private void compete(Candidate jar) {
    Candidate rival = chosen.get(jar.id());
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
  private boolean hasClassesOnClassPath(Candidate jar) {
    Providers providers = jar.providers;
    return Stream.concat(
            providers.enginePoints().stream().flatMap(point -> providers.of(point).stream()),
            providers.indexed().stream())
        .anyMatch(classPath::has);
  }

  private static String outdoneBy(Candidate winner) {
    return "Version "
        + winner.version()
        + " in "
        + winner.jar().map(Path::getFileName).orElseThrow()
        + " is used instead.";
  }

  private void visit(Candidate plugin, List<Candidate> trail) {
    if (!plugin.isStarted() || plugin.jar().isEmpty() || order.contains(plugin)) {
      return;
    }
    if (trail.contains(plugin)) {
      List<Candidate> circle = trail.subList(trail.indexOf(plugin), trail.size());
      String names =
          circle.stream().map(Candidate::id).collect(Collectors.joining(" -> "))
              + " -> "
              + plugin.id();
      circle.forEach(member -> member.refuse("Its dependencies form a circle: " + names + "."));
      return;
    }
    trail.add(plugin);
    for (PluginDependency need : plugin.descriptor.needs()) {
      Candidate next = chosen.get(need.getPluginId());
      // An optional dependency gives way where it would close a circle.
      if (next != null && !(need.isOptional() && requiresAny(next, trail, new ArrayList<>()))) {
        visit(next, trail);
      }
    }
    trail.remove(plugin);
    order.add(plugin);
  }

  private boolean requiresAny(Candidate plugin, List<Candidate> targets, List<Candidate> seen) {
    if (targets.contains(plugin)) {
      return true;
    } else if (seen.contains(plugin) || !plugin.isStarted() || plugin.jar().isEmpty()) {
      return false;
    }
    seen.add(plugin);
    return plugin.descriptor.needs().stream()
        .filter(need -> !need.isOptional())
        .map(need -> chosen.get(need.getPluginId()))
        .anyMatch(next -> next != null && requiresAny(next, targets, seen));
  }
}
