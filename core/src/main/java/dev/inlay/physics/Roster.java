package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.EntityTable;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.Terrain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps physics in line with a world's bodies. Changes wait for the next step or query, so a
 * handler can never pull something from under a solver.
 */
final class Roster {
  final World world;
  final Space space = new Space();
  final Drifters drifters;
  final PoseExchange exchange;

  /** While set, queries see the world as the solver does. */
  boolean solving;

  private final Rigids rigids = space.rigids;
  private final Pieces pieces = space.pieces;
  private final BroadPhase broadPhase = space.broadPhase;
  private final Poses poses;
  private final EntityTable<Membership> members = new EntityTable<>();
  private final List<Membership> waiting = new ArrayList<>();
  private final IntList newcomers = new IntList();

  private long seenChanges = -1;

  Roster(World world) {
    this.world = world;
    poses = world.service(Poses.class);
    drifters = new Drifters(poses, members::entityInRow);
    exchange = new PoseExchange(poses, space);
  }

  void watchWorld() {
    world.query(Filter.of(Body.class)).onEnter(this::enter);
    world.query(Filter.of(Body.class)).onExit(this::leave);
    world.query(Filter.of(Terrain.class)).onEnter(this::refileLater);
    world.query(Filter.of(Terrain.class)).onExit(this::refileLater);
  }

