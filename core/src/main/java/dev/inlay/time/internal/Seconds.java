package dev.inlay.time.internal;

import dev.inlay.check.Arguments;
import java.time.Duration;

/** Turns the API's durations into the simulation's seconds. */
public final class Seconds {
  /** Sums of steps fall short of round times by less than this, and must still reach them. */
  public static final double SLACK = 1e-9;

  private Seconds() {}

  /** The duration in seconds; {@code what} names it in the error if it is negative. */
  public static double of(Duration duration, String what) {
    Arguments.notNegative(what, duration);
    return duration.getSeconds() + duration.getNano() / 1e9;
  }
}
