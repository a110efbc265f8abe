package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Transform;

/** The three parts of a world's draw order, from back to front. */
public enum Band {
  /** Screen-space entities with a negative z. */
  BACKDROP,
  /** Entities that the camera sees. */
  WORLD,
  /** The other screen-space entities. */
  HUD;

  static Band of(Transform transform) {
    return !transform.isScreenSpace() ? WORLD : transform.worldZ() < 0 ? BACKDROP : HUD;
  }
}
