package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.NoiseProvider;
import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Works out a running plugin's {@link PluginSummary}. No game needs it unless a load has failed.
 */
final class PluginInspection {
  static final List<String> ENGINE_POINTS =
      List.of("dev.inlay.EngineExtension", Importer.class.getName(), NoiseProvider.class.getName());

  private final LoadedPlugin code;
  private final DiscoveredPlugin plugin;
  private final PluginContents contents;
  private final List<String> additions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  PluginInspection(LoadedPlugin code) {
    this.code = code;
    plugin = code.plugin;
    contents = plugin.contents;
  }

  /** {@code needed} says whether another plugin depends on this one. */
  PluginSummary summarize(
      List<? extends Importer<?>> importers, List<NoiseProvider> noises, boolean needed) {
    for (Importer<?> importer : importers) {
      String endings =
          importer.extensions().stream()
              .sorted()
              .map(ending -> "." + ending)
              .collect(Collectors.joining(" "));
      additions.add(
          "file types: "
              + (endings.isEmpty() ? "any" : endings)
              + " as "
              + importer.type().getSimpleName());
    }
    noises.forEach(noise -> additions.add("noise: " + noise.name()));
    addExtensions();
    if (!plugin.descriptor.pluginClass().isEmpty()) {
      additions.add("plugin class: " + plugin.descriptor.pluginClass());
    }
    if (plugin.descriptor.library() || (needed && additions.isEmpty() && hasClasses())) {
      additions.add("classes for games and other plugins to use");
    }
    boolean addsCode = !additions.isEmpty();
    addFiles("replaces: ", contents.overrides());
    addFiles("own files: ", plugin.descriptor.library() ? Set.of() : contents.ownFiles());
    warnings.addAll(misnamedServiceFiles());
    warnOfStrayOverrides();
    warnOfDescriptorMismatch();
    if (additions.isEmpty() || (!addsCode && hasClasses())) {
      warnings.add(
          (additions.isEmpty() ? "It adds nothing." : "Its code adds nothing.")
              + " Classes are named in "
              + Providers.SERVICES
              + " followed by their interface's full name, and replacements go in "
              + contents.overridesFolder()
              + ".");
    }
    return new PluginSummary(
        additions.stream().map(Names::escape).toList(),
        warnings.stream().map(Names::escape).toList());
  }

  private boolean hasClasses() {
    return !contents.packed
        && contents.archive.files().stream().anyMatch(path -> path.endsWith(".class"));
  }

  private void addFiles(String label, Set<String> paths) {
    if (!paths.isEmpty()) {
      additions.add(label + Overrides.some(paths));
    }
  }

  private void addExtensions() {
    contents
        .providers
        .byPoint()
        .forEach(
            (point, names) -> {
              if (!point.equals(Importer.class.getName())
                  && !point.equals(NoiseProvider.class.getName())) {
                names.stream()
                    .filter(name -> intendedPoint(point, name).isEmpty())
                    .forEach(name -> addExtension(name, " for " + point));
              }
            });
    for (String name : contents.providers.indexed()) {
      Optional<Class<?>> type = find(name);
      if (type.filter(
              found ->
                  Importer.class.isAssignableFrom(found)
                      || NoiseProvider.class.isAssignableFrom(found))
          .isEmpty()) {
        addExtension(name, "");
      }
    }
  }

  private void addExtension(String name, String purpose) {
    additions.add(
        "extension: "
            + name
            + purpose
            + (code.leftOut().contains(name)
                ? " (left out: a class that it needs is absent)"
                : ""));
  }

  /** Finds service files whose name is no interface, though they list a class that could serve. */
  List<String> misnamedServiceFiles() {
    List<String> problems = new ArrayList<>();
    contents
        .providers
        .byPoint()
        .forEach(
            (point, names) ->
                names.stream()
                    .flatMap(name -> intendedPoint(point, name).stream())
                    .findFirst()
                    .ifPresent(
                        intended ->
                            problems.add(
                                "The service file "
                                    + Providers.SERVICES
                                    + point
                                    + " is named after no interface. Name it "
                                    + intended
                                    + ".")));
    return problems;
  }

  /**
   * What a service file should be called instead; empty if its name is right. A class that does not
   * load may implement an interface of a game that is not here, so its file is left alone.
   */
  private Optional<String> intendedPoint(String fileName, String className) {
    if (find(fileName).isPresent()) {
      return Optional.empty();
    }
    return find(className)
        .map(
            type ->
                ENGINE_POINTS.stream()
                    .filter(
                        point ->
                            find(point).filter(base -> base.isAssignableFrom(type)).isPresent())
                    .findFirst()
                    .or(() -> Arrays.stream(type.getInterfaces()).map(Class::getName).findFirst())
                    .orElse("after the interface that " + className + " is to implement"));
  }

  private Optional<Class<?>> find(String className) {
    try {
      return Optional.of(Class.forName(className, false, code.loader));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /** A plugin may have such a folder for its own use, so only its author is told. */
  private void warnOfStrayOverrides() {
    contents.ownFiles().stream()
        .filter(path -> ("/" + path).startsWith(PluginContents.OVERRIDES))
        .findFirst()
        .ifPresent(path -> warnings.add(Overrides.misplaced(path, contents)));
  }

  /** Packing a game keeps only the descriptor file, so it must say what the manifest says. */
  private void warnOfDescriptorMismatch() {
    Descriptor manifest = plugin.descriptor;
    try {
      for (Descriptor file : contents.archive.descriptors()) {
        if (file.id().equals(manifest.id())
            && !(file.dependencies()
                    .replace(" ", "")
                    .equals(manifest.dependencies().replace(" ", ""))
                && file.pluginClass().equals(manifest.pluginClass()))) {
          warnings.add(
              "Its plugin.properties does not repeat the manifest's Plugin-Dependencies and Plugin-Class,"
                  + " so they are lost when it is packed into a game's jar.");
        }
      }
    } catch (IOException | IllegalArgumentException malformed) {
      warnings.add("Its plugin.properties cannot be read: " + Reasons.of(malformed));
    }
  }
}
