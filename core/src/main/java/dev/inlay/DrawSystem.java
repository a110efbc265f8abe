package dev.inlay;

import dev.inlay.graphics.Draw;

/** Drawing that a scene does in each frame, besides its entities. */
@FunctionalInterface
public interface DrawSystem {
  /** Draws in world coordinates. Changes to the context are undone afterwards. */
  void draw(Draw draw);

  /**
   * Lower draws first, and ties in the order added. Those below 0 lie beneath the entities, and the
   * rest above them. It is read when the system is added.
   */
  default int priority() {
    return 0;
  }
}
