package dev.inlay.plugin;

import dev.inlay.plugin.internal.BuildOutput;
import dev.inlay.plugin.internal.Selectable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Assets among a class loader's resources. */
final class ClassPathRoot extends AssetRoot implements BuildOutput, Selectable {
  private static final Pattern BUILD_OUTPUT =
      Pattern.compile(
          "(.*)/(target/(?:test-)?classes|build/resources/(?:main|test)|(?:target|build/libs)/[^/]+\\.jar)");

  private final ClassLoader loader;
  private final String prefix;
  private final Set<Path> indexedJars = new HashSet<>();
  private final NavigableSet<String> assetsInJars = new TreeSet<>();
  private final Map<Path, ZipRoot> jars = new ConcurrentHashMap<>();
  private boolean searched;

  ClassPathRoot(ClassLoader loader, String folder) {
    this.loader = loader;
    String path =
        AssetPaths.normalize("/" + AssetPaths.normalize(folder).replaceFirst("^/+", ""))
            .substring(1);
    this.prefix = path.isEmpty() ? "" : path + "/";
  }

  @Override
  Optional<Entry> find(String path) throws IOException {
    URL url = loader.getResource(prefix + path);
    if (url == null) {
      return Optional.empty();
    }
    Optional<Path> container = containerOf(url);
    if (container.isEmpty()) {
      return Optional.of(new Streamed(url));
    } else if (url.getProtocol().equals("jar")) {
      return jars.computeIfAbsent(container.get(), ZipRoot::new).find(prefix + path);
    }
    return container
        .filter(Files::isRegularFile)
        .map(file -> new FolderRoot.DiskEntry(file, folderHolding(file, path)));
  }

  /** The class path's folder from which this path leads to the file. */
  private static Path folderHolding(Path file, String path) {
    // A custom loader may keep a resource under another name.
    int depth = file.endsWith(path) ? Path.of(path).getNameCount() : 1;
    return file.resolve("../".repeat(depth)).normalize();
  }

  @Override
  List<Path> folders() {
    return loader.resources(prefix).flatMap(url -> containerOf(url).stream()).toList();
  }

  @Override
  List<String> list(String folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (URL url : Collections.list(loader.getResources(prefix + folder))) {
      Optional<Path> container = containerOf(url);
      if (container.isPresent() && Files.isDirectory(container.get())) {
        names.addAll(new FolderRoot(container.get(), true).list(""));
      } else if (container.isPresent() && url.getProtocol().equals("jar")) {
        index(container.get());
      }
    }
    names.addAll(listInJars(folder));
    return names;
  }

  private synchronized List<String> listInJars(String folder) throws IOException {
    if (!searched) {
      // A jar need have no entries for its folders and never has one for its top.
      for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        Optional<Path> jar = containerOf(url);
        if (jar.isPresent() && url.getProtocol().equals("jar")) {
          index(jar.get());
        }
      }
      searched = true;
    }
    return childrenOf(prefix + folder, assetsInJars);
  }

  /** Jars on a class path do not change, so each is listed once. */
  private synchronized void index(Path jar) throws IOException {
    if (indexedJars.add(jar)) {
      new ZipRoot(jar)
          .paths().stream()
              .filter(path -> path.startsWith(prefix) && !path.endsWith(".class"))
              .forEach(assetsInJars::add);
    }
  }

  @Override
  public List<Path> sourceFolders() {
    Set<Path> sources = new LinkedHashSet<>();
    for (String resource : List.of("", "META-INF/MANIFEST.MF")) {
      loader
          .resources(resource)
          .flatMap(url -> containerOf(url).stream())
          .forEach(output -> sourceOf(output).ifPresent(sources::add));
    }
    return sources.stream()
        .map(folder -> folder.resolve(prefix))
        .filter(Files::isDirectory)
        .toList();
  }

  private static Optional<Path> sourceOf(Path output) {
    Matcher built = BUILD_OUTPUT.matcher(output.toString().replace('\\', '/'));
    return built.matches()
        ? Optional.of(
            Path.of(
                built.group(1),
                "src",
                built.group(2).matches(".*/test(-classes)?") ? "test" : "main",
                "resources"))
        : Optional.empty();
  }

  /** The file that a URL names or the jar that it points into, unless a custom loader made it. */
  private static Optional<Path> containerOf(URL url) {
    String text = url.toString();
    int inside = text.indexOf("!/");
    if (text.startsWith("jar:file:") && inside > 0 && inside == text.lastIndexOf("!/")) {
      text = text.substring("jar:".length(), inside);
    }
    try {
      return text.startsWith("file:")
          ? Optional.of(Path.of(new URI(text.replace(" ", "%20"))))
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return Optional.empty();
    }
  }

  @Override
  public AssetRoot select(String folder, Collection<String> paths) {
    return new SelectedRoot(this, folder, paths);
  }

  @Override
  String describe(String path) {
    return prefix + path + " on the class path";
  }

  @Override
  Optional<Path> onDisk(String path) {
    return Optional.ofNullable(loader.getResource(prefix + path))
        .filter(url -> url.getProtocol().equals("file"))
        .flatMap(ClassPathRoot::containerOf);
  }

  @Override
  public String toString() {
    return prefix.isEmpty() ? "the class path" : describe("");
  }

  private record Streamed(URL url) implements Entry {
    @Override
    public long size() {
      return -1;
    }

    @Override
    public InputStream open() throws IOException {
      URLConnection connection = url.openConnection();
      // A cached connection would hold its jar open for good.
      connection.setUseCaches(false);
      return connection.getInputStream();
    }
  }
}
