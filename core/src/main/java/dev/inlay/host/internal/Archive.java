package dev.inlay.host.internal;

import dev.inlay.plugin.AssetRoot;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a jar or a folder of classes holds.
 *
 * @param files the paths of all its files
 * @param texts the content of its service files and plugin descriptors, by path
 * @param root how to read its files as assets
 */
record Archive(Set<String> files, Map<String, String> texts, AssetRoot root) {
  /** Holds a folder for each plugin, named by its id, which packing a game leaves intact. */
  static final String PLUGIN_FOLDERS = "META-INF/inlay/";

  private static final String DESCRIPTOR = "/plugin.properties";
  private static final int LONGEST_TEXT = 1 << 20;

  private interface Opener {
    InputStream open(String path) throws IOException;
  }

  static Archive empty() {
    return new Archive(Set.of(), Map.of(), AssetRoot.memory(Map.of()));
  }

  static Archive of(JarFile jar, AssetRoot root) throws IOException {
    Set<String> files = new HashSet<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (!entry.isDirectory()) {
        files.add(entry.getName());
      }
    }
    return read(files, path -> jar.getInputStream(jar.getEntry(path)), root);
  }

  static Archive of(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      Set<String> files =
          all.filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
              .collect(Collectors.toSet());
      return read(
          files, path -> Files.newInputStream(folder.resolve(path)), AssetRoot.folder(folder));
    }
  }

  private static Archive read(Set<String> files, Opener opener, AssetRoot root) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String path : files) {
      if (path.startsWith(Providers.SERVICES)
          || path.equals(Providers.INDEX)
          || isDescriptor(path)
          || inPluginFolder(path).startsWith(Providers.SERVICE_COPIES, 1)) {
        texts.put(path, text(opener.open(path)));
      }
    }
    return new Archive(files, texts, root);
  }

  /** What follows the plugin's folder in this path, from the slash on; empty if it is in none. */
  static String inPluginFolder(String path) {
    int slash = path.startsWith(PLUGIN_FOLDERS) ? path.indexOf('/', PLUGIN_FOLDERS.length()) : -1;
    return slash < 0 ? "" : path.substring(slash);
  }

  private static boolean isDescriptor(String path) {
    return inPluginFolder(path).equals(DESCRIPTOR);
  }

  /** Reads and closes a small text file, in UTF-8 unless a byte-order mark says UTF-16. */
  static String text(InputStream file) throws IOException {
    try (file) {
      byte[] bytes = file.readNBytes(LONGEST_TEXT);
      int mark = bytes.length < 2 ? 0 : (bytes[0] & 255) << 8 | (bytes[1] & 255);
      Charset charset =
          mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      return new String(bytes, charset).replace("\ufeff", "");
    }
  }

  /**
   * The descriptor files that give an id, sorted by path.
   *
   * @throws IllegalArgumentException if one has a malformed escape
   */
  List<Descriptor> descriptors() throws IOException {
    List<Descriptor> descriptors = new ArrayList<>();
    for (Map.Entry<String, String> file : texts.entrySet()) {
      if (isDescriptor(file.getKey())) {
        Properties properties = new Properties();
        properties.load(new StringReader(file.getValue()));
        Descriptor descriptor = Descriptor.of(properties);
        if (!descriptor.id().isEmpty()) {
          descriptors.add(descriptor);
        }
      }
    }
    return descriptors;
  }
}
