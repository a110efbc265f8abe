package dev.inlay.action;

import dev.inlay.time.Easing;
import dev.inlay.time.internal.Seconds;
import java.util.function.DoubleConsumer;

/** Feeds eased progress to a setter for a time, ending on exactly 1. */
final class Tween implements Action.TimedRun {
  private final double seconds;
  private final Easing easing;
  private final DoubleConsumer apply;
  private double elapsed;

  Tween(double seconds, Easing easing, DoubleConsumer apply) {
    this.seconds = seconds;
    this.easing = easing;
    this.apply = apply;
  }

  /** The value {@code t} of the way, which at 1 is {@code to} without rounding. */
  static double mix(double from, double to, double t) {
    return t == 1 ? to : from + (to - from) * t;
  }

  @Override
  public boolean advance(double dt) {
    elapsed += dt;
    boolean complete = elapsed + Seconds.SLACK >= seconds;
    apply.accept(complete ? 1 : easing.apply(elapsed / seconds));
    return complete;
  }

  @Override
  public double unusedTime() {
    return Math.max(0, elapsed - seconds);
  }
}
