package dev.inlay.host.internal;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.NoiseProvider;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.pf4j.Plugin;
import org.pf4j.PluginWrapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one plugin's code. A failure in it becomes the plugin's reason and goes no further. */
final class LoadedPlugin {
  private static final Logger LOG = LoggerFactory.getLogger(PluginHost.class);

  final DiscoveredPlugin plugin;
  final ClassLoader loader;
  private final PluginValidation others;
  private final @Nullable PluginWrapper wrapper;
  private final Map<String, Object> instances = new HashMap<>();

  /** The extension classes that need an optional plugin which is absent. */
  private final Set<String> leftOut = new LinkedHashSet<>();

  private @Nullable Plugin lifecycle;

  /** A plugin on the class path. */
  LoadedPlugin(DiscoveredPlugin plugin, ClassLoader loader, PluginValidation others) {
    this.plugin = plugin;
    this.loader = loader;
    this.others = others;
    this.wrapper = null;
  }

  /** A jar with a class loader of its own. */
  LoadedPlugin(DiscoveredPlugin plugin, PluginWrapper wrapper, PluginValidation others) {
    this.plugin = plugin;
    this.loader = wrapper.getPluginClassLoader();
    this.others = others;
    this.wrapper = wrapper;
  }

  void start() {
    String name = plugin.descriptor.pluginClass();
    if (!name.isEmpty()) {
      try {
        Plugin made = construct(subclass(name, Plugin.class));
        made.start();
        lifecycle = made;
      } catch (Throwable failure) {
        fail("It failed to start", failure);
      }
    }
  }

  private Plugin construct(Class<? extends Plugin> type) throws ReflectiveOperationException {
    for (Constructor<?> constructor : type.getConstructors()) {
      if (wrapper != null
          && constructor.getParameterCount() == 1
          && constructor.getParameterTypes()[0] == PluginWrapper.class) {
        return (Plugin) constructor.newInstance(wrapper);
      }
    }
    return type.getConstructor().newInstance();
  }

  /**
   * The plugin's extensions for a point, or none if any of them fails.
   *
   * @param listed class names from service files
   * @param indexed class names from PF4J's index, which may be for any point
   */
  <T> List<T> extensions(Class<T> point, Collection<String> listed, Collection<String> indexed) {
    Set<String> names = new LinkedHashSet<>(listed);
    names.addAll(indexed);
    List<T> made = new ArrayList<>();
    for (String name : names) {
      if (!plugin.isStarted() || leftOut.contains(name)) {
        continue;
      }
      try {
        Class<?> type = Class.forName(name, false, loader);
        if ((listed.contains(name) || point.isAssignableFrom(type)) && hasWhatItNeeds(type)) {
          made.add(instance(subclass(name, point)));
        }
      } catch (Throwable failure) {
        if (!leaveOut(name, failure)) {
          fail("Its extension " + name + " cannot be made", failure);
        }
      }
    }
    return plugin.isStarted() ? made : List.of();
  }

  /** Whether the plugins that the class's {@code @Extension} names are all running. */
  boolean hasWhatItNeeds(Class<?> type) {
    Extension annotation = type.getAnnotation(Extension.class);
    if (annotation == null) {
      return true;
    }
    List<String> absent = others.absentOptionalDependencies(plugin);
    return Arrays.stream(annotation.plugins())
        .allMatch(
            id ->
                !absent.contains(id) && others.find(id).filter(PluginInfo::isStarted).isPresent());
  }

  static int ordinalOf(Object extension) {
    Extension annotation = extension.getClass().getAnnotation(Extension.class);
    return annotation == null ? 0 : annotation.ordinal();
  }

  private <T> T instance(Class<? extends T> type) throws ReflectiveOperationException {
    Object made = instances.get(type.getName());
    if (made == null) {
      made = type.getConstructor().newInstance();
      // These are asked of every extension at every look-up, so a fault would stop the others too.
      if (made instanceof Importer<?> importer) {
        Objects.requireNonNull(importer.type(), "its type is null");
        for (String ending : importer.extensions()) {
          Objects.requireNonNull(ending, "an extension is null");
        }
      }
      if (made instanceof NoiseProvider noise) {
        Objects.requireNonNull(noise.name(), "its name is null");
      }
      instances.put(type.getName(), made);
    }
    return type.cast(made);
  }

  /**
   * Leaves an extension out if it failed for want of a class while an optional dependency is
   * absent, and says whether it did.
   */
  boolean leaveOut(String className, Throwable failure) {
    List<String> absent = others.absentOptionalDependencies(plugin);
    Throwable cause = unwrap(failure);
    // A class whose own initialization failed earlier is "not defined" too.
    boolean lacksAClass =
        cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException;
    if (absent.isEmpty() || !lacksAClass) {
      return false;
    }
    leftOut.add(className);
    LOG.info(
        "Plugin {}: {}",
        plugin,
        Names.escape(
            className
                + " is left out without "
                + String.join(" and ", absent)
                + ": "
                + explain(cause)
                + "."));
    return true;
  }

  Set<String> leftOut() {
    return leftOut;
  }

  private <T> Class<? extends T> subclass(String name, Class<T> base)
      throws ClassNotFoundException {
    Class<?> type = Class.forName(name, true, loader);
    if (!base.isAssignableFrom(type)) {
      throw Arguments.refused("it is not a " + base.getName() + " of this game");
    }
    return type.asSubclass(base);
  }

  /** Stops the plugin's {@code Plugin-Class} if that has started. */
  void stop() {
    Plugin started = lifecycle;
    lifecycle = null;
    if (started != null) {
      try {
        started.stop();
      } catch (Throwable failure) {
        fail("It failed to stop", failure);
      }
    }
  }

  /** Stops the plugin, and lets go of its jar. */
  void close() {
    stop();
    instances.clear();
    if (wrapper != null && loader instanceof Closeable jar) {
      try {
        jar.close();
      } catch (IOException failure) {
        fail("Its jar cannot be closed", failure);
      }
    }
  }

  void fail(String what, Throwable failure) {
    Throwable cause = unwrap(failure);
    plugin.fail(what + ": " + explain(cause) + ".", cause);
  }

  private static Throwable unwrap(Throwable failure) {
    boolean wraps =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    return wraps && failure.getCause() != null ? unwrap(failure.getCause()) : failure;
  }

  /** What went wrong, with the exception's class unless plainer words say it all. */
  static String explain(Throwable failure) {
    if (failure instanceof ClassNotFoundException || failure instanceof NoClassDefFoundError) {
      return "the class " + String.valueOf(failure.getMessage()).replace('/', '.') + " is missing";
    } else if (failure instanceof NoSuchMethodException
        || failure instanceof IllegalAccessException
        || failure instanceof InstantiationException) {
      return "the class must be public, with a public constructor that has no parameters";
    }
    String type = failure.getClass().getName();
    String message = Objects.toString(failure.getMessage(), "").strip().replaceFirst("\\.$", "");
    return message.isEmpty() ? type : message + " (" + type + ")";
  }
}
