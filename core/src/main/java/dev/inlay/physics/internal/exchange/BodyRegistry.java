package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.EntityTable;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.CollisionEnd;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.PostCollision;
import dev.inlay.physics.PreCollision;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.ExternalMotion;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps physics in line with a world's bodies. Changes wait for the next step or query, so a
 * handler can never pull something from under a solver.
 */
public final class BodyRegistry {
  public final World world;
  public final Space space;
  public final FreeMotion freeMotion;
  public final PoseExchange exchange;

  /** While set, queries see the world as the solver does. */
  public boolean solving;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BroadPhase broadPhase;
  private final Function<Entity, BodyState> stateOf;
  private final Poses poses;
  private final EntityTable<Membership> members = new EntityTable<>();
  private final List<Membership> waiting = new ArrayList<>();
  private final IntList newcomers = new IntList();

  private long seenChanges = -1;

  public BodyRegistry(World world, Space space, Function<Entity, BodyState> stateOf) {
    this.space = space;
    this.stateOf = stateOf;
    bodies = space.bodies;
    fixtures = space.fixtures;
    broadPhase = space.broadPhase;
    this.world = world;
    poses = world.service(Poses.class);
    freeMotion = new FreeMotion(poses, members::entityInRow);
    exchange = new PoseExchange(poses, space);
  }

  public void watchWorld() {
    world.query(Filter.of(Body.class)).onEnter(this::enter);
    world.query(Filter.of(Body.class)).onExit(this::leave);
    world.query(Filter.of(Terrain.class)).onEnter(this::refileLater);
    world.query(Filter.of(Terrain.class)).onExit(this::refileLater);
  }

  public void refileLater(Membership member) {
    if (!member.waiting) {
      member.waiting = true;
      waiting.add(member);
    }
  }

  private void refileLater(Entity entity) {
    Membership member = members.get(entity);
    if (member != null) {
      refileLater(member);
    }
  }

