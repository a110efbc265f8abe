package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.CollisionEnd;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.PostCollision;
import dev.inlay.physics.PreCollision;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Takes in what a game does to the entities of simulated bodies: their poses, parents, deaths and
 * handlers. {@link Poses} lists the rows that change, so this costs only as much as has changed.
 */
public final class ChangeTracker {
  /** The bodies that have gained their first collision handler since the list was last cleared. */
  public final IntList newListeners = new IntList();

  private final Space space;
  private final BodyTable bodies;
  private final BroadPhase broadPhase;
  private final Poses poses;
  private final Hierarchy hierarchy;
  private final PoseExchange exchange;

  /** The bodies that are marked as fresh or reshaped. */
  private final IntList marked = new IntList();

  private int[] bodyOfPoseRow = {};

  /** By body, the pose row of its topmost ancestor. */
  private int[] roots = {};

  public ChangeTracker(Space space, PoseExchange exchange) {
    this.space = space;
    this.exchange = exchange;
    bodies = space.bodies;
    broadPhase = space.broadPhase;
    poses = bodies.poses;
    hierarchy = poses.hierarchy();
  }

  /** Takes in the changes that the game has made, at the start of a step. */
  public void syncForStep() {
    sync(false, false);
  }

  /** Takes in the changes that velocities have just made, which count toward the step's moves. */
  public void syncMoves() {
    sync(true, false);
  }

  /** Takes in the changes that the game has made, and brings the broad phase up to date. */
  void syncForQuery() {
    sync(false, true);
  }

  /** Ends the step in which bodies count as fresh or reshaped. */
  public void endStep() {
    while (!marked.isEmpty()) {
      bodies.set(marked.removeLast(), BodyFlags.FRESH | BodyFlags.RESHAPED, false);
    }
  }

  /** Starts to follow a newly simulated body. */
  void track(int body) {
    int row = bodies.poseRow[body];
    int known = bodyOfPoseRow.length;
    if (row >= known) {
      bodyOfPoseRow = Arrays.copyOf(bodyOfPoseRow, 2 * row + 16);
      Arrays.fill(bodyOfPoseRow, known, bodyOfPoseRow.length, BodyTable.NONE);
    }
    if (body >= roots.length) {
      roots = Arrays.copyOf(roots, bodies.capacity());
    }
    bodyOfPoseRow[row] = body;
    roots[body] = row;
    poses.mark(row, Poses.HANDLERS_CHANGED, poses.isMarked(row, Poses.LISTENED_TO));
    marked.add(body);
  }

  void forget(int body) {
    bodyOfPoseRow[bodies.poseRow[body]] = BodyTable.NONE;
  }

  /** The simulated body of the entity in a pose row, or {@link BodyTable#NONE}. */
  int bodyOf(int poseRow) {
    return poseRow < bodyOfPoseRow.length ? bodyOfPoseRow[poseRow] : BodyTable.NONE;
  }

  /** Notes that a body is about to get another collider, scale, angle, type or group. */
  void beforeReshape(int body) {
    if (!bodies.is(body, BodyFlags.FRESH | BodyFlags.RESHAPED)) {
      if (bodies.is(body, BodyFlags.ACTIVE)) {
        space.oneWayLift.remember(body);
      }
      bodies.set(body, BodyFlags.RESHAPED, true);
      marked.add(body);
    }
  }

  /** Reads one body's entity, and returns whether anything had changed. */
  boolean observe(int body) {
    int row = bodies.poseRow[body];
    for (int above = row; above != Hierarchy.NONE; above = hierarchy.parent(above)) {
      poses.watch(above);
    }
    WorldPose pose = exchange.read(body);
    if (exchange.reshapes(body, pose)) {
      beforeReshape(body);
    }
    boolean moved = exchange.take(body, pose);
    if (moved) {
      bodies.set(body, BodyFlags.PLACED, true);
      bodies.disturb(body);
      broadPhase.wakeNeighbours(body);
    }
    boolean collides =
        bodies.is(body, BodyFlags.ACTIVE | BodyFlags.FIXED | BodyFlags.PASSIVE)
            && (pose.marks & (Poses.KILLED | Poses.SCREEN_SPACE)) == 0
            && pose.scaleX != 0
            && pose.scaleY != 0;
    boolean collided = bodies.is(body, BodyFlags.COLLIDES);
    // What is picked up ceases to collide with its bearer.
    boolean adopted = pose.root != roots[body] && !bodies.is(body, BodyFlags.ACTIVE);
    roots[body] = pose.root;
    bodies.set(body, BodyFlags.HAS_PARENT, pose.root != row);
    boolean beganToListen = poses.isMarked(row, Poses.HANDLERS_CHANGED) && readHandlers(body);
    boolean needsNewPairs = adopted || collides != collided || beganToListen;
    if (needsNewPairs) {
      if (collides && !collided) {
        beforeReshape(body);
      } else if (!collides) {
        broadPhase.wakeNeighbours(body);
      }
      broadPhase.remove(body);
      bodies.set(body, BodyFlags.COLLIDES, collides);
    }
    boolean changed = moved || needsNewPairs;
    if (changed) {
      bodies.set(body, BodyFlags.IDLE, false);
      if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
        broadPhase.terrainChanged();
      }
    }
    return changed;
  }

  private void sync(boolean isMove, boolean refit) {
    for (int top = poses.pollChanged(); top != Hierarchy.NONE; top = poses.pollChanged()) {
      for (int row = top; row != Hierarchy.NONE; row = hierarchy.nextInSubtree(top, row)) {
        int body = bodyOf(row);
        if (body == BodyTable.NONE) {
          continue;
        }
        double fromX = bodies.x[body];
        double fromY = bodies.y[body];
        if (observe(body) && refit) {
          broadPhase.refit(body, 0, 0, 0);
        }
        if (isMove && !bodies.is(body, BodyFlags.ACTIVE)) {
          bodies.moveX[body] += bodies.x[body] - fromX;
          bodies.moveY[body] += bodies.y[body] - fromY;
        }
      }
    }
    broadPhase.checkTerrains();
  }

  /** Notes which collision events the entity handles. Returns whether it handled none before. */
  private boolean readHandlers(int body) {
    poses.mark(bodies.poseRow[body], Poses.HANDLERS_CHANGED, false);
    Entity entity = bodies.entity(body);
    boolean listened = bodies.is(body, BodyFlags.LISTENS);
    boolean pre = entity.hasHandlers(PreCollision.class);
    boolean post = entity.hasHandlers(PostCollision.class);
    boolean end = entity.hasHandlers(CollisionEnd.class);
    boolean listens = pre || post || end || entity.hasHandlers(CollisionStart.class);
    bodies.set(body, BodyFlags.LISTENS_TO_COLLISION_END, end);
    bodies.set(body, BodyFlags.LISTENS, listens);
    bodies.set(body, BodyFlags.LISTENS_TO_PRE_COLLISION, pre);
    bodies.set(body, BodyFlags.LISTENS_TO_POST_COLLISION, post);
    if (listens && !listened && !bodies.is(body, BodyFlags.FRESH)) {
      newListeners.add(body);
    }
    return listens && !listened;
  }
}
