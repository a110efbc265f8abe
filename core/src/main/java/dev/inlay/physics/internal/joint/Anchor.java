package dev.inlay.physics.internal.joint;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.rigid.Constraint;
import dev.inlay.physics.internal.rigid.SolverBody;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;

/**
 * One end of a joint: a point on a body, which follows the body's position, rotation and scale.
 * Only an active body is moved by the joint. Any other body carries the anchor wherever the game
 * takes it, and needs no collider.
 */
public final class Anchor {
  public final BodyState state;
  public final Entity entity;

  /** The body's row in this step, or {@link Constraint#IMMOVABLE}. */
  int row = Constraint.IMMOVABLE;

  SolverBody body = new SolverBody();

  // As of the latest substep: the anchor in the world, the anchor from the body's centre, and the
  // body's angle.
  double x;
  double y;
  double rx;
  double ry;
  double angle;

  private final int stay;
  private boolean isPlaceholder;

  // In the entity's coordinates.
  private final double localX;
  private final double localY;

  // The anchor and the body's angle in the world, when this step began.
  private double startX;
  private double startY;
  private double startAngle;

  // The same when the game last had them. An immovable anchor gets there by the end of the step.
  private double placedX;
  private double placedY;
  private double placedAngle;

  /** Anchors the point of the entity that is now at {@code point} in the world. */
  public Anchor(BodyState state, Entity entity, Vec point) {
    this.state = state;
    this.entity = entity;
    stay = state.stay;
    Transform transform = entity.transform();
    Vec offset =
        rotate(point.plus(-transform.worldX(), -transform.worldY()), -transform.worldRotation());
    localX = transform.worldScaleX() == 0 ? 0 : offset.x() / transform.worldScaleX();
    localY = transform.worldScaleY() == 0 ? 0 : offset.y() / transform.worldScaleY();
    placedX = point.x();
    placedY = point.y();
    placedAngle = transform.worldRotation();
  }

  /** An anchor that comes and goes with this one's body, but neither moves it nor moves with it. */
  Anchor placeholder() {
    Anchor placeholder = new Anchor(state, entity, position());
    placeholder.isPlaceholder = true;
    return placeholder;
  }

  /** Where the anchor is in the world now. */
  public Vec position() {
    Transform transform = entity.transform();
    Vec offset = new Vec(localX * transform.worldScaleX(), localY * transform.worldScaleY());
    return rotate(offset, rotation()).plus(transform.worldX(), transform.worldY());
  }

  /** The entity's rotation in the world now. */
  double rotation() {
    return entity.transform().worldRotation();
  }

  /** Whether the body has been in its scene ever since the joint was made, and is still alive. */
  boolean isPresent() {
    return state.stay == stay && entity.isAlive();
  }

  /** Reads the body's pose for a step. Returns whether the anchor is immovable and on the move. */
  boolean beginStep(BodyTable bodies) {
    boolean mobile =
        !isPlaceholder
            && state.row != BodyTable.NONE
            && bodies.isMobile(state.row)
            && !bodies.is(state.row, BodyFlags.REMOVED);
    row = mobile ? state.row : Constraint.IMMOVABLE;
    startX = placedX;
    startY = placedY;
    startAngle = placedAngle;
    if (mobile || isPlaceholder) {
      return false;
    }
    Transform transform = entity.transform();
    place(
        transform.worldX(),
        transform.worldY(),
        transform.worldRotation(),
        transform.worldScaleX(),
        transform.worldScaleY());
    return placedX != startX || placedY != startY || placedAngle != startAngle;
  }

  /** Takes the solver's body. For an immovable anchor, that is the anchor itself on its way. */
  void attach(SolverBody solverBody, BodyTable bodies, double dt) {
    body = solverBody;
    if (row != Constraint.IMMOVABLE) {
      place(
          bodies.x[row], bodies.y[row], bodies.angle[row], bodies.scaleX[row], bodies.scaleY[row]);
      skipToPlace();
      return;
    }
    if (Math.abs(placedX - startX) > Tolerances.TELEPORT_DISTANCE
        || Math.abs(placedY - startY) > Tolerances.TELEPORT_DISTANCE) {
      skipToPlace();
    }
    double turn = wrap(placedAngle - startAngle);
    startAngle = placedAngle - turn;
    body.setImmovable((placedX - startX) / dt, (placedY - startY) / dt, turn / dt);
    body.centerX = startX;
    body.centerY = startY;
  }

  /** Brings the anchor to where the solver has moved its body so far. */
  void update() {
    double cos = Trigonometry.cos(body.deltaAngle);
    double sin = Trigonometry.sin(body.deltaAngle);
    double startRx = startX - body.centerX;
    double startRy = startY - body.centerY;
    rx = cos * startRx - sin * startRy;
    ry = sin * startRx + cos * startRy;
    x = body.centerX + body.dx + rx;
    y = body.centerY + body.dy + ry;
    angle = startAngle + body.deltaAngle;
  }

  /** Notes where the solver has left the anchor, in case its body is immovable in the next step. */
  void endSubstep() {
    if (row != Constraint.IMMOVABLE) {
      placedX = x;
      placedY = y;
      placedAngle = angle;
    }
  }

  /** The acceleration of the anchor along a direction as its body spins: -w² r · n. */
  double centripetalAcceleration(double nx, double ny) {
    return -body.angularVelocity * body.angularVelocity * (rx * nx + ry * ny);
  }

  /** The same angle, from -π to π. */
  static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
  }

  /** As {@link Vec#rotated}, with the same bits on every JVM. */
  static Vec rotate(Vec vector, double radians) {
    double cos = Trigonometry.cos(radians);
    double sin = Trigonometry.sin(radians);
    return new Vec(cos * vector.x() - sin * vector.y(), sin * vector.x() + cos * vector.y());
  }

  private void place(double bodyX, double bodyY, double bodyAngle, double scaleX, double scaleY) {
    double cos = Trigonometry.cos(bodyAngle);
    double sin = Trigonometry.sin(bodyAngle);
    placedX = bodyX + cos * localX * scaleX - sin * localY * scaleY;
    placedY = bodyY + sin * localX * scaleX + cos * localY * scaleY;
    placedAngle = bodyAngle;
  }

  private void skipToPlace() {
    startX = placedX;
    startY = placedY;
    startAngle = placedAngle;
  }
}
