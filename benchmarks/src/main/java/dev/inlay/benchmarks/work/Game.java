package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.util.List;

/** One side's version of a game, whose frames are run by hand. */
public interface Game {
  /** Updates the game by a sixtieth of a second, draws it and waits until OpenGL has finished. */
  void frame();

  /** The picture of the latest frame. */
  Image screenshot();

  /** The state to compare with the other side's, apart from the picture. */
  List<Observation> state();
}
