package dev.inlay.action;

import dev.inlay.check.Arguments;
import dev.inlay.time.Easing;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** How fast a change goes: at a speed, or within a duration. */
@FunctionalInterface
interface Pace {
  /** Runs a change of this size. */
  Action.TimedRun over(double distance, DoubleConsumer apply);

  static Pace of(double speed) {
    requireSpeed(speed);
    return (distance, apply) -> new Tween(Math.abs(distance) / speed, Easing.LINEAR, apply);
  }

  static Pace of(Duration duration, Easing easing) {
    double seconds = Seconds.of(duration, "action's duration");
    return (distance, apply) -> new Tween(seconds, easing, apply);
  }

  static void requireSpeed(double speed) {
    if (!(speed > 0)) {
      throw Arguments.invalid("action's speed", "above 0", speed);
    }
  }
}
