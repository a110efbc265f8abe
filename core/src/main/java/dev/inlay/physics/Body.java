package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes an entity move and collide. Speeds are in pixels or radians a second: an active body's in
 * the world, and any other's relative to its parent. Setters throw {@link IllegalArgumentException}
 * for NaN, infinity and values out of range.
 */
public final class Body implements Component {
  final BodyState state = new BodyState(this);
  private @Nullable PlacedCollider figure;

  /** A body that only moves: its type is {@link BodyType#PREVENT}. */
  public Body() {
    this(BodyType.PREVENT);
  }

  /** A body of this type, with no collider yet. */
  public Body(BodyType type) {
    state.type = Objects.requireNonNull(type, "type");
  }

  /** A body of this type and shape. */
  public Body(BodyType type, Collider collider) {
    this(type);
    setCollider(collider);
  }

  /** How it takes part in collisions. */
  public BodyType type() {
    return state.type;
  }

  /** Sets how it takes part in collisions. */
  public void setType(BodyType newType) {
    state.refileIf(Objects.requireNonNull(newType, "type") != state.type);
    state.type = newType;
  }

  /** Its shape, which follows the entity's position, rotation and scale. */
  public Collider collider() {
    return state.collider;
  }

  /** Changes its shape. Contacts that the new shape still has go on without a new start. */
  public void setCollider(Collider newCollider) {
    state.refileIf(Objects.requireNonNull(newCollider, "collider") != state.collider);
    state.collider = newCollider;
    state.geometry = newCollider.geometry;
  }

  /** Its group, at first {@link CollisionGroup#DEFAULT}. */
  public CollisionGroup group() {
    return state.group;
  }

  /** Puts it in a group. */
  public void setGroup(CollisionGroup newGroup) {
    state.refileIf(!Objects.requireNonNull(newGroup, "group").equals(state.group));
    state.group = newGroup;
  }

  /** Its velocity. */
  public Vec velocity() {
    return new Vec(state.fetched().vx, state.vy);
  }

  /** Sets its velocity. */
  public void setVelocity(Vec velocity) {
    setVelocity(velocity.x(), velocity.y());
  }

  /** Sets its velocity, without garbage. */
  public void setVelocity(double x, double y) {
    state.setMotion(x, y, state.fetched().spin);
  }

  /** Sets its horizontal speed and keeps the vertical, as for running. */
  public void setVelocityX(double x) {
    setVelocity(x, state.fetched().vy);
  }

  /** Sets its vertical speed and keeps the horizontal, as for a jump. */
  public void setVelocityY(double y) {
    setVelocity(state.fetched().vx, y);
  }

  /** How fast it turns clockwise. */
  public double angularVelocity() {
    return state.fetched().spin;
  }

  /** Sets how fast it turns clockwise. */
  public void setAngularVelocity(double radiansPerSecond) {
    state.setMotion(state.fetched().vx, state.vy, radiansPerSecond);
  }

  /** Its own acceleration, apart from gravity. */
  public Vec acceleration() {
    return state.acceleration;
  }

  /** Sets an acceleration that lasts until it is set again. */
  public void setAcceleration(Vec newAcceleration) {
    Vectors.finite("acceleration", this, newAcceleration);
    state.wakeIf(!newAcceleration.equals(state.acceleration));
    state.refileIf(state.acceleration.equals(Vec.ZERO) && !newAcceleration.equals(Vec.ZERO));
    state.acceleration = newAcceleration;
  }

  /** Its drag, at first 0. */
  public double drag() {
    return state.drag;
  }

  /** Slows its motion and spin: each second leaves e^-drag of them. */
  public void setDrag(double perSecond) {
    state.refileIf(Arguments.notNegative("drag", this, perSecond) > 0 && state.drag == 0);
    state.drag = perSecond;
    state.settingsChanged();
  }

  /** Its own gravity; empty while it takes the scene's. */
  public Optional<Vec> gravity() {
    return Optional.ofNullable(state.gravity);
  }

