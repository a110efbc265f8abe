package dev.inlay.action;

import dev.inlay.ecs.Entity;
import dev.inlay.time.internal.Seconds;

/** The rules by which the rest of a step passes from one action to the next. */
final class CarryOver {
  /** The most passes of a loop in one step, so that very short passes cannot freeze the game. */
  static final int MOST_PASSES = 1000;

  private CarryOver() {}

  /** Whether the next action may begin: the one before it may have killed or paused the entity. */
  static boolean mayAct(Entity entity) {
    return entity.isAlive() && !entity.isPaused();
  }

  /** Advances a run and says whether it is complete. A plain run is never given a time of zero. */
  static boolean advance(Action.Run run, double dt) {
    return (dt > 0 || run instanceof Action.TimedRun) && run.advance(dt);
  }

  /** The part of {@code dt} that a run has left for the next action. */
  static double unusedBy(Action.Run run, double dt) {
    double unused = run instanceof Action.TimedRun timed ? timed.unusedTime() : 0;
    return unused > Seconds.SLACK ? Math.min(unused, dt) : 0;
  }
}
