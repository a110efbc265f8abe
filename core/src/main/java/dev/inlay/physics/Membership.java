package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Poses;
import org.jspecify.annotations.Nullable;

/**
 * One body's stay in one world: it is a drifter, a rigid, or still waiting to be filed. A rigid's
 * velocity and sleep are kept in its row, and the {@link Body} holds only a copy.
 */
final class Membership {
  final Entity entity;
  final Body body;
  @Nullable Rigid rigid;
  boolean drifts;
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

  /** Brings the body's copy of its motion up to date. */
  void fetchMotion() {
    if (rigid != null) {
      Rigids rigids = roster.space.rigids;
      body.vx = rigids.vx[rigid.row];
      body.vy = rigids.vy[rigid.row];
      body.spin = rigids.spin[rigid.row];
      body.asleep = rigid.is(State.ASLEEP);
    }
  }

  /** Takes the body's copy of its motion as the truth. */
  void storeMotion() {
    if (drifts) {
      roster.drifters.set(Poses.rowOf(entity.transform()), body.vx, body.vy, body.spin);
    } else if (rigid != null) {
      Rigids rigids = roster.space.rigids;
      rigids.vx[rigid.row] = body.vx;
      rigids.vy[rigid.row] = body.vy;
      rigids.spin[rigid.row] = body.spin;
      rigids.set(rigid.row, State.ASLEEP, body.asleep);
    }
  }

  void setDrifting(boolean drifting) {
    drifts = drifting;
    if (drifting) {
      storeMotion();
    } else {
      roster.drifters.stop(Poses.rowOf(entity.transform()));
    }
  }

  void settingsChanged() {
    if (rigid != null) {
      roster.space.rigids.set(rigid.row, State.RESET, true);
    }
  }

  void wakeWithNeighbours() {
    body.wake();
    if (rigid != null) {
      roster.wakeNeighbours(rigid.row);
    }
  }

  boolean isBlocked(Side side) {
    return rigid != null && roster.space.footings.isBlocked(rigid.row, side);
  }

  @Nullable Rigid ground() {
    return rigid == null ? null : roster.space.footings.ground(rigid.row);
  }

  boolean requestDrop() {
    return rigid != null && roster.space.footings.requestDrop(rigid.row);
  }

  boolean fits(Collider collider) {
    if (fitting == null) {
      fitting = new Fitting();
    }
    roster.catchUp();
    return fitting.fits(this, collider, roster.space.broadPhase);
  }
}
