package dev.inlay.host.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.internal.Reasons;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The plugins and extensions that came as dependencies, or were packed into the game's jar. */
final class ClassPath {
  private final ClassLoader loader;
  private final Map<String, DiscoveredPlugin> byId = new LinkedHashMap<>();

  /** The jars and folders that have been listed, by their address. */
  private final Map<String, Archive> archives = new HashMap<>();

  ClassPath(ClassLoader loader) {
    this.loader = loader;
    try {
      readManifests();
      readDescriptorFiles();
    } catch (IOException failure) {
      throw new UncheckedIOException("The class path cannot be searched for plugins.", failure);
    }
  }

  ClassLoader loader() {
    return loader;
  }

  List<DiscoveredPlugin> plugins() {
    return List.copyOf(byId.values());
  }

  /** The classes that lists with this resource name declare. */
  List<String> declaredIn(String resource) {
    try {
      List<String> names = new ArrayList<>();
      for (URL list : Collections.list(loader.getResources(resource))) {
        names.addAll(Providers.entries(Archive.text(open(list))));
      }
      return names;
    } catch (IOException failure) {
      throw new UncheckedIOException(resource + " cannot be read from the class path.", failure);
    }
  }

  boolean has(String className) {
    return loader.getResource(PluginContents.resourceOf(className)) != null;
  }

  /**
   * The plugin that an extension class belongs to; empty for the game's own.
   *
   * @param indexed whether the class is from PF4J's index, of which a plugin keeps no copy
   */
  Optional<DiscoveredPlugin> ownerOf(String className, boolean indexed) {
    for (DiscoveredPlugin plugin : byId.values()) {
      if (plugin.contents.declares(className)) {
        return Optional.of(plugin);
      }
    }
    for (DiscoveredPlugin plugin : byId.values()) {
      PluginContents contents = plugin.contents;
      boolean hasCompleteList =
          contents.packed && !indexed && !contents.providers.byPoint().isEmpty();
      if (!hasCompleteList && contents.adopt(className)) {
        return Optional.of(plugin);
      }
    }
    return Optional.empty();
  }

  private void readManifests() throws IOException {
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      Descriptor descriptor;
      try (InputStream in = open(url)) {
        descriptor = Descriptor.of(mainSectionOf(in));
      }
      if (!descriptor.id().isEmpty()) {
        Archive archive = archiveAt(url);
        // A game that was packed by unpacking jars over each other keeps some plugin's manifest.
        add(descriptor, archive, descriptorsIn(archive).size() > 1);
      }
    }
  }

  /** What follows the first empty line describes single entries, and can be most of a manifest. */
  private static Manifest mainSectionOf(InputStream manifest) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(manifest, ISO_8859_1));
    StringBuilder main = new StringBuilder();
    for (String line; (line = lines.readLine()) != null && !line.isEmpty(); ) {
      main.append(line).append('\n');
    }
    return new Manifest(new ByteArrayInputStream(main.toString().getBytes(ISO_8859_1)));
  }

  /** A game packed into one jar keeps no plugin's manifest, but it does keep these files. */
  private void readDescriptorFiles() throws IOException {
    for (URL folder : Collections.list(loader.getResources(Archive.PLUGIN_FOLDERS))) {
      Archive archive = archiveAt(folder);
      for (Descriptor descriptor : descriptorsIn(archive)) {
        add(descriptor, archive, true);
      }
    }
  }

  private List<Descriptor> descriptorsIn(Archive archive) throws IOException {
    try {
      return archive.descriptors();
    } catch (IllegalArgumentException malformed) {
      String name = archive.root().toString();
      byId.computeIfAbsent(name, id -> DiscoveredPlugin.placeholder(id, null))
          .refuse("A plugin.properties in it cannot be read: " + Reasons.of(malformed));
      return List.of();
    }
  }

  /** The jar or folder that holds a resource which lies directly in {@code META-INF}. */
  private Archive archiveAt(URL resource) throws IOException {
    String address = resource.toString();
    String top = address.substring(0, Math.max(0, address.lastIndexOf("META-INF/")));
    Archive archive = archives.get(top);
    if (archive == null) {
      archive = list(resource);
      archives.put(top, archive);
    }
    return archive;
  }

  private Archive list(URL resource) throws IOException {
    if (resource.getProtocol().equals("file")) {
      return Archive.of(PluginFolder.pathOf(resource).resolve("../..").normalize());
    } else if (resource.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      URL file = connection.getJarFileURL();
      try (JarFile jar = connection.getJarFile()) {
        return Archive.of(
            jar,
            file.getProtocol().equals("file")
                ? AssetRoot.zip(PluginFolder.pathOf(file))
                : AssetRoot.classPath(loader, ""));
      }
    }
    return Archive.empty();
  }

  private void add(Descriptor descriptor, Archive archive, boolean packed) {
    if (!byId.containsKey(descriptor.id())) {
      PluginContents contents =
          packed
              ? PluginContents.packed(descriptor, archive)
              : PluginContents.whole(descriptor, archive);
      byId.put(descriptor.id(), new DiscoveredPlugin(descriptor, null, contents));
    }
  }

  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached connection would hold its jar open for good.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
