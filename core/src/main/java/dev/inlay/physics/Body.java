package dev.inlay.physics;

import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes an entity move and collide. Speeds are in pixels or radians a second: an active body's in
 * the world, and any other's relative to its parent. Setters throw {@link IllegalArgumentException}
 * for NaN, infinity and values out of range.
 */
public final class Body extends Mover implements Component {
  private static final double DEFAULT_MAX_SLOPE = Math.toRadians(50);
  private static final double DEFAULT_SLOPE_COSINE = StrictMath.cos(DEFAULT_MAX_SLOPE);

  Vec acceleration = Vec.ZERO;
  @Nullable Vec gravity;
  double gravityScale = 1;
  double drag;
  double mass = 10;
  double friction = 0.99;
  double bounce = 0.2;
  double slopeCosine = DEFAULT_SLOPE_COSINE;
  double stepHeight = 1;
  boolean rotationLocked;
  boolean horizontalLocked;
  boolean verticalLocked;
  boolean sleepingAllowed = true;
  BodyType type;
  Collider collider = Collider.NONE;
  CollisionGroup group = CollisionGroup.DEFAULT;

  @Nullable Entity owner;

  private @Nullable Figure figure;
  private double maxSlope = DEFAULT_MAX_SLOPE;

  /** A body that only moves: its type is {@link BodyType#PREVENT}. */
  public Body() {
    this(BodyType.PREVENT);
  }

  /** A body of this type, with no collider yet. */
  public Body(BodyType type) {
    this.type = Objects.requireNonNull(type, "type");
  }

  /** A body of this type and shape. */
  public Body(BodyType type, Collider collider) {
    this(type);
    setCollider(collider);
  }

  /** How it takes part in collisions. */
  public BodyType type() {
    return type;
  }

  /** Sets how it takes part in collisions. */
  public void setType(BodyType newType) {
    refileIf(Objects.requireNonNull(newType, "type") != type);
    type = newType;
  }

  /** Its shape, which follows the entity's position, rotation and scale. */
  public Collider collider() {
    return collider;
  }

  /** Changes its shape. Contacts that the new shape still has go on without a new start. */
  public void setCollider(Collider newCollider) {
    refileIf(Objects.requireNonNull(newCollider, "collider") != collider);
    collider = newCollider;
  }

  /** Its group, at first {@link CollisionGroup#DEFAULT}. */
  public CollisionGroup group() {
    return group;
  }

  /** Puts it in a group. */
  public void setGroup(CollisionGroup newGroup) {
    refileIf(!Objects.requireNonNull(newGroup, "group").equals(group));
    group = newGroup;
  }

  /** Its velocity. */
  public Vec velocity() {
    return new Vec(fetched().vx, vy);
  }

  /** Sets its velocity. */
  public void setVelocity(Vec velocity) {
    setVelocity(velocity.x(), velocity.y());
  }

  /** Sets its velocity, without garbage. */
  public void setVelocity(double x, double y) {
    setMotion(x, y, fetched().spin);
  }

  /** Sets its horizontal speed and keeps the vertical, as for running. */
  public void setVelocityX(double x) {
    setVelocity(x, fetched().vy);
  }

  /** Sets its vertical speed and keeps the horizontal, as for a jump. */
  public void setVelocityY(double y) {
    setVelocity(fetched().vx, y);
  }

  /** How fast it turns clockwise. */
  public double angularVelocity() {
    return fetched().spin;
  }

  /** Sets how fast it turns clockwise. */
  public void setAngularVelocity(double radiansPerSecond) {
    setMotion(fetched().vx, vy, radiansPerSecond);
  }

  /** Its own acceleration, apart from gravity. */
  public Vec acceleration() {
    return acceleration;
  }

  /** Sets an acceleration that lasts until it is set again. */
  public void setAcceleration(Vec newAcceleration) {
    Arguments.finite("acceleration", this, newAcceleration);
    wakeIf(!newAcceleration.equals(acceleration));
    refileIf(acceleration.equals(Vec.ZERO) && !newAcceleration.equals(Vec.ZERO));
    acceleration = newAcceleration;
  }

