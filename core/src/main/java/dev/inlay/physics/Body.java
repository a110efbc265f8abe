package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.GroundContacts;
import dev.inlay.physics.internal.query.NearestPointsQuery;
import dev.inlay.physics.internal.query.Query;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes an entity move and collide.
 *
 * <pre>{@code
 * Actor crate = add(new Actor(Vec.of(160, 20), Collider.box(16, 16)));
 * crate.body().setType(BodyType.ACTIVE);
 * crate.body().setVelocity(60, 0);
 * }</pre>
 *
 * <p>Lengths are in pixels, angles in radians clockwise, and times in seconds. A changed setting
 * counts from the next step or query. Setters throw {@link IllegalArgumentException} for NaN,
 * infinity and values out of range.
 */
public final class Body implements Component {
  final BodyState state = new BodyState(this);

  /** The physics of the scene that the body is in. */
  @Nullable Physics physics;

  private @Nullable PlacedCollider placed;

  /** A body that only moves: its type is {@link BodyType#PREVENT}. */
  public Body() {
    this(BodyType.PREVENT);
  }

  /** A body of this type, with no collider yet. */
  public Body(BodyType type) {
    setType(type);
  }

  /** A body of this type and shape. */
  public Body(BodyType type, Collider collider) {
    this(type);
    setCollider(collider);
  }

  /** How the body takes part in collisions. */
  public BodyType type() {
    return state.type;
  }

  /** Sets how the body takes part in collisions. */
  public void setType(BodyType newType) {
    if (Objects.requireNonNull(newType, "type") != state.type) {
      state.type = newType;
      state.refile();
    }
  }

  /** The body's shape, which follows the entity's position, rotation and scale; none by default. */
  public Collider collider() {
    return state.collider;
  }

  /** Changes the body's shape. Contacts that the new shape still has go on without a new start. */
  public void setCollider(Collider newCollider) {
    if (Objects.requireNonNull(newCollider, "collider") != state.collider) {
      state.collider = newCollider;
      state.geometry = newCollider.geometry;
      state.refile();
    }
  }

  /**
   * The group that decides what the body collides with; {@link CollisionGroup#DEFAULT} by default.
   */
  public CollisionGroup group() {
    return state.group;
  }

  /** Puts the body in a group. */
  public void setGroup(CollisionGroup newGroup) {
    if (!Objects.requireNonNull(newGroup, "group").equals(state.group)) {
      state.refile();
    }
    state.group = newGroup;
  }

  /** How the body and other active bodies push each other; {@link PushMode#EQUAL} by default. */
  public PushMode pushMode() {
    return state.pushMode;
  }

  /** Sets how this active body and other active bodies push each other under the arcade solver. */
  public void setPushMode(PushMode mode) {
    if (Objects.requireNonNull(mode, "mode") != state.pushMode) {
      state.pushMode = mode;
      state.refile();
    }
  }

  /**
   * The linear velocity, in pixels per second; zero by default. It is in world coordinates for an
   * active body, and relative to the parent for any other.
   */
  public Vec velocity() {
    return new Vec(state.vx(), state.vy());
  }

  /** Sets the linear velocity, in pixels per second. A change wakes the body. */
  public void setVelocity(Vec velocity) {
    setVelocity(velocity.x(), velocity.y());
  }

  /** Sets the linear velocity, in pixels per second, without garbage. */
  public void setVelocity(double x, double y) {
    state.setVelocity(
        Arguments.finite("velocity", this, x),
        Arguments.finite("velocity", this, y),
        state.angularVelocity());
  }

  /** Sets the horizontal velocity and keeps the vertical, as for running. */
  public void setVelocityX(double x) {
    setVelocity(x, state.vy());
  }

  /** Sets the vertical velocity and keeps the horizontal, as for a jump. */
  public void setVelocityY(double y) {
    setVelocity(state.vx(), y);
  }

  /** How fast the body turns clockwise, in radians per second; 0 by default. */
  public double angularVelocity() {
    return state.angularVelocity();
  }

