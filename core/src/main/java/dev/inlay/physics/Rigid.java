package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Terrain;
import org.jspecify.annotations.Nullable;

/** A body as the solvers see it. Its type and group change only between solves. */
final class Rigid extends Figure {
  /** A fixed body that is put farther than this in one step has jumped, and sweeps nobody along. */
  static final double LONGEST_GLIDE = 100;

  final Entity entity;
  final Body body;
  final long serial;
  final Footing footing = new Footing();
  final Transport transport = new Transport();
  BodyType type = BodyType.PREVENT;
  CollisionGroup group = CollisionGroup.DEFAULT;
  @Nullable Terrain terrain;
  int terrainRevision;

  /** Whether its pieces are in the broad phase. */
  boolean collides;

  boolean listens;
  boolean paused;
  boolean removed;

  /** Whether it has yet to see a step. */
  boolean fresh = true;

  /** Whether no solver has looked at it in this step. */
  boolean wasResting;

  /** Whether the game has put it somewhere since the latest step. */
  boolean placed = true;

  // How far it goes in this step.
  double moveX;
  double moveY;
  double turn;

  /** About the farthest that turning takes one of its corners in this step. */
  double swing;

  // Its velocity when the step began.
  double startVx;
  double startVy;

  // Its acceleration with gravity, and the unit vector against gravity, or zero without any.
  double ax;
  double ay;
  double upX;
  double upY;

  // Bookkeeping of whichever solver runs.
  long visit;
  int slot;
  double restTime;
  double deepestOverlap;
  long movedInStep;
  long involvedInStep;
  boolean accompanied;
  boolean jostled;
  boolean stuck;
  boolean withinOneWay;

  // Its pose when the solver last took it, in the world and then relative to its parent.
  double startX;
  double startY;
  private double startAngle;
  private double localX;
  private double localY;
  private double localAngle;

  Rigid(Entity entity, Body body, long serial) {
    this.entity = entity;
    this.body = body;
    this.serial = serial;
    follow(entity.transform());
    markStart();
  }

  /** Wakes it, unless it is new: building a level around a body that starts asleep must not. */
  void disturb() {
    body.asleep &= fresh;
  }

  /** Whether a solver may move it. */
  boolean isMobile() {
    return type == BodyType.ACTIVE && !paused;
  }

  /** Whether it is an active body that is asleep or paused. */
  boolean isHeld() {
    return type == BodyType.ACTIVE && (paused || body.asleep);
  }

  /** The point that it turns about. */
  double pivotX() {
    return isMobile() ? centerX() : x;
  }

  double pivotY() {
    return isMobile() ? centerY() : y;
  }

  /** About how hard it is accelerated. */
  double pull() {
    return Math.abs(ax) + Math.abs(ay);
  }

  boolean isMoving() {
    return moveX != 0 || moveY != 0 || turn != 0;
  }

  /** Whether a surface with this outward normal is level enough for it to stand on. */
  boolean isGround(double nx, double ny) {
    return nx * upX + ny * upY >= body.slopeCosine - 1e-9;
  }

  /** Its side that a solid contact is on, given the normal from the other to it. */
  Side sideAgainst(Rigid other, double nx, double ny) {
    if (isGround(nx, ny)) {
      return Side.toward(-upX, -upY);
    }
    return other.isGround(-nx, -ny) ? Side.toward(other.upX, other.upY) : Side.toward(-nx, -ny);
  }

