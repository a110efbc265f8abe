package dev.inlay.action;

import dev.inlay.ecs.Entity;

/** Kills an entity, once physics has swept the move that came before in the same step. */
final class Death implements Action.TimedRun {
  private final Entity entity;
  private boolean waited;
  private double unused;

  Death(Entity entity) {
    this.entity = entity;
  }

  @Override
  public boolean advance(double dt) {
    if (!waited && Motions.stridesOf(entity).isPending(entity)) {
      waited = true;
      return false;
    }
    entity.kill();
    unused = dt;
    return true;
  }

  @Override
  public double unusedTime() {
    return unused;
  }
}
