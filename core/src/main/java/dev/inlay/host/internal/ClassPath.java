package dev.inlay.host.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The plugins and extensions that came as dependencies. */
final class ClassPath {
  private static final String DESCRIPTORS = "META-INF/inlay";
  private static final String DESCRIPTOR = "/plugin.properties";

  private final ClassLoader loader;
  private final Map<String, Candidate> byId = new LinkedHashMap<>();
  private final Map<String, Candidate> byContainer = new LinkedHashMap<>();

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

  List<Candidate> plugins() {
    return List.copyOf(byId.values());
  }

  /** The classes that lists with this resource name declare. */
  List<String> declaredIn(String resource) {
    try {
      List<String> names = new ArrayList<>();
      for (URL list : Collections.list(loader.getResources(resource))) {
        names.addAll(Providers.classNames(open(list)));
      }
      return names;
    } catch (IOException failure) {
      throw new UncheckedIOException(resource + " cannot be read from the class path.", failure);
    }
  }

  boolean has(String className) {
    return loader.getResource(resourceOf(className)) != null;
  }

  /** The plugin whose own jar holds this class. */
  Optional<Candidate> ownerOf(String className) {
    String resource = resourceOf(className);
    return Optional.ofNullable(loader.getResource(resource))
        .map(url -> byContainer.get(containerOf(url, resource)));
  }

  private static String resourceOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  private static String containerOf(URL url, String resource) {
    String text = url.toString();
    return text.endsWith(resource) ? text.substring(0, text.length() - resource.length()) : text;
  }

  private void readManifests() throws IOException {
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      try (InputStream in = open(url)) {
        add(Descriptor.of(mainSectionOf(in)))
            .ifPresent(plugin -> byContainer.put(containerOf(url, JarFile.MANIFEST_NAME), plugin));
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
    for (URL folder : Collections.list(loader.getResources(DESCRIPTORS + "/"))) {
      for (String resource : descriptorsIn(folder)) {
        URL url = loader.getResource(resource);
        if (url != null) {
          try (Reader in = new InputStreamReader(open(url), UTF_8)) {
            Properties properties = new Properties();
            properties.load(in);
            add(Descriptor.of(properties));
          }
        }
      }
    }
  }

  private static List<String> descriptorsIn(URL folder) throws IOException {
    if (folder.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(DESCRIPTORS + "/") && name.endsWith(DESCRIPTOR))
            .sorted()
            .toList();
      }
    } else if (!folder.getProtocol().equals("file")) {
      return List.of();
    }
    try (Stream<Path> ids = Files.list(Path.of(folder.toURI()))) {
      return ids.map(id -> DESCRIPTORS + "/" + id.getFileName() + DESCRIPTOR).sorted().toList();
    } catch (URISyntaxException notEscaped) {
      throw new IOException(notEscaped);
    }
  }

  private Optional<Candidate> add(Descriptor descriptor) {
    return descriptor.id().isEmpty()
        ? Optional.empty()
        : Optional.of(
            byId.computeIfAbsent(
                descriptor.id(), id -> new Candidate(descriptor, null, Providers.NONE)));
  }

  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached connection would hold its jar open for good.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
