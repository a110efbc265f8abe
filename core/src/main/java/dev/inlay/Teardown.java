package dev.inlay;

import java.util.ArrayDeque;
import java.util.Deque;

/** What to undo as an engine closes. The latest comes first, and one that fails stops no other. */
final class Teardown implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  void add(Runnable step) {
    steps.push(step);
  }

  /** Throws the first failure, with the later ones suppressed. */
  @Override
  public void close() {
    Runnable step = steps.poll();
    if (step != null) {
      try (Teardown rest = this) {
        step.run();
      }
    }
  }

  /** Closes on the way out of a failure, which keeps any further ones as suppressed. */
  void closeAfter(Throwable failure) {
    try {
      close();
    } catch (Throwable further) {
      if (further != failure) {
        failure.addSuppressed(further);
      }
    }
  }
}