  /** Sets how fast the body turns clockwise. A change wakes the body. */
  public void setAngularVelocity(double radiansPerSecond) {
    state.setVelocity(
        state.vx(), state.vy(), Arguments.finite("angular velocity", this, radiansPerSecond));
  }

  /**
   * The highest speed that a step lets the body reach, in pixels per second; infinite by default.
   */
  public double maxSpeed() {
    return state.maxSpeed;
  }

  /**
   * Limits the length of the velocity, in pixels per second, whatever its cause. Actions and
   * platforms may still move the body faster. {@link Double#POSITIVE_INFINITY} lifts the limit.
   */
  public void setMaxSpeed(double pixelsPerSecond) {
    if (!(pixelsPerSecond >= 0)) {
      throw Arguments.invalid("maximum speed", this, "at least 0", pixelsPerSecond);
    }
    state.maxSpeed = pixelsPerSecond;
    state.settingsChanged();
  }

  /**
   * The body's own acceleration apart from gravity, in pixels per second squared; zero by default.
   */
  public Vec acceleration() {
    return state.acceleration;
  }

  /** Sets an acceleration, in pixels per second squared, that lasts until it is set again. */
  public void setAcceleration(Vec newAcceleration) {
    boolean changed =
        !Vectors.finite("acceleration", this, newAcceleration).equals(state.acceleration);
    state.acceleration = newAcceleration;
    state.wakeIf(changed);
  }

  /** How quickly the body slows down by itself; 0 by default. See {@link #setDrag}. */
  public double drag() {
    return state.drag;
  }

  /** Slows the body's motion and spin: each second leaves e^-drag of them. */
  public void setDrag(double perSecond) {
    state.drag = Arguments.notNegative("drag", this, perSecond);
    state.settingsChanged();
  }

  /** The body's own gravity; empty while it takes the scene's, as by default. */
  public Optional<Vec> gravity() {
    return Optional.ofNullable(state.gravity);
  }

  /**
   * Gives an active body a gravity of its own in place of the scene's, in pixels per second
   * squared. Its direction also says where the body's ground is.
   */
  public void setGravity(Vec ownGravity) {
    state.wakeIf(!Vectors.finite("gravity", this, ownGravity).equals(state.gravity));
    state.gravity = ownGravity;
  }

  /** Has the body take the scene's gravity again, after {@link #setGravity}. */
  public void clearGravity() {
    state.wakeIf(state.gravity != null);
    state.gravity = null;
  }

  /** The factor on the gravity that the body feels; 1 by default. */
  public double gravityScale() {
    return state.gravityScale;
  }

  /** Multiplies the gravity that the body feels; 0 suits a ladder. */
  public void setGravityScale(double scale) {
    state.wakeIf(Arguments.finite("gravity scale", this, scale) != state.gravityScale);
    state.gravityScale = scale;
  }

  /** The mass, which is spread evenly over the collider; 10 by default. */
  public double mass() {
    return state.mass;
  }

  /**
   * Sets the mass. It counts for impulses and forces, under the realistic solver, and with {@link
   * PushMode#BY_MASS}.
   */
  public void setMass(double newMass) {
    state.wakeIf(Arguments.positive("mass", this, newMass) != state.mass);
    state.mass = newMass;
  }

  /** The coefficient of friction under the realistic solver; 0.99 by default. */
  public double friction() {
    return state.friction;
  }

  /** Sets the friction under the realistic solver. A contact uses the lower of its two bodies'. */
  public void setFriction(double coefficient) {
    if (Arguments.notNegative("friction", this, coefficient) < state.friction && physics != null) {
      // The body, and what rests on it, may now slide.
      wake();
      if (isSimulated()) {
        physics.simulation.space.broadPhase.wakeNeighbours(state.row);
      }
    }
    state.friction = coefficient;
    state.settingsChanged();
  }

  /** The share of its speed that the body keeps in a bounce, its restitution; 0.2 by default. */
  public double bounce() {
    return state.bounce;
  }

