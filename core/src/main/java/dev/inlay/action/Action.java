package dev.inlay.action;

import dev.inlay.ecs.Entity;

/** Something an entity can do over time. It is started afresh each time its turn comes. */
@FunctionalInterface
public interface Action {
  /** The action's turn has come. It is emitted on the entity. */
  record Started(Action action) {}

  /** The action has run to its end. It is emitted on the entity. */
  record Completed(Action action) {}

  /** One performance of an action. */
  @FunctionalInterface
  interface Run {
    /** Advances by {@code dt} seconds, and says whether the action is now complete. */
    boolean advance(double dt);

    /** Called in place of completion when the queue is cleared: undo what must not stay. */
    default void interrupt() {}
  }

  /** Begins a performance, from the state that the entity is in now. */
  Run start(Entity entity);
}
