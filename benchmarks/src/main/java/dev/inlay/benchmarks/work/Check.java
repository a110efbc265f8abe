package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How a game is compared with the other side's.
 *
 * @param openingFrames the frames that bring the game up to its full load, which are not timed
 * @param block the side of the squares of pixels in which the pictures are compared
 * @param tolerance the share by which the pictures may differ
 */
public record Check(int openingFrames, int block, double tolerance) {
  /** The game's state and its picture, which is also saved as a PNG for people to look at. */
  public List<Observation> observe(Game game, Path png) {
    Image picture = game.screenshot();
    try {
      picture.writePng(png);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + png + ".", e);
    }
    List<Observation> outcome = new ArrayList<>(game.state());
    outcome.add(Observation.of(picture, block, tolerance));
    return outcome;
  }
}
