package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.EntityTable;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.PushMode;
import dev.inlay.physics.internal.Strides;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import dev.inlay.physics.internal.storage.TerrainBody;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Files the bodies that join a scene, change or leave. The changes wait for the next step or query,
 * so that a handler can never pull a row from under a solver.
 */
public final class BodyRegistry implements Strides {
  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BroadPhase broadPhase;
  private final PoseExchange exchange;
  private final ChangeTracker tracker;
  private final EntityTable<BodyState> members = new EntityTable<>();
  private final IntList departed = new IntList();

  /** How many solves and queries are running. While any is, the tables stay as they are. */
  private int locks;

  public BodyRegistry(Space space, PoseExchange exchange, ChangeTracker tracker) {
    this.space = space;
    this.exchange = exchange;
    this.tracker = tracker;
    bodies = space.bodies;
    fixtures = space.fixtures;
    broadPhase = space.broadPhase;
  }

  /** Takes in the body of an entity that is in the scene. */
  public void add(Entity entity, BodyState state) {
    state.detach();
    state.table = bodies;
    members.put(entity, state);
    state.refile();
  }

  /** Lets go of an entity's body, and returns the body if the entity had one. */
  public @Nullable BodyState remove(Entity entity) {
    BodyState state = members.remove(entity);
    if (state == null) {
      return null;
    }
    int body = state.row;
    boolean simulated = body != BodyTable.NONE && bodies.simulated.contains(body);
    if (simulated) {
      // What it rested on stays behind, and nothing would wake it in its next scene.
      bodies.disturb(body);
    }
    state.detach();
    if (simulated) {
      tracker.forget(body);
      bodies.set(body, BodyFlags.REMOVED, true);
      departed.add(body);
    } else if (body != BodyTable.NONE) {
      bodies.remove(body);
    }
    return state;
  }

  /** Has an entity's body filed anew, as after it gains or loses a terrain. */
  public void refile(Entity entity) {
    BodyState state = members.get(entity);
    if (state != null) {
      state.refile();
    }
  }

  /** Makes the broad phase show where everything is now, and keeps it so until {@link #unlock}. */
  public void lockForQuery() {
    if (locks++ == 0) {
      fileChanges();
      tracker.syncForQuery();
    }
  }

  /** Keeps the tables as they are until {@link #unlock}. */
  public void lock() {
    locks++;
  }

  public void unlock() {
    locks--;
  }

  @Override
  public boolean isPending(Entity entity) {
    int top = Poses.rowOf(entity.transform());
    Hierarchy hierarchy = bodies.poses.hierarchy();
    for (int row = top; row != Hierarchy.NONE; row = hierarchy.nextInSubtree(top, row)) {
      int body = tracker.bodyOf(row);
      if (body != BodyTable.NONE
          && bodies.is(body, BodyFlags.COLLIDES)
          && exchange.hasStride(body)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Notes that an action has just moved an entity, and so its descendants, this far in the world.
   */
  @Override
  public void add(Entity entity, double dx, double dy) {
    int top = Poses.rowOf(entity.transform());
    Hierarchy hierarchy = bodies.poses.hierarchy();
    boolean concerned = members.get(entity) != null || hierarchy.firstChild(top) != Hierarchy.NONE;
    if (!concerned || (dx == 0 && dy == 0) || locks > 0) {
      return;
    }
    fileChanges();
    for (int row = top; row != Hierarchy.NONE; row = hierarchy.nextInSubtree(top, row)) {
      int body = tracker.bodyOf(row);
      // An active descendant inherits the move instead; see PoseExchange.beginActive.
      if (body != BodyTable.NONE && (row == top || !bodies.is(body, BodyFlags.ACTIVE))) {
        bodies.strideX[body] += dx;
        bodies.strideY[body] += dy;
        bodies.set(body, BodyFlags.ASLEEP | BodyFlags.IDLE, false);
      }
    }
  }

  /** Carries out the arrivals, changes and departures that are waiting. */
  public void fileChanges() {
    for (int i = 0; i < departed.size(); i++) {
      stopSimulating(departed.get(i));
      bodies.remove(departed.get(i));
    }
    departed.clear();
    List<BodyState> pending = bodies.pending;
    for (int i = 0; i < pending.size(); i++) {
      BodyState state = pending.get(i);
      if (state.table == bodies && state.pending) {
        state.pending = false;
        file(state);
      }
    }
    pending.clear();
  }

  private void file(BodyState state) {
    Entity entity = Objects.requireNonNull(state.owner);
    if (state.row == BodyTable.NONE) {
      state.attach(bodies.add(state, entity));
    }
    int body = state.row;
    Terrain terrain = entity.findComponent(Terrain.class).orElse(null);
    boolean collides =
        state.type != BodyType.PREVENT && (terrain != null || !state.geometry.isEmpty());
    boolean wasSimulated = bodies.simulated.contains(body);
    if (!collides && !state.accelerates()) {
      if (wasSimulated) {
        tracker.forget(body);
        stopSimulating(body);
      }
      return;
    }
    if (wasSimulated) {
      withdraw(body);
    } else {
      startSimulating(body);
    }
    tracker.beforeReshape(body);
    setType(body, state);
    if (fixtures.geometry(body) != state.geometry) {
      fixtures.replace(body, state.geometry);
      broadPhase.reserve();
    }
    if (terrain != null) {
      bodies.set(body, BodyFlags.HAS_TERRAIN, true);
      broadPhase.terrains.add(new TerrainBody(body, terrain));
      broadPhase.terrainChanged();
    }
    tracker.observe(body);
    broadPhase.refit(body, 0, 0, 0);
  }

  private void startSimulating(int body) {
    bodies.startSimulating(body);
    fixtures.initialize(body);
    space.grounds.reset(body);
    exchange.initialize(body);
    exchange.follow(body);
    bodies.markStart(body);
    tracker.track(body);
  }

  private void stopSimulating(int body) {
    withdraw(body);
    fixtures.replace(body, ColliderGeometry.NONE);
    bodies.stopSimulating(body);
  }

  private void setType(int body, BodyState state) {
    int type =
        switch (state.type) {
          case ACTIVE -> BodyFlags.ACTIVE | BodyFlags.MOBILE;
          case FIXED -> BodyFlags.FIXED;
          case PASSIVE -> BodyFlags.PASSIVE;
          case PREVENT -> 0;
        };
    if (!bodies.is(body, type)) {
      space.grounds.reset(body);
      exchange.clearStride(body);
      bodies.markStart(body);
    }
    boolean active = state.type == BodyType.ACTIVE;
    bodies.set(
        body,
        BodyFlags.ACTIVE | BodyFlags.MOBILE | BodyFlags.FIXED | BodyFlags.PASSIVE | BodyFlags.IDLE,
        false);
    bodies.set(body, type | BodyFlags.STALE_SETTINGS, true);
    bodies.set(body, BodyFlags.UNPUSHABLE, active && state.pushMode == PushMode.NONE);
    bodies.set(body, BodyFlags.PUSHES_BY_MASS, state.pushMode == PushMode.BY_MASS);
    bodies.group[body] = state.group;
  }

  /** Takes a body and its terrain out of the broad phase, and wakes what it may have held. */
  private void withdraw(int body) {
    bodies.disturb(body);
    broadPhase.wakeNeighbours(body);
    broadPhase.remove(body);
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      bodies.set(body, BodyFlags.HAS_TERRAIN, false);
      broadPhase.removeTerrain(body);
    }
  }
}
