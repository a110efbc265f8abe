package dev.inlay.host.internal;

import dev.inlay.check.Arguments;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.internal.Reasons;
import java.io.Closeable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.pf4j.Plugin;
import org.pf4j.PluginWrapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one plugin's code. A failure in it becomes the plugin's reason and goes no further. */
final class Running {
  private static final Logger LOG = LoggerFactory.getLogger(PluginHost.class);

  final Candidate plugin;
  private final ClassLoader loader;
  private final @Nullable PluginWrapper wrapper;
  private final Map<String, Object> instances = new HashMap<>();
  private Optional<Plugin> lifecycle = Optional.empty();

  /** A plugin on the class path. */
  Running(Candidate plugin, ClassLoader loader) {
    this.plugin = plugin;
    this.loader = loader;
    this.wrapper = null;
  }

  /** A jar with a class loader of its own. */
  Running(Candidate plugin, PluginWrapper wrapper) {
    this.plugin = plugin;
    this.loader = wrapper.getPluginClassLoader();
    this.wrapper = wrapper;
  }

  void start() {
    String name = plugin.descriptor.pluginClass();
    if (!name.isEmpty()) {
      lifecycle =
          attempt(
              "It failed to start",
              () -> {
                Plugin made = construct(subclass(name, Plugin.class));
                made.start();
                return made;
              });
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

  /** Whether a class from PF4J's index is one for this point. */
  boolean implementsPoint(String name, Class<?> point) {
    return attempt(
            "Its extension " + name + " cannot be loaded",
            () -> point.isAssignableFrom(Class.forName(name, false, loader)))
        .orElse(false);
  }

  <T> Optional<T> extension(String name, Class<T> point) {
    return attempt(
        "Its extension " + name + " cannot be made",
        () -> {
          Class<? extends T> type = subclass(name, point);
          Object made = instances.get(name);
          if (made == null) {
            made = type.getConstructor().newInstance();
            if (made instanceof Importer<?> importer) {
              // Asked of every importer for every file, so a fault here would stop all loading.
              Objects.requireNonNull(importer.type(), "its type is null");
              importer
                  .extensions()
                  .forEach(ending -> Objects.requireNonNull(ending, "an extension is null"));
            }
            instances.put(name, made);
          }
          return point.cast(made);
        });
  }

  boolean made(Object extension) {
    return extension.equals(instances.get(extension.getClass().getName()));
  }

  void startExtension(Runnable start) {
    if (plugin.isStarted()) {
      attempt("It failed to start", Executors.callable(start, true));
    }
  }

  private <T> Class<? extends T> subclass(String name, Class<T> base)
      throws ClassNotFoundException {
    Class<?> type = Class.forName(name, true, loader);
    if (!base.isAssignableFrom(type)) {
      throw Arguments.refused("it is not a " + base.getName() + " of this game");
    }
    return type.asSubclass(base);
  }

  /** Stops the plugin if it started, and lets go of its jar. */
  void close() {
    lifecycle.ifPresent(
        started ->
            attempt(
                "It failed to stop",
                () -> {
                  started.stop();
                  return started;
                }));
    lifecycle = Optional.empty();
    instances.clear();
    if (wrapper != null && loader instanceof Closeable jar) {
      attempt(
          "Its jar cannot be closed",
          () -> {
            jar.close();
            return jar;
          });
    }
  }

  private <T> Optional<T> attempt(String what, Callable<T> code) {
    try {
      return Optional.of(code.call());
    } catch (Exception | Error failure) {
      plugin.fail(what + ": " + explain(failure) + ".");
      LOG.debug("{}: {}", plugin, what, failure);
      return Optional.empty();
    }
  }

  private static String explain(Throwable failure) {
    boolean wraps =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    if (wraps && failure.getCause() != null) {
      return explain(failure.getCause());
    } else if (failure instanceof ClassNotFoundException
        || failure instanceof NoClassDefFoundError) {
      return "the class " + String.valueOf(failure.getMessage()).replace('/', '.') + " is missing";
    } else if (failure instanceof NoSuchMethodException
        || failure instanceof IllegalAccessException
        || failure instanceof InstantiationException) {
      return "the class must be public, with a public constructor that has no parameters";
    }
    return Reasons.of(failure).replaceFirst("\\.$", "");
  }
}