  /** Gives it a gravity of its own in place of the scene's, which also says where its ground is. */
  public void setGravity(Vec ownGravity) {
    state.wakeIf(!Vectors.finite("gravity", this, ownGravity).equals(state.gravity));
    state.gravity = ownGravity;
  }

  /** Undoes {@link #setGravity}. */
  public void clearGravity() {
    state.wakeIf(state.gravity != null);
    state.gravity = null;
  }

  /** The factor on the gravity that it feels, at first 1. */
  public double gravityScale() {
    return state.gravityScale;
  }

  /** Multiplies the gravity that it feels; 0 suits a ladder. */
  public void setGravityScale(double scale) {
    state.wakeIf(Arguments.finite("gravity scale", this, scale) != state.gravityScale);
    state.gravityScale = scale;
  }

  /** Its mass, at first 10, which is spread evenly over its collider. */
  public double mass() {
    return state.mass;
  }

  /** Sets its mass, which counts for impulses and under the realistic solver. */
  public void setMass(double newMass) {
    state.wakeIf(Arguments.positive("mass", this, newMass) != state.mass);
    state.mass = newMass;
  }

  /** Its coefficient of friction, at first 0.99. */
  public double friction() {
    return state.friction;
  }

  /** Sets its friction under the realistic solver. A pair uses the lower of its two. */
  public void setFriction(double coefficient) {
    if (Arguments.notNegative("friction", this, coefficient) < state.friction
        && state.membership != null) {
      state.membership.wakeWithNeighbours();
    }
    state.friction = coefficient;
  }

  /** The share of its speed that it keeps in a bounce, at first 0.2. */
  public double bounce() {
    return state.bounce;
  }

