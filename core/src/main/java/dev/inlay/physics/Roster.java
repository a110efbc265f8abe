package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.Terrain;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps physics in line with a world's bodies. Changes wait for the next step or query, so a
 * handler can never pull something from under a solver.
 */
final class Roster {
  final World world;
  final BroadPhase broadPhase = new BroadPhase();
  final Drifters drifters = new Drifters();
  final Footing noFooting = new Footing();

  /** In the order of arrival. Removed ones stay, marked, until the next step. */
  final List<Rigid> rigids = new ArrayList<>();

  /** While set, queries see the world as the solver does. */
  boolean solving;

  private final Poses poses;
  private final IdentityHashMap<Entity, Membership> members = new IdentityHashMap<>();
  private final List<Membership> waiting = new ArrayList<>();
  private long lastSerial;
  private long seenChanges = -1;
  private boolean hasRemoved;

  Roster(World world) {
    this.world = world;
    poses = world.service(Poses.class);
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

  /** Carries out the waiting changes, and forgets the removed. */
  void beginStep() {
    applyChanges();
    if (hasRemoved) {
      rigids.removeIf(rigid -> rigid.removed);
      hasRemoved = false;
    }
  }

  void endSolve() {
    solving = false;
    // Newcomers are at the end.
    for (int i = rigids.size() - 1; i >= 0 && rigids.get(i).fresh; i--) {
      rigids.get(i).fresh = false;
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
      for (int i = 0; i < rigids.size(); i++) {
        Rigid rigid = rigids.get(i);
        if (!rigid.removed && observe(rigid)) {
          refit(rigid, 0, 0, 0);
        }
      }
    }
  }

  /** Takes in what the game has done to the entity. Returns whether there was anything. */
  boolean observe(Rigid rigid) {
    boolean moved = rigid.follow(rigid.entity.transform());
    if (moved) {
      rigid.placed = true;
      disturb(rigid);
    }
    boolean collides =
        rigid.type != BodyType.PREVENT
            && rigid.entity.isAlive()
            && !rigid.isFlat()
            && !rigid.entity.transform().isScreenSpace();
    boolean listens = listens(rigid.entity);
    boolean changed = collides != rigid.collides || (listens && !rigid.listens);
    if (changed) {
      if (rigid.collides && !collides) {
        wakeNeighbours(rigid);
      }
      withdraw(rigid);
    }
    rigid.collides = collides;
    rigid.listens = listens;
    if (rigid.terrain != null && rigid.terrain.revision() != rigid.terrainRevision) {
      rigid.terrainRevision = rigid.terrain.revision();
      broadPhase.terrainChanged();
    }
    return moved || changed;
  }

  void refit(Rigid rigid, double dx, double dy, double margin) {
    if (rigid.collides) {
      broadPhase.refit(rigid, dx, dy, margin);
    }
  }

  void addStride(Entity entity, double dx, double dy) {
    Membership member = members.get(entity);
    if (member != null && member.body.type == BodyType.ACTIVE && (dx != 0 || dy != 0)) {
      member.body.wake();
      applyChanges();
      if (member.rigid != null) {
        member.rigid.transport.addStride(dx, dy);
      }
    }
  }

  void wakeAll() {
    for (int i = 0; i < rigids.size(); i++) {
      rigids.get(i).disturb();
    }
  }

  void wakeNeighbours(Rigid rigid) {
    if (rigid.terrain != null) {
      wakeAll();
    }
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        if (piece.pairs[i].solid) {
          piece.pairs[i].other(piece).rigid().disturb();
        }
      }
    }
  }

  private void enter(Entity entity) {
    Membership member = new Membership(this, entity, entity.component(Body.class));
    member.body.membership = member;
    members.put(entity, member);
    refileLater(member);
  }

  private void leave(Entity entity) {
    Membership member = members.remove(entity);
    if (member != null) {
      member.left = true;
      if (member.body.membership == member) {
        member.body.membership = null;
      }
      if (member.rigid != null) {
        member.rigid.removed = true;
      }
      refileLater(member);
    }
  }

  private void applyChanges() {
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).waiting = false;
      file(waiting.get(i));
    }
    waiting.clear();
  }

  private void file(Membership member) {
    Body body = member.body;
    Terrain terrain = member.entity.findComponent(Terrain.class).orElse(null);
    boolean shaped = body.type != BodyType.PREVENT && (terrain != null || !body.collider.isEmpty());
    boolean speedsUp = body.acceleration.x() != 0 || body.acceleration.y() != 0 || body.drag != 0;
    boolean needsRigid = !member.left && (shaped || speedsUp || body.type == BodyType.ACTIVE);
    boolean drifts = !member.left && !needsRigid;
    if (drifts && member.drifterSlot < 0) {
      drifters.add(member);
    } else if (!drifts && member.drifterSlot >= 0) {
      drifters.remove(member);
    }
    Rigid rigid = member.rigid;
    if (rigid != null) {
      disturb(rigid);
      withdraw(rigid);
      setTerrain(rigid, null);
      rigid.removed = !needsRigid;
      hasRemoved |= rigid.removed;
    } else if (needsRigid) {
      rigid = new Rigid(member.entity, body, ++lastSerial);
      rigids.add(rigid);
    }
    member.rigid = needsRigid ? rigid : null;
    if (rigid != null && needsRigid) {
      enlist(rigid);
      setTerrain(rigid, terrain);
    }
  }

  private void enlist(Rigid rigid) {
    if (rigid.type != rigid.body.type) {
      rigid.footing.clear();
      rigid.transport.end(rigid, false);
      rigid.markStart();
    }
    rigid.type = rigid.body.type;
    rigid.group = rigid.body.group;
    rigid.setCollider(rigid.body.collider);
    for (Piece piece : rigid.pieces) {
      piece.owner = rigid;
      piece.terrainEpoch = -1;
    }
    observe(rigid);
    refit(rigid, 0, 0, 0);
  }

  private void setTerrain(Rigid rigid, @Nullable Terrain terrain) {
    if (rigid.terrain != null) {
      broadPhase.terrains.remove(rigid);
    }
    rigid.terrain = terrain;
    if (terrain != null) {
      broadPhase.terrains.add(rigid);
      broadPhase.terrainChanged();
    }
  }

  private void withdraw(Rigid rigid) {
    broadPhase.remove(rigid);
    if (rigid.terrain != null) {
      broadPhase.terrainChanged();
    }
  }

  private void disturb(Rigid rigid) {
    rigid.disturb();
    wakeNeighbours(rigid);
    if (rigid.terrain != null) {
      broadPhase.terrainChanged();
    }
  }

  private static boolean listens(Entity entity) {
    return entity.hasHandlers(CollisionStart.class)
        || entity.hasHandlers(CollisionEnd.class)
        || entity.hasHandlers(PreCollision.class)
        || entity.hasHandlers(PostCollision.class);
  }
}
