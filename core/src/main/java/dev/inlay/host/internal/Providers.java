package dev.inlay.host.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The extension classes that a jar declares.
 *
 * @param byPoint class names by the name of their service file
 * @param indexed class names from PF4J's index of {@code @Extension} classes, which names no point
 */
record Providers(Map<String, List<String>> byPoint, List<String> indexed) {
  static final Providers NONE = new Providers(Map.of(), List.of());
  static final String SERVICES = "META-INF/services/";
  static final String INDEX = "META-INF/extensions.idx";
  private static final int LONGEST_LIST = 1 << 20;

  static Providers in(JarFile jar) throws IOException {
    Map<String, List<String>> byPoint = new TreeMap<>();
    List<String> indexed = List.of();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().equals(INDEX)) {
        indexed = classNames(jar.getInputStream(entry));
      } else if (entry.getName().startsWith(SERVICES) && !entry.isDirectory()) {
        byPoint.put(
            entry.getName().substring(SERVICES.length()), classNames(jar.getInputStream(entry)));
      }
    }
    return new Providers(byPoint, indexed);
  }

  /** Reads and closes a list in {@link java.util.ServiceLoader}'s format. */
  static List<String> classNames(InputStream list) throws IOException {
    try (list) {
      return new String(list.readNBytes(LONGEST_LIST), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").replace("\ufeff", "").strip())
          .filter(name -> !name.isEmpty())
          .distinct()
          .toList();
    }
  }

  /** The extension points of the engine itself that are provided for. */
  List<String> enginePoints() {
    return byPoint.keySet().stream().filter(point -> point.startsWith("dev.inlay.")).toList();
  }

  List<String> of(String point) {
    return byPoint.getOrDefault(point, List.of());
  }
}
