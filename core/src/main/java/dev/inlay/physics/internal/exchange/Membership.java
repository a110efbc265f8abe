package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.Body;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.query.FitQuery;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.SimulatedBody;
import org.jspecify.annotations.Nullable;

/**
 * One body's stay in one world: it is a drifter, a rigid, or still waiting to be filed. A rigid's
 * velocity and sleep are kept in its row, and the {@link Body} holds only a copy.
 */
public final class Membership {
  public final Entity entity;
  public final BodyState state;
  public @Nullable SimulatedBody body;
  public boolean drifts;
  public boolean waiting;
  public boolean left;
  private final BodyRegistry registry;
  private @Nullable FitQuery fitting;

  public Membership(BodyRegistry registry, Entity entity, BodyState state) {
    this.registry = registry;
    this.entity = entity;
    this.state = state;
  }

  public void refile() {
    registry.refileLater(this);
  }

  /** Brings the body's copy of its motion up to date. */
  public void fetchMotion() {
    if (body != null) {
      BodyTable bodies = registry.space.bodies;
      state.vx = bodies.vx[body.row];
      state.vy = bodies.vy[body.row];
      state.spin = bodies.spin[body.row];
      state.asleep = body.is(BodyFlags.ASLEEP);
    }
  }

  /** Takes the body's copy of its motion as the truth. */
  public void storeMotion() {
    if (drifts) {
      registry.freeMotion.set(Poses.rowOf(entity.transform()), state.vx, state.vy, state.spin);
    } else if (body != null) {
      BodyTable bodies = registry.space.bodies;
      bodies.vx[body.row] = state.vx;
      bodies.vy[body.row] = state.vy;
      bodies.spin[body.row] = state.spin;
      bodies.set(body.row, BodyFlags.ASLEEP, state.asleep);
    }
  }

  public void setDrifting(boolean drifting) {
    drifts = drifting;
    if (drifting) {
      storeMotion();
    } else {
      registry.freeMotion.stop(Poses.rowOf(entity.transform()));
    }
  }

  public void settingsChanged() {
    if (body != null) {
      registry.space.bodies.set(body.row, BodyFlags.RESET, true);
    }
  }

  public void wakeWithNeighbours() {
    state.handle.wake();
    if (body != null) {
      registry.wakeNeighbours(body.row);
    }
  }

  public boolean isBlocked(Side side) {
    return body != null && registry.space.grounds.isBlocked(body.row, side);
  }

  public @Nullable SimulatedBody ground() {
    return body == null ? null : registry.space.grounds.ground(body.row);
  }

  public boolean requestDrop() {
    return body != null && registry.space.grounds.requestDrop(body.row);
  }

  public boolean fits(ColliderGeometry collider) {
    if (fitting == null) {
      fitting = new FitQuery();
    }
    registry.catchUp();
    return fitting.fits(this, collider, registry.space.broadPhase);
  }
}
