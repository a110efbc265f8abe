package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.PushMode;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@link Body}. The settings live here. The velocity lives in a row of a {@link
 * BodyTable} while the body is in a scene, and here while it is not.
 */
public final class BodyState {
  private static final double DEFAULT_MAX_SLOPE = Math.toRadians(50);
  private static final double DEFAULT_SLOPE_COSINE = StrictMath.cos(DEFAULT_MAX_SLOPE);

  public final Body handle;

  // The settings, which Body documents.
  public BodyType type = BodyType.PREVENT;
  public Collider collider = Collider.NONE;
  public ColliderGeometry geometry = ColliderGeometry.NONE;
  public CollisionGroup group = CollisionGroup.DEFAULT;
  public PushMode pushMode = PushMode.EQUAL;
  public Vec acceleration = Vec.ZERO;
  public @Nullable Vec gravity;
  public double gravityScale = 1;
  public double drag;
  public double maxSpeed = Double.POSITIVE_INFINITY;
  public double mass = 10;
  public double friction = 0.99;
  public double bounce = 0.2;
  public double maxSlope = DEFAULT_MAX_SLOPE;
  public double slopeCosine = DEFAULT_SLOPE_COSINE;
  public double stepHeight = 1;
  public boolean rotationLocked;
  public boolean horizontalLocked;
  public boolean verticalLocked;
  public boolean sleepingAllowed = true;

  // The force and the torque that act in the next step.
  public double forceX;
  public double forceY;
  public double torque;

  /** Whether a force has ever been applied, after which the body never merely drifts. */
  public boolean forced;

  public @Nullable Entity owner;

  /** The table of the scene that the body is in. */
  public @Nullable BodyTable table;

  /** The body's row, which it gets in the first step or query after it joins a scene. */
  public int row = BodyTable.NONE;

  /** Whether the body is in its table's list of bodies to be filed. */
  public boolean pending;

  /** Changes whenever the body joins or leaves a scene. */
  public int stay;

  /** The bodies that a joint keeps this body from colliding with, once for each joint. */
  private @Nullable List<BodyState> jointedTo;

  // The motion while the body has no row.
  private double looseVx;
  private double looseVy;
  private double looseAngularVelocity;
  private boolean looseAsleep;

  public BodyState(Body handle) {
    this.handle = handle;
  }

  /** The table in which the body has a row, if it has one yet. */
  public @Nullable BodyTable filedIn() {
    return row == BodyTable.NONE ? null : table;
  }

  public double vx() {
    BodyTable bodies = filedIn();
    return bodies == null ? looseVx : bodies.vx[row];
  }

  public double vy() {
    BodyTable bodies = filedIn();
    return bodies == null ? looseVy : bodies.vy[row];
  }

  public double angularVelocity() {
    BodyTable bodies = filedIn();
    return bodies == null ? looseAngularVelocity : bodies.angularVelocity[row];
  }

  /** Sets the velocity. A change wakes the body. */
  public void setVelocity(double vx, double vy, double angularVelocity) {
    BodyTable bodies = filedIn();
    if (bodies != null) {
      bodies.setVelocity(row, vx, vy, angularVelocity);
    } else if (vx != looseVx || vy != looseVy || angularVelocity != looseAngularVelocity) {
      looseVx = vx;
      looseVy = vy;
      looseAngularVelocity = angularVelocity;
      looseAsleep = false;
    }
  }

  public boolean isAsleep() {
    BodyTable bodies = filedIn();
    return bodies == null ? looseAsleep : bodies.is(row, BodyFlags.ASLEEP);
  }

  public void setAsleep(boolean asleep) {
    BodyTable bodies = filedIn();
    if (bodies == null) {
      looseAsleep = asleep;
    } else {
      bodies.set(row, BodyFlags.ASLEEP, asleep);
    }
  }

  /** Moves the body's motion into a row of its table. */
  public void attach(int newRow) {
    row = newRow;
    setVelocity(looseVx, looseVy, looseAngularVelocity);
    setAsleep(looseAsleep);
  }

  /** Takes the body's motion out of its table, as the body leaves a scene. */
  public void detach() {
    looseVx = vx();
    looseVy = vy();
    looseAngularVelocity = angularVelocity();
    looseAsleep = isAsleep();
    stay++;
    table = null;
    row = BodyTable.NONE;
    pending = false;
  }

  /** Adds to the force and the torque of the next step. Any but zero wakes the body. */
  public void addForce(double x, double y, double addedTorque) {
    if (x != 0 || y != 0 || addedTorque != 0) {
      forceX += x;
      forceY += y;
      torque += addedTorque;
      forced = true;
      wakeIf(true);
    }
  }

  /** Whether a step has more to do for the body than to move it at a constant velocity. */
  public boolean accelerates() {
    return type == BodyType.ACTIVE
        || forced
        || drag != 0
        || acceleration.x() != 0
        || acceleration.y() != 0
        || maxSpeed != Double.POSITIVE_INFINITY;
  }

  /** Whether a joint keeps this body from colliding with the body in a row. */
  public boolean isJointedTo(BodyTable bodies, int other) {
    return jointedTo != null && jointedTo.contains(bodies.state(other));
  }

  /** Notes that one joint has begun or ceased to keep this body from colliding with another. */
  public void setJointedTo(BodyState other, boolean jointed) {
    if (jointedTo == null) {
      jointedTo = new ArrayList<>();
    }
    if (jointed) {
      jointedTo.add(other);
    } else {
      jointedTo.remove(other);
    }
    // Each solid pair has an active body, and to refile the ground would wake all that lies on it.
    if (type == BodyType.ACTIVE) {
      refile();
    }
  }

  /** Notes a changed setting, which counts from the next step. */
  public void settingsChanged() {
    BodyTable bodies = filedIn();
    if (bodies != null) {
      bodies.set(row, BodyFlags.STALE_SETTINGS, true);
      bodies.set(row, BodyFlags.IDLE, false);
      if (bodies.is(row, BodyFlags.REMOVED) && accelerates()) {
        refile();
      }
    }
  }

  /** Notes a setting that may have changed, and wakes the body if it has. */
  public void wakeIf(boolean changed) {
    if (changed) {
      setAsleep(false);
      settingsChanged();
    }
  }

  /** Has the next step or query file the body anew, as after a change of what it collides with. */
  public void refile() {
    if (table != null && !pending) {
      pending = true;
      table.pending.add(this);
    }
  }
}
