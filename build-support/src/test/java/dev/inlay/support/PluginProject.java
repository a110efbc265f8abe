package dev.inlay.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A plugin's sources and files, which become a jar laid out as the starter projects lay theirs out.
 * Its classes are in a package that says nothing of its id, and are on no test's class path.
 */
public final class PluginProject {
  private static final String SERVICES = "META-INF/services/";
  private static final String INDEX = "META-INF/extensions.idx";
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager CLASS_PATH =
      COMPILER.getStandardFileManager(null, null, UTF_8);
  private static final Map<String, Map<String, byte[]>> COMPILED = new ConcurrentHashMap<>();

  private final String id;
  private final String packageName;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final Map<String, String> lists = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final List<String> imports = new ArrayList<>();
  private final List<String> missingClasses = new ArrayList<>();
  private boolean copiesServiceFiles = true;

  /** A plugin of version 1.0.0 with nothing in it yet. */
  public PluginProject(String id) {
    this.id = id;
    packageName = "made.by" + id.replace("-", "");
    with("Id", id).with("Version", "1.0.0");
  }

  /** Sets {@code Plugin-}key in the manifest, and the same in the descriptor file. */
  public PluginProject with(String key, String value) {
    facts.put(key, value);
    return this;
  }

  /** Adds imports, such as {@code dev.inlay.*}, to every class. */
  public PluginProject importing(String... names) {
    imports.addAll(List.of(names));
    return this;
  }

  /**
   * Adds a public type. {@code declaration} is its source from {@code class} or an annotation on.
   */
  public PluginProject type(String name, String declaration) {
    sources.put(name, declaration.replaceFirst("\\b(class|interface) " + name, "public $0"));
    return this;
  }

  /** Adds a class, and names it in a service file. */
  public PluginProject service(String fileName, String name, String declaration) {
    lists.merge(SERVICES + fileName, className(name) + "\n", String::concat);
    return type(name, declaration);
  }

  /** Adds a class, and names it in PF4J's index. */
  public PluginProject indexed(String name, String declaration) {
    lists.merge(INDEX, className(name) + "\n", String::concat);
    return type(name, declaration);
  }

  /** Adds an {@code EngineExtension} that runs these statements, which may use {@code engine}. */
  public PluginProject install(String statements) {
    String name = "Gameplay" + sources.size();
    return service(
        "dev.inlay.EngineExtension",
        name,
        "class %s implements dev.inlay.EngineExtension { public void install(dev.inlay.Engine engine) { %s } }"
            .formatted(name, statements));
  }

  /** Adds a type that is compiled against but left out of the jar, as another plugin's would be. */
  public PluginProject absentType(String name, String declaration) {
    missingClasses.add(className(name).replace('.', '/') + ".class");
    return type(name, declaration);
  }

  public PluginProject file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  public PluginProject file(String path, byte[] content) {
    files.put(path, content);
    return this;
  }

  /** Adds a replacement for one of the game's files. */
  public PluginProject override(String path, String text) {
    return override(path, text.getBytes(UTF_8));
  }

  public PluginProject override(String path, byte[] content) {
    return file(ownFolder() + "overrides/" + path, content);
  }

  /** Leaves out the copies of the service files, as plugins for release 0.1.0 did. */
  public PluginProject withoutServiceCopies() {
    copiesServiceFiles = false;
    return this;
  }

  public String className(String simpleName) {
    return packageName + "." + simpleName;
  }

  private String ownFolder() {
    return "META-INF/inlay/" + id + "/";
  }

  /** Writes the plugin's own jar into a folder. */
  public Path writeInto(Path folder) throws IOException {
    Map<String, byte[]> entries = entries();
    entries.put(
        "META-INF/MANIFEST.MF",
        ("Manifest-Version: 1.0\n" + facts("Plugin-%s: %s\n", false)).getBytes(UTF_8));
    return zip(Files.createDirectories(folder).resolve(id + ".jar"), entries);
  }

  /**
   * Packs plugins into one jar with no manifest. Unless lists are merged, the first one's is kept.
   */
  public static Path pack(Path jar, boolean mergeLists, List<PluginProject> plugins)
      throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (PluginProject plugin : plugins) {
      plugin
          .entries()
          .forEach(
              (path, content) ->
                  entries.merge(
                      path,
                      content,
                      (first, next) ->
                          mergeLists && plugin.lists.containsKey(path)
                              ? (new String(first, UTF_8) + new String(next, UTF_8)).getBytes(UTF_8)
                              : first));
    }
    return zip(jar, entries);
  }

  private String facts(String format, boolean lowerCase) {
    return facts.entrySet().stream()
        .map(
            fact ->
                format.formatted(
                    lowerCase ? fact.getKey().toLowerCase(Locale.ROOT) : fact.getKey(),
                    fact.getValue()))
        .collect(Collectors.joining());
  }

  private Map<String, byte[]> entries() {
    Map<String, byte[]> entries = new TreeMap<>(files);
    if (!sources.isEmpty()) {
      entries.putAll(COMPILED.computeIfAbsent(packageName + imports + sources, key -> compile()));
    }
    missingClasses.forEach(entries::remove);
    lists.forEach(
        (path, list) -> {
          entries.put(path, list.getBytes(UTF_8));
          if (copiesServiceFiles && path.startsWith(SERVICES)) {
            entries.put(path.replace("META-INF/", ownFolder()), list.getBytes(UTF_8));
          }
        });
    entries.putIfAbsent(
        ownFolder() + "plugin.properties", facts("plugin.%s=%s\n", true).getBytes(UTF_8));
    return entries;
  }

  private Map<String, byte[]> compile() {
    String header =
        "package "
            + packageName
            + ";"
            + imports.stream().map(name -> "import " + name + ";").collect(Collectors.joining());
    List<JavaFileObject> units = new ArrayList<>();
    sources.forEach((name, text) -> units.add(new Source(name, header + text)));
    Map<String, byte[]> classes = new TreeMap<>();
    JavaFileManager inMemory =
        new ForwardingJavaFileManager<>(CLASS_PATH) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location place, String name, JavaFileObject.Kind kind, FileObject source) {
            return new Output(name.replace('.', '/') + ".class", classes);
          }
        };
    StringWriter errors = new StringWriter();
    if (!COMPILER.getTask(errors, inMemory, null, List.of("-proc:none"), null, units).call()) {
      throw new IllegalStateException("The plugin " + id + " does not compile: " + errors);
    }
    return classes;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String name, String text) {
      super(URI.create("memory:///" + name + ".java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return text;
    }
  }

  private static final class Output extends SimpleJavaFileObject {
    private final String path;
    private final Map<String, byte[]> classes;

    Output(String path, Map<String, byte[]> classes) {
      super(URI.create("memory:///" + path), Kind.CLASS);
      this.path = path;
      this.classes = classes;
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          classes.put(path, toByteArray());
        }
      };
    }
  }

  /** Writes the files with an entry for each folder, as Maven and Gradle do. */
  private static Path zip(Path jar, Map<String, byte[]> entries) throws IOException {
    Set<String> paths = new TreeSet<>(entries.keySet());
    for (String path : entries.keySet()) {
      for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
        paths.add(path.substring(0, slash + 1));
      }
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String path : paths) {
        out.putNextEntry(new ZipEntry(path));
        out.write(entries.getOrDefault(path, new byte[0]));
      }
    }
    return jar;
  }
}
