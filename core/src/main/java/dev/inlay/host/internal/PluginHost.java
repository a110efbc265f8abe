package dev.inlay.host.internal;

import dev.inlay.host.PluginInfo;
import dev.inlay.host.Plugins;
import dev.inlay.plugin.Importer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pf4j.DefaultPluginStatusProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One registry over the class path and the plugins folder, which keeps each plugin's faults to
 * itself.
 */
public final class PluginHost implements Plugins, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PluginHost.class);

  private final Path folder;
  private final ClassPath classPath;
  private final List<Candidate> found = new ArrayList<>();
  private final Set<Candidate> reported = new LinkedHashSet<>();
  private final List<Running> running = new ArrayList<>();
  // Extension classes of the game itself, or of a plugin that was packed into its jar.
  private final Map<String, Running> unowned = new LinkedHashMap<>();
  private boolean closed;

  private PluginHost(Path folder, ClassLoader loader) {
    this.folder = folder.toAbsolutePath().normalize();
    this.classPath = new ClassPath(loader);
  }

  /**
   * Starts the plugins of the current thread's class path and of the folder, which need not exist.
   */
  public static PluginHost open(Path folder) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return open(
        folder, loader == null ? PluginHost.class.getClassLoader() : loader, Versions.engine());
  }

  static PluginHost open(Path folder, ClassLoader loader, String engineVersion) {
    PluginHost host = new PluginHost(folder, loader);
    host.startClassPath();
    host.startFolder(engineVersion);
    host.extensions(Importer.class);
    return host;
  }

  private void startClassPath() {
    for (Candidate plugin : classPath.plugins()) {
      Running code = new Running(plugin, classPath.loader());
      found.add(plugin);
      running.add(code);
      code.start();
    }
  }

  private void startFolder(String engineVersion) {
    List<Candidate> jars = PluginFolder.scan(folder);
    if (jars.isEmpty()) {
      return;
    }
    found.addAll(jars);
    boolean filtered =
        Files.exists(folder.resolve("disabled.txt")) || Files.exists(folder.resolve("enabled.txt"));
    Predicate<String> disabled =
        filtered ? new DefaultPluginStatusProvider(folder)::isPluginDisabled : id -> false;
    Admission admission = new Admission(classPath, jars, engineVersion, disabled);
    JarLoading loading = new JarLoading(folder, classPath.loader());
    for (Candidate plugin : admission.order()) {
      admission.checkDependencies(plugin);
      if (plugin.isStarted()) {
        Running code = new Running(plugin, loading.load(plugin, admission.linkedJars(plugin)));
        running.add(code);
        code.start();
        // Made now, so that a plugin which cannot serve is known before others rely on it.
        plugin
            .providers
            .enginePoints()
            .forEach(point -> pointNamed(point).ifPresent(type -> provided(code, type)));
      }
    }
  }

  /** Empty for a point that a later engine has and this one lacks. */
  private Optional<Class<?>> pointNamed(String name) {
    try {
      return Optional.of(Class.forName(name, false, classPath.loader()));
    } catch (ClassNotFoundException | LinkageError unknown) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized List<PluginInfo> all() {
    List<PluginInfo> all = new ArrayList<>(found);
    unowned.values().stream()
        .map(code -> code.plugin)
        .filter(plugin -> !plugin.isStarted())
        .forEach(all::add);
    return List.copyOf(all);
  }

  @Override
  public synchronized <T> List<T> extensions(Class<T> point) {
    if (closed) {
      throw new IllegalStateException("The engine is closed, and its plugins with it.");
    }
    List<T> extensions = new ArrayList<>();
    Set<String> names =
        new LinkedHashSet<>(classPath.declaredIn(Providers.SERVICES + point.getName()));
    classPath.declaredIn(Providers.INDEX).stream()
        .filter(name -> ownerOf(name).implementsPoint(name, point))
        .forEach(names::add);
    for (String name : names) {
      Running owner = ownerOf(name);
      if (owner.plugin.isStarted()) {
        owner.extension(name, point).ifPresent(extensions::add);
      }
    }
    running.forEach(code -> extensions.addAll(provided(code, point)));
    reportNewProblems();
    return List.copyOf(extensions);
  }

  /**
   * Starts each extension for a point. An exception fails its plugin and the rest go on, but one
   * from the game's own extension reaches the caller, as from any other callback of the game.
   */
  public synchronized <T> void start(Class<T> point, Consumer<? super T> starter) {
    for (T extension : extensions(point)) {
      running.stream()
          .filter(code -> code.made(extension))
          .findFirst()
          .ifPresentOrElse(
              code -> code.startExtension(() -> starter.accept(extension)),
              () -> starter.accept(extension));
    }
    reportNewProblems();
  }

  private Running ownerOf(String className) {
    return classPath
        .ownerOf(className)
        .flatMap(plugin -> running.stream().filter(code -> code.plugin.equals(plugin)).findFirst())
        .orElseGet(
            () ->
                unowned.computeIfAbsent(
                    className,
                    name ->
                        new Running(
                            new Candidate(Descriptor.named(name), null, Providers.NONE),
                            classPath.loader())));
  }

  /** All of a jar's extensions for a point, or none if any of them fails. */
  private static <T> List<T> provided(Running code, Class<T> point) {
    if (!code.plugin.isStarted()) {
      return List.of();
    }
    Providers providers = code.plugin.providers;
    Set<String> names = new LinkedHashSet<>(providers.of(point.getName()));
    providers.indexed().stream()
        .filter(name -> code.implementsPoint(name, point))
        .forEach(names::add);
    List<T> made = names.stream().flatMap(name -> code.extension(name, point).stream()).toList();
    return code.plugin.isStarted() ? made : List.of();
  }

  @Override
  public Path folder() {
    return folder;
  }

  /** Stops the plugins, last started first, and releases their jars. */
  @Override
  public synchronized void close() {
    closed = true;
    while (!running.isEmpty()) {
      running.remove(running.size() - 1).close();
    }
    reportNewProblems();
  }

  private void reportNewProblems() {
    List<Candidate> all = new ArrayList<>(found);
    unowned.values().forEach(code -> all.add(code.plugin));
    for (Candidate plugin : all) {
      if (!plugin.isStarted() && reported.add(plugin)) {
        LOG.warn("Plugin {}: {}", plugin, plugin.reason().orElseThrow());
      }
    }
  }
}
