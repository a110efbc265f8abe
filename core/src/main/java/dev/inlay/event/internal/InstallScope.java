package dev.inlay.event.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a plugin subscribes to and asks for while one of its extensions is installed, so
 * that all of it can be undone if the installation fails.
 *
 * <p>An emitter belongs to no engine, and a plugin may subscribe to any that it can reach. So the
 * scope is found through the thread, and only for the length of {@link #run}.
 */
public final class InstallScope {
  private static final ThreadLocal<InstallScope> CURRENT = new ThreadLocal<>();

  private final Consumer<Throwable> attribution;
  private final Deque<Runnable> undoSteps = new ArrayDeque<>();

  /** {@code attribution} adds the plugin's name to a failure. */
  public InstallScope(Consumer<Throwable> attribution) {
    this.attribution = attribution;
  }

  /** The scope of the installation that this thread is running, if it is running one. */
  public static @Nullable InstallScope current() {
    return CURRENT.get();
  }

  /** Runs an installation in this scope. */
  public void run(Runnable installation) {
    InstallScope outer = CURRENT.get();
    CURRENT.set(this);
    try {
      installation.run();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Adds a step to {@link #undo}. */
  public void onUndo(Runnable step) {
    undoSteps.push(step);
  }

  /** Runs the steps, the latest first, even if one throws. */
  public void undo() {
    Failures.forEach(undoSteps, Runnable::run);
  }

  /** Adds the plugin's name to a failure that it caused. */
  public void attribute(Throwable failure) {
    attribution.accept(failure);
  }

  /** The same handler, except that an exception from it names the plugin. */
  public <E> Consumer<E> attributing(Consumer<E> handler) {
    return event -> {
      try {
        handler.accept(event);
      } catch (Throwable failure) {
        attribute(failure);
        throw failure;
      }
    };
  }
}
