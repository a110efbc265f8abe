package dev.inlay.host.internal;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.internal.Reasons;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Finds the plugins folder and looks into its jars, without loading a class or changing a file. */
public final class PluginFolder {
  private static final List<String> ENGINE_CLASSES =
      List.of(
          "dev/inlay/plugin/Importer.class",
          "dev/inlay/Engine.class",
          "dev/inlay/level/Level.class");

  /** Begins the name of what macOS puts beside each file on a foreign disk or in an archive. */
  static final String MACOS_METADATA = "._";

  private static final int CLASS_HEADER = 8;
  private static final int CLASS_VERSION_OF_JAVA_0 = 44;

  private PluginFolder() {}

  /**
   * The folder {@code plugins} beside the jar that holds this class of the game, or in the working
   * directory while the class is in no jar. The system property {@code inlay.plugins} overrides
   * both.
   */
  public static Path beside(Class<?> gameClass) {
    String chosen = System.getProperty("inlay.plugins");
    if (chosen != null) {
      return Path.of(chosen).toAbsolutePath();
    }
    return jarOf(gameClass)
        .map(jar -> jar.resolveSibling("plugins"))
        .orElse(Path.of("plugins").toAbsolutePath());
  }

  /** As {@link #beside}, for the class that called this class of the engine. */
  public static Path besideCallerOf(Class<?> engineClass) {
    return beside(
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(new Caller(engineClass)));
  }

  /** A class and not a lambda, because every game runs this as it starts. */
  private static final class Caller implements Function<Stream<StackWalker.StackFrame>, Class<?>> {
    private final Class<?> callee;

    Caller(Class<?> callee) {
      this.callee = callee;
    }

    @Override
    public Class<?> apply(Stream<StackWalker.StackFrame> stack) {
      for (Iterator<StackWalker.StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
        Class<?> type = frames.next().getDeclaringClass();
        if (type != PluginFolder.class && type != callee) {
          return type;
        }
      }
      return callee;
    }
  }

  private static Optional<Path> jarOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    return Optional.of(pathOf(source.getLocation())).filter(Files::isRegularFile);
  }

  /** The file that a {@code file:} URL names. */
  static Path pathOf(URL file) {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      // Unlike Path, File accepts the slash that a URL has before a drive letter.
      return new File(file.getPath()).toPath();
    }
  }

  /** One plugin for each jar or zip, by file name. */
  static List<DiscoveredPlugin> scan(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> endsWith(file, ".jar") || endsWith(file, ".zip"))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith(MACOS_METADATA))
          .sorted()
          .map(PluginFolder::examine)
          .toList();
    } catch (IOException failure) {
      return List.of(
          refused(folder, "The plugins folder cannot be listed: " + Reasons.of(failure) + "."));
    }
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static DiscoveredPlugin examine(Path file) {
    if (!endsWith(file, ".jar") || !Files.isRegularFile(file)) {
      return refused(
          file, "It is not a jar file. Unpack it, and put the plugin's jar in the folder.");
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Archive archive = Archive.of(jar, AssetRoot.zip(file));
      Manifest manifest = jar.getManifest();
      Descriptor descriptor = manifest == null ? Descriptor.named("") : Descriptor.of(manifest);
      if (descriptor.id().isEmpty()) {
        List<Descriptor> described = archive.descriptors();
        if (described.size() != 1) {
          return refused(
              file,
              (manifest == null ? "It has no manifest" : "Its manifest has no Plugin-Id")
                  + ", so it is not a plugin. A plugin gives its id and version there, or in "
                  + Archive.PLUGIN_FOLDERS
                  + "ID/plugin.properties.");
        }
        descriptor = described.get(0);
      }
      DiscoveredPlugin plugin =
          new DiscoveredPlugin(descriptor, file, PluginContents.whole(descriptor, archive));
      if (ENGINE_CLASSES.stream().anyMatch(name -> jar.getEntry(name) != null)) {
        plugin.refuse(
            "It bundles its own copy of the Inlay API. Build it with that dependency's scope set to provided.");
      }
      checkJavaVersion(plugin, jar);
      return plugin;
    } catch (ZipException broken) {
      return refused(file, "It is not a jar, or is damaged or cut off. Copy or build it again.");
    } catch (IOException | IllegalArgumentException failure) {
      return refused(file, "It cannot be read: " + Reasons.of(failure) + ".");
    }
  }

  private static void checkJavaVersion(DiscoveredPlugin plugin, JarFile jar) throws IOException {
    int running = Runtime.version().feature();
    for (JarEntry entry : jar.stream().filter(PluginFolder::isLoadableClass).toList()) {
      try (InputStream in = jar.getInputStream(entry)) {
        byte[] header = in.readNBytes(CLASS_HEADER);
        int needed = header.length < CLASS_HEADER ? 0 : (header[7] & 255) - CLASS_VERSION_OF_JAVA_0;
        if (needed > running) {
          plugin.refuse(
              "It is built for Java "
                  + needed
                  + ", and this is Java "
                  + running
                  + ". Use a newer Java, or build it with release "
                  + running
                  + ".");
          return;
        }
      }
    }
  }

  private static boolean isLoadableClass(JarEntry entry) {
    String name = entry.getName();
    return name.endsWith(".class")
        && !name.startsWith("META-INF/")
        && !name.equals("module-info.class");
  }

  private static DiscoveredPlugin refused(Path file, String why) {
    DiscoveredPlugin plugin =
        DiscoveredPlugin.placeholder(String.valueOf(file.getFileName()), file);
    plugin.refuse(why);
    return plugin;
  }
}
