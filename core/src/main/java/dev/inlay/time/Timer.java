package dev.inlay.time;

import dev.inlay.event.Subscription;
import java.time.Duration;

/**
 * Fires on simulation time, once or again and again. It does not drift: time past a firing counts
 * toward the next, and a step that spans several intervals fires for each. Scenes and actors make
 * timers with {@code after} and {@code every}.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Timer extends Subscription {
  /** Ends the timer after this many firings in all. */
  Timer times(int count);

  /** Lengthens each interval by up to this much, drawn from the scene's seeded random source. */
  Timer jitter(Duration most);

  /** Runs after the last firing, but not after a cancel. */
  Timer onComplete(Runnable callback);

  /** Holds the timer, keeping its progress. */
  void pause();

  /** Lets a paused or stopped timer go on. */
  void resume();

  /** Holds the timer and zeroes its progress and its count of firings. */
  void stop();

  /** Zeroes the timer and sets it going, even if it was complete or cancelled. */
  void restart();

  /** Whether it is neither paused, stopped, complete nor cancelled. */
  boolean isRunning();

  /** How often it has fired. */
  int firings();

  /** The time left until it next fires; zero once it is complete or cancelled. */
  Duration remaining();
}
