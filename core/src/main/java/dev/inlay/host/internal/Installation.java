package dev.inlay.host.internal;

import dev.inlay.event.internal.Failures;
import dev.inlay.event.internal.InstallScope;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Installs the extensions of one plugin: all of them or, if one throws, none. */
final class Installation {
  private final LoadedPlugin code;
  private final Supplier<Runnable> checkpoints;

  /** The subscriptions of each extension so far, the latest first. */
  private final Deque<InstallScope> scopes = new ArrayDeque<>();

  /**
   * Each checkpoint is a step that puts the engine back as it was when the checkpoint was taken.
   */
  Installation(LoadedPlugin code, Supplier<Runnable> checkpoints) {
    this.code = code;
    this.checkpoints = checkpoints;
  }

  <T> void run(List<T> extensions, Consumer<? super T> installer) {
    Runnable beforePlugin = checkpoints.get();
    for (T extension : extensions) {
      if (!code.plugin.isStarted() || !code.hasWhatItNeeds(extension.getClass())) {
        continue;
      }
      Runnable beforeExtension = checkpoints.get();
      InstallScope scope = new InstallScope(failure -> Attribution.name(code.plugin, failure));
      scopes.push(scope);
      try {
        scope.run(() -> installer.accept(extension));
      } catch (Throwable failure) {
        if (code.leaveOut(extension.getClass().getName(), failure)) {
          undo(List.of(scopes.pop()), beforeExtension);
        } else {
          code.fail("It failed to install", failure);
        }
      }
    }
    // It also fails by asking for extensions of its own that cannot be made.
    if (!code.plugin.isStarted()) {
      undo(scopes, beforePlugin);
    }
  }

  /** The handlers go first, so that none of them receives the events of the restoring. */
  private void undo(Collection<InstallScope> subscriptions, Runnable restore) {
    try {
      Failures.forEach(subscriptions, InstallScope::undo);
    } finally {
      restore.run();
    }
  }
}
