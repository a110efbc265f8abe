package dev.inlay;

import dev.inlay.graphics.Draw;
import dev.inlay.internal.SceneDrawing;
import java.util.Objects;

/** Drawing that a scene does in each frame, besides its entities. */
@FunctionalInterface
public interface DrawSystem {
  /** Draws in world coordinates. Changes to the context are undone afterwards. */
  void draw(Draw draw);

  /**
   * Lower draws first, and ties in the order added. Those below 0 lie beneath the entities, and the
   * rest above them and the screen elements. It is read when the system is added.
   */
  default int priority() {
    return 0;
  }

  /**
   * A system that draws above the world and beneath screen elements, as night does that spares the
   * HUD. Its priority orders it among others of this kind.
   */
  static DrawSystem afterWorld(DrawSystem system) {
    return new SceneDrawing.AfterWorld(Objects.requireNonNull(system, "system"));
  }
}
