package dev.inlay.graphics.internal.scene;

/** The clock of one entity's animation. */
public interface Timeline {
  /** Moves on by one step. The entity may be paused only if its world is. */
  void advance(double dt, boolean worldPaused);

  /** The seconds played, at this fraction of the latest step. */
  double timeAt(double fraction);
}
