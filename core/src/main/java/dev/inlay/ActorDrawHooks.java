package dev.inlay;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.HookOverrides;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.scene.DrawHooks;

/** Lets the renderer call the draw hooks of the actors that override them. */
final class ActorDrawHooks implements DrawHooks {
  private static final HookOverrides PRE_DRAW = new HookOverrides(Actor.class, "onPreDraw");
  private static final HookOverrides POST_DRAW = new HookOverrides(Actor.class, "onPostDraw");

  @Override
  public boolean hasPreDraw(Entity entity) {
    return entity instanceof Actor && PRE_DRAW.get(entity.getClass());
  }

  @Override
  public boolean hasPostDraw(Entity entity) {
    return entity instanceof Actor && POST_DRAW.get(entity.getClass());
  }

  @Override
  public void preDraw(Entity entity, Draw draw) {
    ((Actor) entity).onPreDraw(draw);
  }

  @Override
  public void postDraw(Entity entity, Draw draw) {
    ((Actor) entity).onPostDraw(draw);
  }
}
