package dev.inlay.time;

import dev.inlay.check.Arguments;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves only when stepped. A step from the game thread between frames runs before it returns; one
 * from inside a frame or from another thread is queued for the game thread.
 */
public final class TestClock implements Clock {
  // Rounded up, so that each frame holds a whole step at 60 steps a second.
  private static final Duration SIXTIETH = Duration.ofNanos(16_666_667);

  private final Duration frameTime;
  private final BlockingQueue<Long> queued = new LinkedBlockingQueue<>();
  private volatile @Nullable Thread gameThread;
  private @Nullable LongConsumer frame;
  private boolean inFrame;

  /** A clock whose frames last a sixtieth of a second. */
  public TestClock() {
    this(SIXTIETH);
  }

  /** A clock whose frames last this long unless a step says otherwise. */
  public TestClock(Duration frameTime) {
    Arguments.positive("frame time", frameTime);
    this.frameTime = frameTime;
  }

  /** How long a frame lasts by default. */
  public Duration frameTime() {
    return frameTime;
  }

  /** Runs one frame. */
  public void step() {
    step(frameTime);
  }

  /** Runs one frame that lasts this long. */
  public void step(Duration elapsed) {
    Arguments.notNegative("frame time", elapsed);
    if (Thread.currentThread().equals(gameThread) && !inFrame) {
      for (Long earlier; (earlier = queued.poll()) != null; ) {
        runFrame(earlier);
      }
      runFrame(elapsed.toNanos());
    } else {
      queued.add(elapsed.toNanos());
    }
  }

  /** Runs this many frames. */
  public void step(int frames) {
    for (int i = 0; i < frames; i++) {
      step();
    }
  }

  @Override
  public void start(LongConsumer frame) {
    this.frame = frame;
    gameThread = Thread.currentThread();
  }

  @Override
  public void tick() {
    try {
      Long next = queued.poll(5, TimeUnit.MILLISECONDS);
      if (next != null) {
        runFrame(next);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void stop() {
    frame = null;
  }

  private void runFrame(long nanos) {
    if (frame != null) {
      inFrame = true;
      try {
        frame.accept(nanos);
      } finally {
        inFrame = false;
      }
    }
  }
}