  /** Its drag, at first 0. */
  public double drag() {
    return drag;
  }

  /** Slows its motion and spin: each second leaves e^-drag of them. */
  public void setDrag(double perSecond) {
    refileIf(Arguments.notNegative("drag", this, perSecond) > 0 && drag == 0);
    drag = perSecond;
    settingsChanged();
  }

  /** Its own gravity; empty while it takes the scene's. */
  public Optional<Vec> gravity() {
    return Optional.ofNullable(gravity);
  }

  /** Gives it a gravity of its own in place of the scene's, which also says where its ground is. */
  public void setGravity(Vec ownGravity) {
    wakeIf(!Arguments.finite("gravity", this, ownGravity).equals(gravity));
    gravity = ownGravity;
  }

  /** Undoes {@link #setGravity}. */
  public void clearGravity() {
    wakeIf(gravity != null);
    gravity = null;
  }

  /** The factor on the gravity that it feels, at first 1. */
  public double gravityScale() {
    return gravityScale;
  }

  /** Multiplies the gravity that it feels; 0 suits a ladder. */
  public void setGravityScale(double scale) {
    wakeIf(Arguments.finite("gravity scale", this, scale) != gravityScale);
    gravityScale = scale;
  }

  /** Its mass, at first 10, which is spread evenly over its collider. */
  public double mass() {
    return mass;
  }

  /** Sets its mass, which counts for impulses and under the realistic solver. */
  public void setMass(double newMass) {
    wakeIf(Arguments.positive("mass", this, newMass) != mass);
    mass = newMass;
  }

  /** Its coefficient of friction, at first 0.99. */
  public double friction() {
    return friction;
  }

  /** Sets its friction under the realistic solver. A pair uses the lower of its two. */
  public void setFriction(double coefficient) {
    if (Arguments.notNegative("friction", this, coefficient) < friction && membership != null) {
      membership.wakeWithNeighbours();
    }
    friction = coefficient;
  }

  /** The share of its speed that it keeps in a bounce, at first 0.2. */
  public double bounce() {
    return bounce;
  }

  /** Sets its bounce under the realistic solver, from 0 to 1. A pair uses the higher of its two. */
  public void setBounce(double share) {
    bounce = Arguments.require(share >= 0 && share <= 1, "bounce", this, "from 0 to 1", share);
  }

  /** Whether physics is kept from turning it. */
  public boolean isRotationLocked() {
    return rotationLocked;
  }

  /** Keeps physics from turning an active body, as for a character under the realistic solver. */
  public void setRotationLocked(boolean locked) {
    wakeIf(locked != rotationLocked);
    rotationLocked = locked;
  }

  /** Whether physics is kept from moving it along x. */
  public boolean isLockedX() {
    return horizontalLocked;
  }

  /** Whether physics is kept from moving it along y. */
  public boolean isLockedY() {
    return verticalLocked;
  }

  /** Keeps physics from moving an active body along x, along y, or both. */
  public void setAxesLocked(boolean x, boolean y) {
    wakeIf(x != horizontalLocked || y != verticalLocked);
    horizontalLocked = x;
    verticalLocked = y;
  }

  /** The steepest slope that counts as ground, at first 50°, in radians. */
  public double maxSlope() {
    return maxSlope;
  }

  /** Sets the steepest slope that counts as ground, below a right angle. */
  public void setMaxSlope(double radians) {
    boolean valid = radians >= 0 && radians < Math.PI / 2;
    Arguments.require(valid, "maximum slope", this, "from 0 to below π/2", radians);
    maxSlope = radians;
    slopeCosine = StrictMath.cos(radians);
    settingsChanged();
  }

  /** The highest ledge that it walks up or down, at first 1. */
  public double stepHeight() {
    return stepHeight;
  }

