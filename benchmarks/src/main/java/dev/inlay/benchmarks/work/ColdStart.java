package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Measures the first five seconds of a game, at 60 frames a second as a player would see them. */
public final class ColdStart implements Contender {
  private static final int FRAMES = 300;
  private static final long FRAME_NANOS = 1_000_000_000 / 60;

  private final Game game;

  /** A contender for one round, on a game that has run no frame yet. */
  public ColdStart(Game game) {
    this.game = game;
  }

  /** The waits between frames cost this thread no CPU time, but let the JIT compiler work. */
  @Override
  public Cost round() {
    Meter meter = new Meter();
    long start = System.nanoTime();
    for (int frame = 1; frame <= FRAMES; frame++) {
      game.frame();
      LockSupport.parkNanos(start + frame * FRAME_NANOS - System.nanoTime());
    }
    return meter.cpu(FRAMES);
  }

  /** The state as it stands, so this is asked after the round. */
  @Override
  public List<Observation> outcome() {
    return game.state();
  }
}
