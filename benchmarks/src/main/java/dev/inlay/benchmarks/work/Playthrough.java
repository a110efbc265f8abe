package dev.inlay.benchmarks.work;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Measures the frames of a game, in milliseconds each. */
public final class Playthrough implements Contender {
  private static final long ROUND_NANOS = 300_000_000;

  /**
   * How a game is compared with the other side's.
   *
   * @param frames the opening frames, which bring the game to its steady state and are not timed
   * @param block the side of the squares of pixels in which the pictures are then compared
   * @param tolerance the share by which the pictures may differ
   */
  public record Check(int frames, int block, double tolerance) {}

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
    return Meter.isRasterising() ? meter.elapsed(frames) : meter.cpu(frames);
  }

  @Override
  public List<Observation> outcome() {
    open();
    List<Observation> outcome = new ArrayList<>(game.state());
    outcome.add(
        Observation.of(WorkFolder.save(game.screenshot(), picture), check.block, check.tolerance));
    return outcome;
  }

  private void open() {
    for (int i = 0; !opened && i < check.frames; i++) {
      game.frame();
    }
    opened = true;
  }
}