  public void applyChanges() {
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).waiting = false;
      file(waiting.get(i));
    }
    waiting.clear();
  }

  public void endSolve() {
    solving = false;
    space.pairs.restoreIgnored();
    while (!newcomers.isEmpty()) {
      bodies.set(newcomers.removeLast(), BodyFlags.FRESH, false);
    }
  }

  /** Makes the broad phase show where everything is now, for a query. */
  public void catchUp() {
    if (solving) {
      return;
    }
    applyChanges();
    long changes = poses.changes() + poses.layoutVersion();
    if (seenChanges != changes) {
      seenChanges = changes;
      for (int body = 0; body < bodies.end(); body++) {
        if (!bodies.is(body, BodyFlags.REMOVED) && observe(body)) {
          broadPhase.refit(body, 0, 0, 0);
        }
      }
    }
  }

  /** Takes in what the game has done to the entity. Returns whether there was anything. */
  public boolean observe(int body) {
    boolean moved = exchange.follow(body);
    if (moved) {
      bodies.set(body, BodyFlags.PLACED, true);
      disturb(body);
    }
    boolean collides = canCollide(body);
    boolean listens = listens(body);
    boolean collided = bodies.is(body, BodyFlags.COLLIDES);
    ExternalMotion external = bodies.external[body];
    // What is picked up ceases to collide with its bearer.
    boolean adopted =
        external != null && external.takeNewRoot() && !bodies.is(body, BodyFlags.ACTIVE);
    boolean changed =
        adopted || collides != collided || (listens && !bodies.is(body, BodyFlags.LISTENS));
    if (changed) {
      if (collided && !collides) {
        wakeNeighbours(body);
      }
      withdraw(body);
    }
    bodies.set(body, BodyFlags.COLLIDES, collides);
    bodies.set(body, BodyFlags.LISTENS, listens);
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      observeTerrain(bodies.object(body));
    }
    return moved || changed;
  }

  public void addStride(Entity entity, double dx, double dy) {
    Membership member = members.get(entity);
    if (member != null && member.state.type == BodyType.ACTIVE && (dx != 0 || dy != 0)) {
      member.state.handle.wake();
      applyChanges();
      if (member.body != null) {
        bodies.externalOf(member.body.row).addStride(dx, dy);
      }
    }
  }

  public void wakeAll() {
    for (int body = 0; body < bodies.end(); body++) {
      bodies.disturb(body);
    }
  }

  public void wakeNeighbours(int body) {
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      wakeAll();
    }
    PairCache pairs = space.pairs;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        if (pairs.isSolid(fixture, pair)) {
          bodies.disturb(fixtures.owner(pairs.other(fixture, pair)));
        }
      }
    }
  }

  private void enter(Entity entity) {
    Membership member = new Membership(this, entity, stateOf.apply(entity));
    member.state.join(member);
    members.put(entity, member);
    refileLater(member);
  }

  private void leave(Entity entity) {
    Membership member = members.remove(entity);
    if (member == null) {
      return;
    }
    member.left = true;
    if (member.body != null) {
      // What it rested on stays behind, and nothing wakes a newcomer.
      bodies.disturb(member.body.row);
    }
    if (member.state.membership == member) {
      member.state.join(null);
    }
    if (member.drifts) {
      member.setDrifting(false);
    } else if (member.body != null) {
      bodies.set(member.body.row, BodyFlags.REMOVED, true);
      refileLater(member);
    }
  }

  private void file(Membership member) {
    BodyState state = member.state;
    Terrain terrain = member.left ? null : member.entity.findComponent(Terrain.class).orElse(null);
    boolean shaped =
        state.type != BodyType.PREVENT && (terrain != null || !state.collider.isEmpty());
    boolean speedsUp =
        state.acceleration.x() != 0 || state.acceleration.y() != 0 || state.drag != 0;
    boolean needsRigid = !member.left && (shaped || speedsUp || state.type == BodyType.ACTIVE);
    if (member.body != null) {
      SimulatedBody old = member.body;
      disturb(old.row);
      withdraw(old.row);
      setTerrain(old, null);
      if (!needsRigid) {
        dismiss(member, old.row);
      }
    }
    boolean drifts = !member.left && !needsRigid;
    if (drifts != member.drifts) {
      member.setDrifting(drifts);
    }
    if (needsRigid) {
      SimulatedBody body = member.body == null ? admit(member) : member.body;
      enlist(body);
      setTerrain(body, terrain);
    }
  }

  private SimulatedBody admit(Membership member) {
    SimulatedBody body = new SimulatedBody(bodies, member.entity, member.state);
    fixtures.initialize(body.row);
    space.grounds.reset(body.row);
    newcomers.add(body.row);
    member.body = body;
    member.storeMotion();
    exchange.follow(body.row);
    exchange.markStart(body.row);
    return body;
  }

  private void dismiss(Membership member, int body) {
    if (!member.left) {
      member.fetchMotion();
    }
    member.body = null;
    fixtures.clear(body);
    space.grounds.reset(body);
    space.events.bodyLeft();
    bodies.remove(body);
  }

  private void enlist(SimulatedBody object) {
    int body = object.row;
    BodyType type = object.state.type;
    if (object.type != type) {
      object.type = type;
      space.grounds.clear(body);
      ExternalMotion external = bodies.external[body];
      if (external != null) {
        external.end(bodies, false);
      }
      exchange.markStart(body);
    }
    bodies.set(body, BodyFlags.ACTIVE | BodyFlags.MOBILE, type == BodyType.ACTIVE);
    bodies.set(body, BodyFlags.FIXED, type == BodyType.FIXED);
    bodies.set(body, BodyFlags.PASSIVE, type == BodyType.PASSIVE);
    bodies.set(body, BodyFlags.RESET, true);
    bodies.group[body] = object.state.group;
    if (object.setCollider(object.state.geometry)) {
      fixtures.replace(object);
      broadPhase.reserve();
    }
    observe(body);
    broadPhase.refit(body, 0, 0, 0);
  }

  private void setTerrain(SimulatedBody body, @Nullable Terrain terrain) {
    if (body.terrain != null) {
      broadPhase.terrains.remove(body);
    }
    body.terrain = terrain;
    bodies.set(body.row, BodyFlags.HAS_TERRAIN, terrain != null);
    if (terrain != null) {
      broadPhase.terrains.add(body);
      broadPhase.terrainChanged();
    }
  }

  private void observeTerrain(SimulatedBody body) {
    if (body.terrain != null && body.terrain.revision() != body.terrainRevision) {
      body.terrainRevision = body.terrain.revision();
      broadPhase.terrainChanged();
    }
  }

  private void withdraw(int body) {
    broadPhase.remove(body);
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      broadPhase.terrainChanged();
    }
  }

  private void disturb(int body) {
    bodies.disturb(body);
    wakeNeighbours(body);
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      broadPhase.terrainChanged();
    }
  }

  private boolean canCollide(int body) {
    if (!bodies.is(body, BodyFlags.ACTIVE | BodyFlags.FIXED | BodyFlags.PASSIVE)) {
      return false;
    }
    if (!poses.isMarked(bodies.poseRow[body], Poses.NESTED | Poses.SCALED | Poses.KILLED)) {
      return true;
    }
    SimulatedBody object = bodies.object(body);
    return object.entity.isAlive()
        && !object.isFlat()
        && !object.entity.transform().isScreenSpace();
  }

  private boolean listens(int body) {
    if (!poses.isMarked(bodies.poseRow[body], Poses.LISTENED_TO)) {
      return false;
    }
    Entity entity = bodies.object(body).entity;
    return entity.hasHandlers(CollisionStart.class)
        || entity.hasHandlers(CollisionEnd.class)
        || entity.hasHandlers(PreCollision.class)
        || entity.hasHandlers(PostCollision.class);
  }
}
