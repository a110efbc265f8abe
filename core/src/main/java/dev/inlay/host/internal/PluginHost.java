package dev.inlay.host.internal;

import dev.inlay.host.PluginInfo;
import dev.inlay.host.Plugins;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.NoiseProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
  private final PluginValidation validation;
  private final LoadOrder order;
  private final List<DiscoveredPlugin> found = new ArrayList<>();
  private final List<String> folderWarnings = new ArrayList<>();

  /** In load order. */
  private final List<LoadedPlugin> loaded = new ArrayList<>();

  /** One entry for each extension class on the class path that is no plugin's, but the game's. */
  private final Map<String, LoadedPlugin> ofTheGame = new LinkedHashMap<>();

  /** Once plugins are installed, it is too late to refuse one because another has failed. */
  private boolean installed;

  private boolean closed;

  private PluginHost(Path folder, ClassLoader loader) {
    this.folder = folder.toAbsolutePath().normalize();
    classPath = new ClassPath(loader);
    validation = new PluginValidation(classPath);
    order = new LoadOrder(validation);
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
    host.discover(engineVersion);
    if (!host.found.isEmpty()) {
      host.startAll();
    }
    host.extensions(Importer.class);
    return host;
  }

  private void discover(String engineVersion) {
    found.addAll(classPath.plugins());
    List<DiscoveredPlugin> jars = PluginFolder.scan(folder);
    if (!jars.isEmpty()) {
      found.addAll(jars);
      boolean filtered =
          Files.exists(folder.resolve("disabled.txt"))
              || Files.exists(folder.resolve("enabled.txt"));
      validation.checkJars(
          jars,
          engineVersion,
          filtered ? new DefaultPluginStatusProvider(folder)::isPluginDisabled : id -> false);
    }
  }

  private void startAll() {
    for (String problem : order.read(folder, found)) {
      folderWarnings.add(problem);
      LOG.warn("{}", problem);
    }
    PluginJarLoader jars = null;
    for (DiscoveredPlugin plugin : order.sort(found)) {
      validation.checkDependencies(plugin);
      if (!plugin.isStarted()) {
        continue;
      }
      if (plugin.isOnClassPath()) {
        start(new LoadedPlugin(plugin, classPath.loader(), validation));
      } else {
        jars = jars == null ? new PluginJarLoader(folder, classPath.loader()) : jars;
        start(new LoadedPlugin(plugin, jars.load(plugin, linkedJars(plugin)), validation));
      }
    }
  }

  /** The ids of the folder's plugins whose classes this one may see. */
  private List<String> linkedJars(DiscoveredPlugin plugin) {
    List<String> usable = validation.usableDependencies(plugin);
    return usable.stream()
        .filter(
            id ->
                loaded.stream()
                    .anyMatch(code -> !code.plugin.isOnClassPath() && code.plugin.id().equals(id)))
        .toList();
  }

  private void start(LoadedPlugin code) {
    loaded.add(code);
    code.start();
    if (!code.plugin.isOnClassPath() || isNeeded(code.plugin)) {
      // Made now, so that a plugin which cannot serve is known before others rely on it.
      Providers providers = code.plugin.contents.providers;
      for (String name : providers.enginePoints()) {
        pointNamed(name).ifPresent(point -> code.extensions(point, providers.of(name), List.of()));
      }
    }
  }

  private boolean isNeeded(DiscoveredPlugin plugin) {
    for (DiscoveredPlugin other : found) {
      if (!other.needs.isEmpty() && other.dependsOn(plugin)) {
        return true;
      }
    }
    return false;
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
    for (LoadedPlugin code : ofTheGame.values()) {
      if (!code.plugin.isStarted()) {
        all.add(code.plugin);
      }
    }
    return List.copyOf(all);
  }

  @Override
  public synchronized <T> List<T> extensions(Class<T> point) {
    List<T> extensions = new ArrayList<>();
    for (List<T> ofOnePlugin : extensionsByPlugin(point).values()) {
      extensions.addAll(ofOnePlugin);
    }
    return byOrdinal(extensions);
  }

  private static <T> List<T> byOrdinal(List<T> extensions) {
    return extensions.size() < 2
        ? List.copyOf(extensions)
        : extensions.stream().sorted(Comparator.comparingInt(LoadedPlugin::ordinalOf)).toList();
  }

  /** The running plugins that have extensions for a point, in load order. */
  private <T> Map<LoadedPlugin, List<T>> extensionsByPlugin(Class<T> point) {
    if (closed) {
      throw new IllegalStateException("The engine is closed, and its plugins with it.");
    }
    Map<LoadedPlugin, List<String>> listed = byOwner(Providers.SERVICES + point.getName());
    Map<LoadedPlugin, List<String>> indexed = byOwner(Providers.INDEX);
    for (LoadedPlugin code : loaded) {
      Providers own = code.plugin.contents.providers;
      if (!code.plugin.isOnClassPath()) {
        listed.put(code, own.of(point.getName()));
        indexed.put(code, own.indexed());
      } else if (code.plugin.contents.packed) {
        warnOfUnmerged(code.plugin, point, listed.getOrDefault(code, List.of()));
      }
    }
    Set<LoadedPlugin> providers = new LinkedHashSet<>(listed.keySet());
    providers.addAll(indexed.keySet());
    Map<LoadedPlugin, List<T>> made = new LinkedHashMap<>();
    for (LoadedPlugin code : inLoadOrder(providers)) {
      List<T> extensions =
          code.extensions(
              point, listed.getOrDefault(code, List.of()), indexed.getOrDefault(code, List.of()));
      if (!extensions.isEmpty()) {
        made.put(code, extensions);
      }
      if (!code.plugin.isStarted() && !installed) {
        stopEndedPlugins();
      }
    }
    return made;
  }

  /** The classes that the class path's lists of this name declare, by whose they are. */
  private Map<LoadedPlugin, List<String>> byOwner(String resource) {
    Map<LoadedPlugin, List<String>> names = new LinkedHashMap<>();
    for (String name : classPath.declaredIn(resource)) {
      DiscoveredPlugin owner =
          classPath.ownerOf(name, resource.equals(Providers.INDEX)).orElse(null);
      // A plugin that was refused has no entry.
      LoadedPlugin code = owner == null ? ofTheGame(name) : codeOf(owner);
      if (code != null) {
        names.putIfAbsent(code, new ArrayList<>());
        names.get(code).add(name);
      }
    }
    return names;
  }

  private LoadedPlugin ofTheGame(String className) {
    return ofTheGame.computeIfAbsent(
        className,
        name ->
            new LoadedPlugin(
                DiscoveredPlugin.placeholder(name, null), classPath.loader(), validation));
  }

  private @Nullable LoadedPlugin codeOf(PluginInfo plugin) {
    for (LoadedPlugin code : loaded) {
      if (code.plugin.equals(plugin)) {
        return code;
      }
    }
    return null;
  }

  /**
   * The class path's plugins come before the folder's, unless dependencies or the order file say
   * otherwise.
   */
  private List<LoadedPlugin> inLoadOrder(Collection<LoadedPlugin> given) {
    List<LoadedPlugin> sorted = new ArrayList<>();
    for (LoadedPlugin code : given) {
      if (code.plugin.isOnClassPath()) {
        sorted.add(code);
      }
    }
    for (LoadedPlugin code : given) {
      if (!code.plugin.isOnClassPath()) {
        sorted.add(code);
      }
    }
    return applyDependencies(sorted);
  }

  private List<LoadedPlugin> applyDependencies(List<LoadedPlugin> wanted) {
    Map<DiscoveredPlugin, LoadedPlugin> byPlugin = new LinkedHashMap<>();
    for (LoadedPlugin code : wanted) {
      byPlugin.put(code.plugin, code);
    }
    List<LoadedPlugin> sorted = new ArrayList<>();
    for (DiscoveredPlugin plugin : order.sort(byPlugin.keySet())) {
      sorted.add(Objects.requireNonNull(byPlugin.get(plugin)));
    }
    return sorted;
  }

  private void warnOfUnmerged(DiscoveredPlugin plugin, Class<?> point, List<String> listed) {
    for (String name : plugin.contents.providers.of(point.getName())) {
      // A class that is not there was relocated, and is listed under its new name.
      if (!listed.contains(name) && classPath.has(name)) {
        plugin.warn(LoadHint.unmerged(point));
      }
    }
  }

  /**
   * Refuses the plugins that need one which has ended, and stops all of those, last started first.
   */
  private void stopEndedPlugins() {
    for (LoadedPlugin code : loaded) {
      validation.checkDependencies(code.plugin);
    }
    for (int i = loaded.size() - 1; i >= 0; i--) {
      if (!loaded.get(i).plugin.isStarted()) {
        loaded.get(i).stop();
      }
    }
  }

  /**
   * Installs each extension for a point, a plugin's after those of the plugins that it depends on.
   * An exception fails its plugin, whose installation is undone and whose dependents are refused.
   * One from the game's own extension reaches the caller, as from any other callback of the game.
   *
   * @param checkpoints gives a step that puts the engine back as it is at that moment
   */
  public synchronized <T> void install(
      Class<T> point, Consumer<? super T> installer, Supplier<Runnable> checkpoints) {
    Map<LoadedPlugin, List<T>> extensions = extensionsByPlugin(point);
    List<LoadedPlugin> plugins = new ArrayList<>(extensions.keySet());
    if (!plugins.isEmpty()) {
      extensions.replaceAll((code, ofOnePlugin) -> byOrdinal(ofOnePlugin));
      plugins.sort(
          Comparator.comparingInt(
              code -> LoadedPlugin.ordinalOf(Objects.requireNonNull(extensions.get(code)).get(0))));
    }
    for (LoadedPlugin code : applyDependencies(plugins)) {
      List<T> ofOnePlugin = Objects.requireNonNull(extensions.get(code));
      if (ofTheGame.containsValue(code)) {
        ofOnePlugin.forEach(installer);
      } else if (code.plugin.isStarted()) {
        new Installation(code, checkpoints).run(ofOnePlugin, installer);
        stopEndedPlugins();
      }
    }
    installed = true;
  }

  /** The roots of the running plugins' own files, in load order. */
  public synchronized List<AssetRoot> ownFiles() {
    List<AssetRoot> roots = new ArrayList<>();
    for (LoadedPlugin code : loaded) {
      Set<String> paths = code.plugin.contents.ownFiles();
      if (code.plugin.isStarted() && !paths.isEmpty()) {
        roots.add(code.plugin.contents.rootOf("", paths));
      }
    }
    return roots;
  }

  /**
   * The running mods' replacements for the game's files, the layer that wins first.
   *
   * @param allowed the files and folders that may be replaced; an empty path allows all
   */
  public synchronized List<OverrideLayer> overrides(List<String> allowed) {
    return loaded.isEmpty() ? List.of() : new Overrides(allowed, order).layers(loaded);
  }

  /** Warns of the replacements that are not allowed, or that lose to another mod's. */
  public synchronized void reportOverrides(List<String> allowed) {
    if (!loaded.isEmpty()) {
      new Overrides(allowed, order).report(loaded);
    }
  }

  /**
   * Adds to an exception the name of the plugin whose callback it escaped from, if there is one.
   */
  public synchronized void nameThrower(Throwable failure) {
    new Attribution(loaded).nameThrower(failure);
  }

  /** Whether an exception has been given the name of a plugin. */
  public static boolean namesAPlugin(Throwable failure) {
    return Attribution.isNamed(failure);
  }

  /** The plugin whose code made the current call to the engine; empty if the game's did. */
  synchronized Optional<DiscoveredPlugin> caller() {
    return loaded.isEmpty() ? Optional.empty() : new Attribution(loaded).caller();
  }

  /** What one of {@link #all} adds; nothing unless it is running. */
  public synchronized PluginSummary summarize(PluginInfo plugin) {
    LoadedPlugin code = codeOf(plugin);
    if (code != null) {
      List<Importer<?>> importers = new ArrayList<>();
      extensionsByPlugin(Importer.class).getOrDefault(code, List.of()).forEach(importers::add);
      List<NoiseProvider> noises =
          extensionsByPlugin(NoiseProvider.class).getOrDefault(code, List.of());
      if (plugin.isStarted()) {
        return new PluginInspection(code).summarize(importers, noises, isNeeded(code.plugin));
      }
    }
    return new PluginSummary(List.of(), List.of());
  }

  /** What is wrong in the plugins folder besides its jars. */
  public synchronized List<String> folderWarnings() {
    return List.copyOf(folderWarnings);
  }

  /**
   * Sentences on why a plugin's extension for this point may be missing; empty if nothing is known.
   */
  public synchronized String troubles(Class<?> point) {
    // Gives each packed plugin its classes, so that one which has none stands out.
    for (String name : PluginInspection.ENGINE_POINTS) {
      byOwner(Providers.SERVICES + name);
    }
    return LoadHint.troubles(all(), loaded, point);
  }

  @Override
  public Path folder() {
    return folder;
  }

  /** Stops the plugins, last started first, and releases their jars. */
  @Override
  public synchronized void close() {
    closed = true;
    for (int i = loaded.size() - 1; i >= 0; i--) {
      loaded.get(i).close();
    }
  }
}
