package dev.inlay.action;

import dev.inlay.ecs.Entity;

/** Something an entity can do over time. It is started afresh each time its turn comes. */
@FunctionalInterface
public interface Action {
  /** The action's turn has come. It is emitted on the entity. */
  record Started(Action action) {}

  /** The action has run to its end. It is emitted on the entity. */
  record Completed(Action action) {}

  /** One performance of an action. It uses up the step in which it completes. */
  @FunctionalInterface
  interface Run {
    /** Advances by {@code dt} seconds, and says whether the action is now complete. */
    boolean advance(double dt);

    /** Called in place of completion when the queue is cleared: undo what must not stay. */
    default void interrupt() {}
  }

  /**
   * A performance that can complete partway through a step, and pass the rest of the step to the
   * next action. It may be advanced by zero seconds, when the action before it left no time.
   */
  interface TimedRun extends Run {
    /** The seconds of the latest {@link #advance} that it did not need. */
    double unusedTime();
  }

  /** Begins a performance, from the state that the entity is in now. */
  Run start(Entity entity);
}
