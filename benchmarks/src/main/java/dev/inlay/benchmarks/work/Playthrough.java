package dev.inlay.benchmarks.work;

import java.nio.file.Path;
import java.util.List;

/** Measures the frames of a game whose cost stays the same as it goes on, in milliseconds each. */
public final class Playthrough implements Contender {
  private static final long ROUND_NANOS = 300_000_000;

  private final Game game;
  private final Check check;
  private final Path picture;
  private boolean opened;

  /** A contender that saves the picture that it compares in this file. */
  public Playthrough(Game game, Check check, Path picture) {
    this.game = game;
    this.check = check;
    this.picture = picture;
  }

  /** A round has a fixed length in time, so a run takes as long however fast the game is. */
  @Override
  public Cost round() {
    open();
    Meter meter = new Meter();
    long end = System.nanoTime() + ROUND_NANOS;
    int frames = 0;
    do {
      game.frame();
      frames++;
    } while (System.nanoTime() - end < 0);
    return meter.frames(frames);
  }

  @Override
  public List<Observation> outcome() {
    open();
    return check.observe(game, picture);
  }

  private void open() {
    for (int i = 0; !opened && i < check.openingFrames(); i++) {
      game.frame();
    }
    opened = true;
  }
}
