package dev.inlay.time;

import java.util.function.LongConsumer;

/**
 * Decides when frames run and how long each one counts. The engine calls these methods; a game only
 * chooses between {@link StandardClock}, {@link TestClock} and a clock of its own.
 */
public interface Clock {
  /** Starts to drive frames: each is one call of {@code frame} with its length in nanoseconds. */
  void start(LongConsumer frame);

  /** Runs the next frame if one is due, after a short wait at most. */
  void tick();

  /** Stops driving frames. */
  void stop();
}
