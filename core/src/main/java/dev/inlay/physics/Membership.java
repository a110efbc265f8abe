package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import org.jspecify.annotations.Nullable;

/** One body's stay in one world: it is a drifter, a rigid, or still waiting to be filed. */
final class Membership {
  final Entity entity;
  final Body body;
  @Nullable Rigid rigid;
  int drifterSlot = -1;
  boolean waiting;
  boolean left;
  private final Roster roster;
  private @Nullable Fitting fitting;

  Membership(Roster roster, Entity entity, Body body) {
    this.roster = roster;
    this.entity = entity;
    this.body = body;
  }

  void refile() {
    roster.refileLater(this);
  }

  void motionChanged() {
    if (drifterSlot >= 0) {
      roster.drifters.copyMotion(this);
    }
  }

  void wakeWithNeighbours() {
    body.wake();
    if (rigid != null) {
      roster.wakeNeighbours(rigid);
    }
  }

  Footing footing() {
    return rigid == null ? roster.noFooting : rigid.footing;
  }

  boolean fits(Collider collider) {
    if (fitting == null) {
      fitting = new Fitting();
    }
    roster.catchUp();
    return fitting.fits(this, collider, roster.broadPhase);
  }
}
