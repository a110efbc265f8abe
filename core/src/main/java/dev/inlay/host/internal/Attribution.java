package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.plugin.ImportException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which plugin's code is running, or has thrown, from the stack. */
final class Attribution {
  /**
   * Added to an exception as suppressed, so that the exception keeps its class for its catchers.
   */
  private static final class FromPlugin extends Exception {
    private static final long serialVersionUID = 1;

    FromPlugin(String message) {
      super(message, null, false, false);
    }
  }

  private final List<LoadedPlugin> loaded;

  Attribution(List<LoadedPlugin> loaded) {
    this.loaded = loaded;
  }

  /** Adds the plugin's name to an exception that has none yet, and warns of it. */
  static void name(DiscoveredPlugin plugin, Throwable failure) {
    if (!isNamed(failure)) {
      mark(plugin, failure);
    }
  }

  static boolean isNamed(Throwable failure) {
    return Arrays.stream(failure.getSuppressed()).anyMatch(FromPlugin.class::isInstance);
  }

  private static void mark(DiscoveredPlugin plugin, Throwable failure) {
    String place = plugin.jar().map(jar -> "in " + jar).orElse("on the class path");
    failure.addSuppressed(
        new FromPlugin(
            Names.escape(
                "This came from the plugin \""
                    + plugin.id()
                    + "\" "
                    + plugin.version()
                    + " "
                    + place
                    + ".")));
    plugin.warn("An exception came from it: " + LoadedPlugin.explain(failure) + ".");
  }

  /** Names the plugin whose callback this exception, or one of its causes, escaped from. */
  void nameThrower(Throwable failure) {
    if (isNamed(failure)) {
      return;
    }
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    // What an importer throws is about a file, not about the importer's plugin.
    for (Throwable cause = failure;
        cause != null && !(cause instanceof ImportException) && seen.add(cause);
        cause = cause.getCause()) {
      List<DiscoveredPlugin> throwers = ownersOfInnermostCallback(cause.getStackTrace());
      if (!throwers.isEmpty()) {
        throwers.forEach(plugin -> mark(plugin, failure));
        return;
      }
    }
  }

  /**
   * A callback is a frame that the engine called. It has several owners only if several jars hold a
   * class of its name.
   */
  private List<DiscoveredPlugin> ownersOfInnermostCallback(StackTraceElement[] trace) {
    List<DiscoveredPlugin> callee = List.of();
    for (StackTraceElement frame : trace) {
      String className = frame.getClassName();
      if (isPlatform(className)) {
        continue;
      }
      List<DiscoveredPlugin> owners =
          loaded.stream()
              .map(code -> code.plugin)
              .filter(plugin -> plugin.contents.holds(className))
              .toList();
      if (!callee.isEmpty() && owners.isEmpty() && className.startsWith("dev.inlay.")) {
        return callee;
      }
      callee = owners;
    }
    return List.of();
  }

  private static boolean isPlatform(String className) {
    return className.startsWith("java.")
        || className.startsWith("jdk.")
        || className.startsWith("sun.");
  }

  /** The plugin whose code made the current call to the engine; empty if the game's did. */
  Optional<DiscoveredPlugin> caller() {
    if (loaded.isEmpty()) {
      return Optional.empty();
    }
    Set<StackWalker.Option> options =
        Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES);
    return StackWalker.getInstance(options)
        .walk(
            frames ->
                frames
                    .<Class<?>>map(frame -> frame.getDeclaringClass().getNestHost())
                    .filter(type -> !isPlatform(type.getName()))
                    .dropWhile(
                        type ->
                            type.getName().startsWith("dev.inlay.")
                                && ownerOf(type).isEmpty()
                                && isBesideTheEngine(type))
                    .findFirst())
        .flatMap(this::ownerOf);
  }

  private static boolean isBesideTheEngine(Class<?> type) {
    return type.getProtectionDomain().equals(Attribution.class.getProtectionDomain());
  }

  private Optional<DiscoveredPlugin> ownerOf(Class<?> type) {
    return loaded.stream()
        .filter(code -> code.plugin.isOnClassPath() || code.loader.equals(type.getClassLoader()))
        .map(code -> code.plugin)
        .filter(plugin -> plugin.contents.holds(type.getName()))
        .findFirst();
  }
}