  /**
   * Sets the bounce under the realistic solver, from 0 to 1. A contact uses the higher of its two
   * bodies'.
   */
  public void setBounce(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw Arguments.invalid("bounce", this, "from 0 to 1", share);
    }
    state.bounce = share;
    state.settingsChanged();
  }

  /** Whether physics is kept from turning the body; false by default. */
  public boolean isRotationLocked() {
    return state.rotationLocked;
  }

  /** Keeps physics from turning an active body, as for a character under the realistic solver. */
  public void setRotationLocked(boolean locked) {
    state.wakeIf(locked != state.rotationLocked);
    state.rotationLocked = locked;
  }

  /** Whether physics is kept from moving the body along x; false by default. */
  public boolean isLockedX() {
    return state.horizontalLocked;
  }

  /** Whether physics is kept from moving the body along y; false by default. */
  public boolean isLockedY() {
    return state.verticalLocked;
  }

  /** Keeps physics from moving an active body along x, along y, or both. */
  public void setAxesLocked(boolean x, boolean y) {
    state.wakeIf(x != state.horizontalLocked || y != state.verticalLocked);
    state.horizontalLocked = x;
    state.verticalLocked = y;
  }

  /** The steepest slope that counts as ground, in radians; 50° by default. */
  public double maxSlope() {
    return state.maxSlope;
  }

  /** Sets the steepest slope that counts as ground, in radians below a right angle. */
  public void setMaxSlope(double radians) {
    if (!(radians >= 0 && radians < Math.PI / 2)) {
      throw Arguments.invalid("maximum slope", this, "from 0 to below π/2", radians);
    }
    state.maxSlope = radians;
    state.slopeCosine = StrictMath.cos(radians);
    state.settingsChanged();
  }

  /** The highest ledge that the body walks up or down, in pixels; 1 by default. */
  public double stepHeight() {
    return state.stepHeight;
  }

  /** Sets the highest ledge that the body walks up or down under the arcade solver. */
  public void setStepHeight(double pixels) {
    state.stepHeight = Arguments.notNegative("step height", this, pixels);
    state.settingsChanged();
  }

  /** Changes the velocity at once, by the impulse divided by the mass. */
  public void applyImpulse(Vec impulse) {
    Vectors.finite("impulse", this, impulse);
    setVelocity(state.vx() + impulse.x() / state.mass, state.vy() + impulse.y() / state.mass);
  }

  /**
   * Applies an impulse at a point in the world, which also turns the body unless that is locked.
   */
  public void applyImpulse(Vec impulse, Vec point) {
    Vec arm = Vectors.finite("impulse's point", this, point).minus(placed().center());
    applyImpulse(impulse);
    applyAngularImpulse(arm.cross(impulse));
  }

  /**
   * Changes the angular velocity at once, by the impulse divided by the moment of inertia, unless
   * the rotation is locked.
   */
  public void applyAngularImpulse(double impulse) {
    Arguments.finite("angular impulse", this, impulse);
    double inertia = state.mass * placed().massData().inertia;
    if (!state.rotationLocked && inertia > 0) {
      setAngularVelocity(state.angularVelocity() + impulse / inertia);
    }
  }

  /**
   * Pushes the body through its centre of mass during the next step, with an acceleration of the
   * force divided by the mass. Forces add up and last one step, so apply a lasting force in every
   * update.
   */
  public void applyForce(Vec force) {
    Vectors.finite("force", this, force);
    state.addForce(force.x(), force.y(), 0);
  }

  /** Applies a force at a point in the world, which also turns the body unless that is locked. */
  public void applyForce(Vec force, Vec point) {
    Vec arm = Vectors.finite("force's point", this, point).minus(placed().center());
    applyForce(force);
    applyTorque(arm.cross(force));
  }

  /**
   * Turns the body clockwise during the next step, with an angular acceleration of the torque
   * divided by the moment of inertia. A body with no solid collider has no inertia, and is not
   * turned.
   */
  public void applyTorque(double torque) {
    Arguments.finite("torque", this, torque);
    state.addForce(0, 0, state.rotationLocked ? 0 : torque);
  }

  /** Whether this active body had something solid against that side after the latest step. */
  public boolean isBlocked(Side side) {
    GroundContacts grounds = grounds();
    return grounds != null && grounds.isBlocked(state.row, side);
  }

  /**
   * Whether the body stood on a slope that it can walk after the latest step. That needs gravity.
   */
  public boolean isOnGround() {
    GroundContacts grounds = grounds();
    return grounds != null && grounds.isOnGround(state.row);
  }

  /** The entity that the body stood on after the latest step, unless that entity has left since. */
  public Optional<Entity> ground() {
    GroundContacts grounds = grounds();
    return Optional.ofNullable(grounds == null ? null : grounds.groundEntity(state.row));
  }

  /**
   * Lets the body fall through the one-way platform that it stands on, in the next step. It works
   * without gravity too, as at the top of a ladder.
   *
   * @return false, with nothing done, if the body is in the air or also stands on something solid
   */
  public boolean dropThrough() {
    GroundContacts grounds = grounds();
    boolean drops = grounds != null && grounds.requestDrop(state.row);
    state.wakeIf(drops);
    return drops;
  }

  /** Whether the body could take this shape and overlap nothing solid, as before standing up. */
  public boolean fits(Collider other) {
    if (physics == null || state.owner == null) {
      return true;
    }
    try (Query query = physics.queries.open()) {
      return query.fits(state, other.geometry, state.owner.transform());
    }
  }

  /**
   * Where this body's collider and another's come nearest to each other. Sensors count only in a
   * collider that has no solid part. The result is empty if either body has no collider, as a tile
   * map has none.
   */
  public Optional<NearestPoints> nearestPoints(Body other) {
    return NearestPointsQuery.between(placed(), other.placed());
  }

  /** Whether the realistic solver has put the body to rest, so that it costs almost nothing. */
  public boolean isAsleep() {
    return state.isAsleep();
  }

  /**
   * Stops the body until it is touched, moved or woken. Under the arcade solver it wakes at once.
   */
  public void sleep() {
    state.setVelocity(0, 0, 0);
    state.setAsleep(true);
  }

  /** Wakes the body, and in the next step the bodies that it touches. */
  public void wake() {
    state.setAsleep(false);
  }

  /** Whether the body may sleep; true by default. */
  public boolean isSleepingAllowed() {
    return state.sleepingAllowed;
  }

  /** False keeps the body awake, and so also the bodies that it touches. */
  public void setSleepingAllowed(boolean allowed) {
    state.wakeIf(!allowed);
    state.sleepingAllowed = allowed;
  }

  /**
   * The upright rectangle in the world that holds the collider, or the position if there is none.
   */
  public Rect bounds() {
    Aabb box = new Aabb();
    placed().findBounds(box);
    return new Rect(box.left, box.top, box.right - box.left, box.bottom - box.top);
  }

  /** Whether this point in the world lies within the collider. */
  public boolean contains(Vec point) {
    return !state.geometry.isEmpty() && placed().contains(point.x(), point.y());
  }

  @Override
  public void onAdd(Entity entity) {
    if (state.owner != null && state.owner != entity) {
      throw Arguments.refused(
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

  private boolean isSimulated() {
    BodyTable bodies = state.filedIn();
    return bodies != null && !bodies.is(state.row, BodyFlags.REMOVED);
  }

  private @Nullable GroundContacts grounds() {
    return physics != null && isSimulated() ? physics.simulation.space.grounds : null;
  }

  /** The collider where the entity is. The solver's fixtures may be halfway through a step. */
  private PlacedCollider placed() {
    if (placed == null) {
      placed = new PlacedCollider();
    }
    return state.owner == null
        ? placed.set(state.geometry, 0, 0, 0, 1, 1)
        : placed.set(state.geometry, state.owner.transform());
  }
}