  /** Sets the highest ledge that it walks up or down under the arcade solver. */
  public void setStepHeight(double pixels) {
    stepHeight = Arguments.notNegative("step height", this, pixels);
    settingsChanged();
  }

  /** Changes its velocity by the impulse divided by its mass. */
  public void applyImpulse(Vec impulse) {
    Arguments.finite("impulse", this, impulse);
    setVelocity(fetched().vx + impulse.x() / mass, vy + impulse.y() / mass);
  }

  /** Applies an impulse at a point in the world, which also turns it unless that is locked. */
  public void applyImpulse(Vec impulse, Vec point) {
    Arguments.finite("impulse's point", this, point);
    Figure placed = figure();
    applyImpulse(impulse);
    applyAngularImpulse(point.plus(-placed.centerX(), -placed.centerY()).cross(impulse));
  }

  /** Changes its spin by the impulse divided by its moment of inertia, unless that is locked. */
  public void applyAngularImpulse(double impulse) {
    Arguments.finite("angular impulse", this, impulse);
    double inertia = mass * figure().massData.inertia;
    if (!rotationLocked && inertia > 0) {
      setAngularVelocity(fetched().spin + impulse / inertia);
    }
  }

  /** Whether, after the latest step, this active body had something solid against that side. */
  public boolean isBlocked(Side side) {
    return membership != null && membership.isBlocked(side);
  }

  /** Whether, after the latest step, it stood on a slope that it can walk. That needs gravity. */
  public boolean isOnGround() {
    return membership != null && membership.ground() != null;
  }

  /** What it stands on. */
  public Optional<Entity> ground() {
    Rigid ground = membership == null ? null : membership.ground();
    return ground == null ? Optional.empty() : Optional.of(ground.entity);
  }

  /**
   * Lets it fall through the one-way platform that it stands on, in the next step.
   *
   * @return false, with nothing done, if it is in the air or also stands on something solid
   */
  public boolean dropThrough() {
    boolean drops = membership != null && membership.requestDrop();
    wakeIf(drops);
    return drops;
  }

  /** Whether it could take this shape and overlap nothing solid, as before standing up. */
  public boolean fits(Collider other) {
    return membership == null || membership.fits(other);
  }

  /** Whether the realistic solver has put it to rest, so that it costs almost nothing. */
  public boolean isAsleep() {
    return fetched().asleep;
  }

  /** Stops it until it is touched, moved or woken. Under the arcade solver it wakes at once. */
  public void sleep() {
    setMotion(0, 0, 0);
    setAsleep(true);
  }

  /** Wakes it, and in the next step the bodies that it touches. */
  public void wake() {
    setAsleep(false);
  }

  /** Whether it may sleep, as by default. */
  public boolean isSleepingAllowed() {
    return sleepingAllowed;
  }

  /** False keeps it awake, and so also the bodies that it touches. */
  public void setSleepingAllowed(boolean allowed) {
    wakeIf(!allowed);
    sleepingAllowed = allowed;
  }

  /** The upright rectangle in the world that holds its collider, or its position if it has none. */
  public Rect bounds() {
    return figure().bounds();
  }

  /** Whether this point in the world lies within its collider. */
  public boolean contains(Vec point) {
    return !collider.isEmpty() && figure().contains(point.x(), point.y());
  }

  @Override
  public void onAdd(Entity entity) {
    if (owner != null && owner != entity) {
      throw new IllegalArgumentException(
          "This body belongs to %s, so %s needs one of its own.".formatted(owner, entity));
    }
    owner = entity;
  }

  @Override
  public void onRemove(Entity entity) {
    if (owner == entity) {
      owner = null;
    }
  }

  @Override
  public String toString() {
    return owner == null ? "a body" : owner + "'s body";
  }

  /**
   * Apart from the solver's own figure, which may be halfway through a step when a handler asks.
   */
  private Figure figure() {
    if (figure == null) {
      figure = new Figure();
    }
    figure.setCollider(collider);
    if (owner != null) {
      figure.follow(owner.transform());
    }
    return figure;
  }
}
