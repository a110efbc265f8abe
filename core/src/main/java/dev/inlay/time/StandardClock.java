package dev.inlay.time;

import dev.inlay.check.Arguments;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Follows real time. Vsync paces it, and so does a frame cap if it has one. */
public final class StandardClock implements Clock {
  private final long shortestFrame;
  private final LongSupplier nanoTime;
  private final LongConsumer sleep;
  private @Nullable LongConsumer frame;
  private long previous;
  private long due;

  StandardClock(long shortestFrame, LongSupplier nanoTime, LongConsumer sleep) {
    this.shortestFrame = shortestFrame;
    this.nanoTime = nanoTime;
    this.sleep = sleep;
  }

  /** A clock that runs frames as fast as the window takes them. */
  public static StandardClock uncapped() {
    return new StandardClock(0, System::nanoTime, LockSupport::parkNanos);
  }

  /** A clock that runs at most this many frames a second. */
  public static StandardClock cappedAt(double framesPerSecond) {
    if (!(framesPerSecond > 0)) {
      throw Arguments.invalid("frame cap", "above 0", framesPerSecond);
    }
    return new StandardClock(
        Math.round(1e9 / framesPerSecond), System::nanoTime, LockSupport::parkNanos);
  }

  @Override
  public void start(LongConsumer frame) {
    this.frame = frame;
    previous = nanoTime.getAsLong();
    due = previous + shortestFrame;
  }

  @Override
  public void tick() {
    long now = nanoTime.getAsLong();
    if (now - due < 0) {
      sleep.accept(due - now);
      now = nanoTime.getAsLong();
    }
    if (frame == null || now - due < 0) {
      return;
    }
    // Oversleeping is made up by the next frame, but a stall is not followed by a burst.
    due = now - due < shortestFrame ? due + shortestFrame : now + shortestFrame;
    long elapsed = now - previous;
    previous = now;
    frame.accept(elapsed);
  }

  @Override
  public void stop() {
    frame = null;
  }
}