  void refileLater(Membership member) {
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

  void applyChanges() {
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).waiting = false;
      file(waiting.get(i));
    }
    waiting.clear();
  }

  void endSolve() {
    solving = false;
    space.links.heedAll();
    while (!newcomers.isEmpty()) {
      rigids.set(newcomers.removeLast(), State.FRESH, false);
    }
  }

  /** Makes the broad phase show where everything is now, for a query. */
  void catchUp() {
    if (solving) {
      return;
    }
    applyChanges();
    long changes = poses.changes() + poses.layoutVersion();
    if (seenChanges != changes) {
      seenChanges = changes;
      for (int rigid = 0; rigid < rigids.end(); rigid++) {
        if (!rigids.is(rigid, State.REMOVED) && observe(rigid)) {
          broadPhase.refit(rigid, 0, 0, 0);
        }
      }
    }
  }

  /** Takes in what the game has done to the entity. Returns whether there was anything. */
  boolean observe(int rigid) {
    boolean moved = exchange.follow(rigid);
    if (moved) {
      rigids.set(rigid, State.PLACED, true);
      disturb(rigid);
    }
    boolean collides = canCollide(rigid);
    boolean listens = listens(rigid);
    boolean collided = rigids.is(rigid, State.COLLIDES);
    Transport transport = rigids.transport[rigid];
    // What is picked up ceases to collide with its bearer.
    boolean adopted =
        transport != null && transport.takeNewRoot() && !rigids.is(rigid, State.ACTIVE);
    boolean changed =
        adopted || collides != collided || (listens && !rigids.is(rigid, State.LISTENS));
    if (changed) {
      if (collided && !collides) {
        wakeNeighbours(rigid);
      }
      withdraw(rigid);
    }
    rigids.set(rigid, State.COLLIDES, collides);
    rigids.set(rigid, State.LISTENS, listens);
    if (rigids.is(rigid, State.HAS_TERRAIN)) {
      observeTerrain(rigids.object(rigid));
    }
    return moved || changed;
  }

  void addStride(Entity entity, double dx, double dy) {
    Membership member = members.get(entity);
    if (member != null && member.body.type == BodyType.ACTIVE && (dx != 0 || dy != 0)) {
      member.body.wake();
      applyChanges();
      if (member.rigid != null) {
        rigids.transportOf(member.rigid.row).addStride(dx, dy);
      }
    }
  }

  void wakeAll() {
    for (int rigid = 0; rigid < rigids.end(); rigid++) {
      rigids.disturb(rigid);
    }
  }

  void wakeNeighbours(int rigid) {
    if (rigids.is(rigid, State.HAS_TERRAIN)) {
      wakeAll();
    }
    Links links = space.links;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        if (links.isSolid(piece, link)) {
          rigids.disturb(pieces.owner(links.other(piece, link)));
        }
      }
    }
  }

  private void enter(Entity entity) {
    Membership member = new Membership(this, entity, entity.component(Body.class));
    member.body.join(member);
    members.put(entity, member);
    refileLater(member);
  }

  private void leave(Entity entity) {
    Membership member = members.remove(entity);
    if (member == null) {
      return;
    }
    member.left = true;
    if (member.rigid != null) {
      // What it rested on stays behind, and nothing wakes a newcomer.
      rigids.disturb(member.rigid.row);
    }
    if (member.body.membership == member) {
      member.body.join(null);
    }
    if (member.drifts) {
      member.setDrifting(false);
    } else if (member.rigid != null) {
      rigids.set(member.rigid.row, State.REMOVED, true);
      refileLater(member);
    }
  }

  private void file(Membership member) {
    Body body = member.body;
    Terrain terrain = member.left ? null : member.entity.findComponent(Terrain.class).orElse(null);
    boolean shaped = body.type != BodyType.PREVENT && (terrain != null || !body.collider.isEmpty());
    boolean speedsUp = body.acceleration.x() != 0 || body.acceleration.y() != 0 || body.drag != 0;
    boolean needsRigid = !member.left && (shaped || speedsUp || body.type == BodyType.ACTIVE);
    if (member.rigid != null) {
      Rigid old = member.rigid;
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
      Rigid rigid = member.rigid == null ? admit(member) : member.rigid;
      enlist(rigid);
      setTerrain(rigid, terrain);
    }
  }

  private Rigid admit(Membership member) {
    Rigid rigid = new Rigid(rigids, member.entity, member.body);
    pieces.welcome(rigid.row);
    space.footings.reset(rigid.row);
    newcomers.add(rigid.row);
    member.rigid = rigid;
    member.storeMotion();
    exchange.follow(rigid.row);
    exchange.markStart(rigid.row);
    return rigid;
  }

  private void dismiss(Membership member, int rigid) {
    if (!member.left) {
      member.fetchMotion();
    }
    member.rigid = null;
    pieces.clear(rigid);
    space.footings.reset(rigid);
    space.touches.bodyLeft();
    rigids.remove(rigid);
  }

  private void enlist(Rigid object) {
    int rigid = object.row;
    BodyType type = object.body.type;
    if (object.type != type) {
      object.type = type;
      space.footings.clear(rigid);
      Transport transport = rigids.transport[rigid];
      if (transport != null) {
        transport.end(rigids, false);
      }
      exchange.markStart(rigid);
    }
    rigids.set(rigid, State.ACTIVE | State.MOBILE, type == BodyType.ACTIVE);
    rigids.set(rigid, State.FIXED, type == BodyType.FIXED);
    rigids.set(rigid, State.PASSIVE, type == BodyType.PASSIVE);
    rigids.set(rigid, State.RESET, true);
    rigids.group[rigid] = object.body.group;
    if (object.setCollider(object.body.collider)) {
      pieces.replace(object);
      broadPhase.reserve();
    }
    observe(rigid);
    broadPhase.refit(rigid, 0, 0, 0);
  }

  private void setTerrain(Rigid rigid, @Nullable Terrain terrain) {
    if (rigid.terrain != null) {
      broadPhase.terrains.remove(rigid);
    }
    rigid.terrain = terrain;
    rigids.set(rigid.row, State.HAS_TERRAIN, terrain != null);
    if (terrain != null) {
      broadPhase.terrains.add(rigid);
      broadPhase.terrainChanged();
    }
  }

  private void observeTerrain(Rigid rigid) {
    if (rigid.terrain != null && rigid.terrain.revision() != rigid.terrainRevision) {
      rigid.terrainRevision = rigid.terrain.revision();
      broadPhase.terrainChanged();
    }
  }

  private void withdraw(int rigid) {
    broadPhase.remove(rigid);
    if (rigids.is(rigid, State.HAS_TERRAIN)) {
      broadPhase.terrainChanged();
    }
  }

  private void disturb(int rigid) {
    rigids.disturb(rigid);
    wakeNeighbours(rigid);
    if (rigids.is(rigid, State.HAS_TERRAIN)) {
      broadPhase.terrainChanged();
    }
  }

  private boolean canCollide(int rigid) {
    if (!rigids.is(rigid, State.ACTIVE | State.FIXED | State.PASSIVE)) {
      return false;
    }
    if (!poses.isMarked(rigids.poseRow[rigid], Poses.NESTED | Poses.SCALED | Poses.KILLED)) {
      return true;
    }
    Rigid object = rigids.object(rigid);
    return object.entity.isAlive()
        && !object.isFlat()
        && !object.entity.transform().isScreenSpace();
  }

  private boolean listens(int rigid) {
    if (!poses.isMarked(rigids.poseRow[rigid], Poses.LISTENED_TO)) {
      return false;
    }
    Entity entity = rigids.object(rigid).entity;
    return entity.hasHandlers(CollisionStart.class)
        || entity.hasHandlers(CollisionEnd.class)
        || entity.hasHandlers(PreCollision.class)
        || entity.hasHandlers(PostCollision.class);
  }
}
