package dev.inlay.host.internal;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.internal.Selectable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Which classes and files of an archive are one plugin's. */
final class PluginContents {
  static final String OVERRIDES = "/overrides/";

  final Archive archive;
  final Providers providers;

  /** Whether the archive may hold the game and other plugins too. */
  final boolean packed;

  private final String id;

  /** The classes by which a packed plugin's packages are known. */
  private final Set<String> knownClasses;

  private PluginContents(
      Descriptor descriptor, Archive archive, Providers providers, boolean packed) {
    this.archive = archive;
    this.providers = providers;
    this.packed = packed;
    id = descriptor.id();
    knownClasses = providers.classNames();
    if (!descriptor.pluginClass().isEmpty()) {
      knownClasses.add(descriptor.pluginClass());
    }
  }

  /** A plugin that has a jar to itself. */
  static PluginContents whole(Descriptor descriptor, Archive archive) {
    return new PluginContents(descriptor, archive, Providers.in(archive), false);
  }

  /** A plugin that is known only by its descriptor file, as in a game packed into one jar. */
  static PluginContents packed(Descriptor descriptor, Archive archive) {
    return new PluginContents(
        descriptor, archive, Providers.copiedIn(archive, descriptor.id()), true);
  }

  static String resourceOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  boolean declares(String className) {
    return knownClasses.contains(className);
  }

  boolean declaresAnyClass() {
    return !knownClasses.isEmpty();
  }

  boolean holds(String className) {
    if (!archive.files().contains(resourceOf(className))) {
      return false;
    }
    return !packed || knownClasses.stream().anyMatch(known -> isInPackageOf(known, className));
  }

  private static boolean isInPackageOf(String known, String className) {
    int dot = known.lastIndexOf('.');
    return dot > 0 && className.startsWith(known.substring(0, dot + 1));
  }

  /**
   * Takes an extension class as this packed plugin's if it is in one of the plugin's packages, or
   * if a part of its name is the plugin's id, and says whether it did.
   */
  boolean adopt(String className) {
    boolean fits =
        holds(className)
            || (packed
                && archive.files().contains(resourceOf(className))
                && Arrays.stream(className.split("[.$]"))
                    .anyMatch(part -> letters(part).equals(letters(id))));
    if (fits) {
      knownClasses.add(className);
    }
    return fits;
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
  }

  String overridesFolder() {
    return Archive.PLUGIN_FOLDERS + id + OVERRIDES;
  }

  /** The paths of the game's files that the plugin replaces. */
  Set<String> overrides() {
    String folder = overridesFolder();
    Set<String> paths = new TreeSet<>();
    for (String path : archive.files()) {
      if (path.startsWith(folder) && isAsset(path)) {
        paths.add(path.substring(folder.length()));
      }
    }
    return paths;
  }

  /**
   * The plugin's own assets. Of a shared archive, those are the ones in a folder named by its id.
   */
  Set<String> ownFiles() {
    String folder = packed ? id + "/" : "";
    Set<String> paths = new TreeSet<>();
    for (String path : archive.files()) {
      if (path.startsWith(folder) && !path.startsWith("META-INF/") && isAsset(path)) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** Replacements in a folder that is not named by the plugin's id, as after a slip in either. */
  Set<String> overridesUnderAnotherId() {
    Set<String> paths = new TreeSet<>();
    for (String path : packed ? Set.<String>of() : archive.files()) {
      if (Archive.inPluginFolder(path).startsWith(OVERRIDES)
          && !path.startsWith(overridesFolder())) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** Leaves out classes, and what macOS and Windows leave in folders. */
  private static boolean isAsset(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return !name.endsWith(".class")
        && !name.startsWith(PluginFolder.MACOS_METADATA)
        && !name.equals(".DS_Store")
        && !name.equals("Thumbs.db");
  }

  /** A root of these files, which must be some of the archive's, from this folder on. */
  AssetRoot rootOf(String folder, Set<String> paths) {
    return ((Selectable) archive.root()).select(folder, paths);
  }
}
