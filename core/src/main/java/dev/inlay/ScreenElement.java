package dev.inlay;

import dev.inlay.geom.Vec;

/**
 * An actor in screen coordinates, as for a HUD or a menu. It is anchored at its top left, is drawn
 * above the world, ignores the camera, collides with nothing and goes on while the scene is paused.
 */
public class ScreenElement extends Actor {
  /** An element at the top left of the screen. */
  public ScreenElement() {
    this(Vec.ZERO);
  }

  /** An element at this position. */
  public ScreenElement(Vec position) {
    super(position);
    transform().setScreenSpace(true);
    graphics().setAnchor(Vec.ZERO);
    setPausable(false);
  }
}
