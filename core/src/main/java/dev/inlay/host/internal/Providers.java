package dev.inlay.host.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The extension classes that a plugin declares.
 *
 * @param byPoint class names by the name of their service file
 * @param indexed class names from PF4J's index of {@code @Extension} classes, which names no point
 */
record Providers(Map<String, List<String>> byPoint, List<String> indexed) {
  static final String SERVICES = "META-INF/services/";
  static final String INDEX = "META-INF/extensions.idx";

  /** Where, in its own folder, a plugin repeats its service files. */
  static final String SERVICE_COPIES = "services/";

  /** Those of a plugin that has the archive to itself. */
  static Providers in(Archive archive) {
    return new Providers(
        serviceFiles(archive, SERVICES), entries(archive.texts().getOrDefault(INDEX, "")));
  }

  /** Those of a plugin that shares the archive, as far as it has kept a record of them. */
  static Providers copiedIn(Archive archive, String pluginId) {
    return new Providers(
        serviceFiles(archive, Archive.PLUGIN_FOLDERS + pluginId + "/" + SERVICE_COPIES), List.of());
  }

  private static Map<String, List<String>> serviceFiles(Archive archive, String folder) {
    Map<String, List<String>> byPoint = new TreeMap<>();
    for (Map.Entry<String, String> file : archive.texts().entrySet()) {
      if (file.getKey().startsWith(folder)) {
        byPoint.put(file.getKey().substring(folder.length()), entries(file.getValue()));
      }
    }
    return byPoint;
  }

  /**
   * The entries of a list in {@link java.util.ServiceLoader}'s format: one a line, with comments.
   */
  static List<String> entries(String list) {
    return list.lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The extension points of the engine itself that are provided for. */
  List<String> enginePoints() {
    return byPoint.keySet().stream().filter(point -> point.startsWith("dev.inlay.")).toList();
  }

  List<String> of(String point) {
    return byPoint.getOrDefault(point, List.of());
  }

  /** Every class that is declared. */
  Set<String> classNames() {
    Set<String> names = new LinkedHashSet<>(indexed);
    for (List<String> ofPoint : byPoint.values()) {
      names.addAll(ofPoint);
    }
    return names;
  }
}
