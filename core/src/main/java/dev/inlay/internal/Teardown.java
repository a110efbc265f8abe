package dev.inlay.internal;

import dev.inlay.event.internal.Failures;
import java.util.ArrayDeque;
import java.util.Deque;

/** What to undo as an engine closes. The latest comes first, and one that fails stops no other. */
public final class Teardown implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  public void add(Runnable step) {
    steps.push(step);
  }

  /** Throws the first failure, with the later ones suppressed. */
  @Override
  public void close() {
    Throwable first = null;
    for (Runnable step; (step = steps.poll()) != null; ) {
      try {
        step.run();
      } catch (Throwable failure) {
        first = Failures.merge(first, failure);
      }
    }
    Failures.throwIfAny(first);
  }

  /** Closes on the way out of a failure, which keeps any further ones as suppressed. */
  public void closeAfter(Throwable failure) {
    try {
      close();
    } catch (Throwable further) {
      Failures.merge(failure, further);
    }
  }
}