  /** Forgets the latest move, works out this step's acceleration, and applies the locks. */
  void beginStep(Vec sceneGravity) {
    paused = entity.isPaused();
    moveX = 0;
    moveY = 0;
    turn = 0;
    ax = body.acceleration.x();
    ay = body.acceleration.y();
    upX = 0;
    upY = 0;
    if (type != BodyType.ACTIVE) {
      return;
    }
    Vec gravity = body.gravity == null ? sceneGravity : body.gravity;
    double gx = gravity.x() * body.gravityScale;
    double gy = gravity.y() * body.gravityScale;
    double strength = gx == 0 ? Math.abs(gy) : Math.sqrt(gx * gx + gy * gy);
    if (strength > 0) {
      upX = -gx / strength;
      upY = -gy / strength;
    }
    ax = body.horizontalLocked ? 0 : ax + gx;
    ay = body.verticalLocked ? 0 : ay + gy;
    body.vx = body.horizontalLocked ? 0 : body.vx;
    body.vy = body.verticalLocked ? 0 : body.vy;
    body.spin = body.rotationLocked ? 0 : body.spin;
  }

  /** Advances the velocity as if nothing were in the way, and notes how far that goes. */
  void fly(double dt) {
    double kept = keptAfterDrag(dt);
    double vx = (body.vx + ax * dt) * kept;
    double vy = (body.vy + ay * dt) * kept;
    double spin = body.spin * kept;
    // The mean of the two velocities is exact under a constant acceleration, at any step length.
    moveX = (body.vx + vx) / 2 * dt;
    moveY = (body.vy + vy) / 2 * dt;
    turn = (body.spin + spin) / 2 * dt;
    body.vx = vx;
    body.vy = vy;
    body.spin = spin;
  }

  /**
   * Flies the entity, whose velocity is relative to its parent, and notes the move in the world.
   */
  void flyWithinParent(double dt) {
    if (!paused) {
      fly(dt);
    }
    if (isMoving()) {
      Transform transform = entity.transform();
      double fromX = transform.worldX();
      double fromY = transform.worldY();
      Drifters.move(transform, moveX, moveY, turn);
      moveX = transform.worldX() - fromX;
      moveY = transform.worldY() - fromY;
    }
  }

  double keptAfterDrag(double dt) {
    return body.drag == 0 ? 1 : StrictMath.exp(-body.drag * dt);
  }

  /** Finds how far a fixed body has gone since the latest step, by its velocity or otherwise. */
  void measureGlide() {
    double dx = x - startX;
    double dy = y - startY;
    boolean jumped = Math.abs(dx - moveX) > LONGEST_GLIDE || Math.abs(dy - moveY) > LONGEST_GLIDE;
    double turned = angle - startAngle;
    moveX = jumped ? 0 : dx;
    moveY = jumped ? 0 : dy;
    turn = jumped ? 0 : turned - 2 * Math.PI * Math.rint(turned / (2 * Math.PI));
  }

  void markStart() {
    Transform transform = entity.transform();
    startX = x;
    startY = y;
    startAngle = angle;
    localX = transform.x();
    localY = transform.y();
    localAngle = transform.rotation();
  }

  /** Hands the solved pose to the entity, unless a handler has put it somewhere else meanwhile. */
  void publish() {
    Transform transform = entity.transform();
    moveX = x - startX;
    moveY = y - startY;
    placed = false;
    boolean untouched = transform.x() == localX && transform.y() == localY;
    if (untouched
        && transport.hasStride()
        && Math.abs(x - transform.worldX()) + Math.abs(y - transform.worldY()) < 1e-9) {
      // Going back and forth by the stride rounds, and an action must end exactly on its target.
      moveTo(transform.worldX(), transform.worldY());
    } else if (untouched && (x != transform.worldX() || y != transform.worldY())) {
      transform.setWorldPosition(x, y);
      if (transform.hasParent()) {
        // The trip through the parent's pose rounds, which must not look like a move by the game.
        moveTo(transform.worldX(), transform.worldY());
      }
    }
    if (transform.rotation() == localAngle && angle != startAngle) {
      boolean underMirror = scaleX * scaleY * transform.scaleX() * transform.scaleY() < 0;
      double turned = underMirror ? startAngle - angle : angle - startAngle;
      transform.setRotation(transform.hasParent() ? localAngle + turned : angle);
      turnTo(transform.worldRotation());
    }
    transport.end(this, untouched);
  }
}
