package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.graphics.Draw;

/** Calls the methods that an entity's class overrides in order to draw around its graphic. */
public interface DrawHooks {
  /** Whether the entity has a method that draws beneath its graphic. */
  boolean hasPreDraw(Entity entity);

  /** Whether the entity has a method that draws above its graphic. */
  boolean hasPostDraw(Entity entity);

  /** Calls the method that draws beneath. */
  void preDraw(Entity entity, Draw draw);

  /** Calls the method that draws above. */
  void postDraw(Entity entity, Draw draw);
}