  /** Sets its bounce under the realistic solver, from 0 to 1. A pair uses the higher of its two. */
  public void setBounce(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw Arguments.invalid("bounce", this, "from 0 to 1", share);
    }
    state.bounce = share;
  }

  /** Whether physics is kept from turning it. */
  public boolean isRotationLocked() {
    return state.rotationLocked;
  }

  /** Keeps physics from turning an active body, as for a character under the realistic solver. */
  public void setRotationLocked(boolean locked) {
    state.wakeIf(locked != state.rotationLocked);
    state.rotationLocked = locked;
  }

  /** Whether physics is kept from moving it along x. */
  public boolean isLockedX() {
    return state.horizontalLocked;
  }

  /** Whether physics is kept from moving it along y. */
  public boolean isLockedY() {
    return state.verticalLocked;
  }

  /** Keeps physics from moving an active body along x, along y, or both. */
  public void setAxesLocked(boolean x, boolean y) {
    state.wakeIf(x != state.horizontalLocked || y != state.verticalLocked);
    state.horizontalLocked = x;
    state.verticalLocked = y;
  }

  /** The steepest slope that counts as ground, at first 50°, in radians. */
  public double maxSlope() {
    return state.maxSlope;
  }

  /** Sets the steepest slope that counts as ground, below a right angle. */
  public void setMaxSlope(double radians) {
    if (!(radians >= 0 && radians < Math.PI / 2)) {
      throw Arguments.invalid("maximum slope", this, "from 0 to below π/2", radians);
    }
    state.maxSlope = radians;
    state.slopeCosine = StrictMath.cos(radians);
    state.settingsChanged();
  }

  /** The highest ledge that it walks up or down, at first 1. */
  public double stepHeight() {
    return state.stepHeight;
  }

  /** Sets the highest ledge that it walks up or down under the arcade solver. */
  public void setStepHeight(double pixels) {
    state.stepHeight = Arguments.notNegative("step height", this, pixels);
    state.settingsChanged();
  }

  /** Changes its velocity by the impulse divided by its mass. */
  public void applyImpulse(Vec impulse) {
    Vectors.finite("impulse", this, impulse);
    setVelocity(state.fetched().vx + impulse.x() / state.mass, state.vy + impulse.y() / state.mass);
  }

  /** Applies an impulse at a point in the world, which also turns it unless that is locked. */
  public void applyImpulse(Vec impulse, Vec point) {
    Vectors.finite("impulse's point", this, point);
    PlacedCollider placed = figure();
    applyImpulse(impulse);
    applyAngularImpulse(point.plus(-placed.centerX(), -placed.centerY()).cross(impulse));
  }

  /** Changes its spin by the impulse divided by its moment of inertia, unless that is locked. */
  public void applyAngularImpulse(double impulse) {
    Arguments.finite("angular impulse", this, impulse);
    double inertia = state.mass * figure().massData.inertia;
    if (!state.rotationLocked && inertia > 0) {
      setAngularVelocity(state.fetched().spin + impulse / inertia);
    }
  }

  /** Whether, after the latest step, this active body had something solid against that side. */
  public boolean isBlocked(Side side) {
    return state.membership != null && state.membership.isBlocked(side);
  }

  /** Whether, after the latest step, it stood on a slope that it can walk. That needs gravity. */
  public boolean isOnGround() {
    return state.membership != null && state.membership.ground() != null;
  }

  /** What it stands on. */
  public Optional<Entity> ground() {
    SimulatedBody ground = state.membership == null ? null : state.membership.ground();
    return ground == null ? Optional.empty() : Optional.of(ground.entity);
  }

  /**
   * Lets it fall through the one-way platform that it stands on, in the next step.
   *
   * @return false, with nothing done, if it is in the air or also stands on something solid
   */
  public boolean dropThrough() {
    boolean drops = state.membership != null && state.membership.requestDrop();
    state.wakeIf(drops);
    return drops;
  }

  /** Whether it could take this shape and overlap nothing solid, as before standing up. */
  public boolean fits(Collider other) {
    return state.membership == null || state.membership.fits(other.geometry);
  }

  /** Whether the realistic solver has put it to rest, so that it costs almost nothing. */
  public boolean isAsleep() {
    return state.fetched().asleep;
  }

  /** Stops it until it is touched, moved or woken. Under the arcade solver it wakes at once. */
  public void sleep() {
    state.setMotion(0, 0, 0);
    state.setAsleep(true);
  }

  /** Wakes it, and in the next step the bodies that it touches. */
  public void wake() {
    state.setAsleep(false);
  }

  /** Whether it may sleep, as by default. */
  public boolean isSleepingAllowed() {
    return state.sleepingAllowed;
  }

  /** False keeps it awake, and so also the bodies that it touches. */
  public void setSleepingAllowed(boolean allowed) {
    state.wakeIf(!allowed);
    state.sleepingAllowed = allowed;
  }

  /** The upright rectangle in the world that holds its collider, or its position if it has none. */
  public Rect bounds() {
    return figure().bounds();
  }

  /** Whether this point in the world lies within its collider. */
  public boolean contains(Vec point) {
    return !state.collider.isEmpty() && figure().contains(point.x(), point.y());
  }

  @Override
  public void onAdd(Entity entity) {
    if (state.owner != null && state.owner != entity) {
      throw new IllegalArgumentException(
          "This body belongs to %s, so %s needs one of its own.".formatted(state.owner, entity));
    }
    state.owner = entity;
  }

  @Override
  public void onRemove(Entity entity) {
    if (state.owner == entity) {
      state.owner = null;
    }
  }

  @Override
  public String toString() {
    return state.owner == null ? "a body" : state.owner + "'s body";
  }

  /**
   * Apart from the solver's own figure, which may be halfway through a step when a handler asks.
   */
  private PlacedCollider figure() {
    if (figure == null) {
      figure = new PlacedCollider();
    }
    figure.setCollider(state.collider.geometry);
    if (state.owner != null) {
      figure.follow(state.owner.transform());
    }
    return figure;
  }
}
