package dev.inlay.benchmarks.work;

import java.nio.file.Path;
import java.util.List;

/**
 * Measures the same stretch of a game in every round, in milliseconds a frame. It is for a game
 * whose cost changes as it goes on, where the faster side must not be timed at a later stage.
 */
public final class Replay implements Contender {
  private static final int TIMED_FRAMES = 120;

  /** A game that can be played again. */
  public interface Restartable extends Game {
    /** Makes the next frame the first of a new game. */
    void restart();
  }

  private final Restartable game;
  private final Check check;
  private final Path picture;

  /** A contender that saves the picture that it compares in this file. */
  public Replay(Restartable game, Check check, Path picture) {
    this.game = game;
    this.check = check;
    this.picture = picture;
  }

  @Override
  public Cost round() {
    game.restart();
    play(check.openingFrames());
    Meter meter = new Meter();
    play(TIMED_FRAMES);
    return meter.frames(TIMED_FRAMES);
  }

  /** The state at the end of the timed stretch. */
  @Override
  public List<Observation> outcome() {
    round();
    return check.observe(game, picture);
  }

  private void play(int frames) {
    for (int i = 0; i < frames; i++) {
      game.frame();
    }
  }
}
