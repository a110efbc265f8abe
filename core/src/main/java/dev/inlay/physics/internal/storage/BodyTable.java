package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.ecs.internal.RowAllocator;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.MassData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a step needs of each body in a scene, with one array for each quantity. A body is known by
 * its row. A step then reads memory in order, and so costs as much for each body among ten thousand
 * as among a few. Rows are added and freed only between solves, so the arrays stay put during one.
 */
public final class BodyTable {
  /** No body. */
  public static final int NONE = -1;

  public final Poses poses;

  /** The bodies that have joined the scene, or whose type, collider or group has changed. */
  public final List<BodyState> pending = new ArrayList<>();

  /** The bodies that a step accelerates or collides. */
  public final RowSet simulated = new RowSet();

  /** The other bodies, while they have a velocity. */
  public final RowSet drifting = new RowSet();

  /** Counts the bodies in the order of their arrival, so unlike a row it is never reused. */
  public long[] serial = {};

  public long[] entityId = {};
  public int[] poseRow = {};
  public CollisionGroup[] group = {};

  // The pose in the world, which only FixtureTable changes.
  public double[] x = {};
  public double[] y = {};
  public double[] angle = {};
  public double[] cos = {};
  public double[] sin = {};
  public double[] scaleX = {};
  public double[] scaleY = {};

  // The pose that this step's move starts from. Between steps, the pose after the latest step.
  public double[] startX = {};
  public double[] startY = {};
  public double[] startAngle = {};

  // The velocity, and the velocity when the step began.
  public double[] vx = {};
  public double[] vy = {};
  public double[] angularVelocity = {};
  public double[] startVx = {};
  public double[] startVy = {};

  // How far the body goes in this step.
  public double[] moveX = {};
  public double[] moveY = {};
  public double[] moveAngle = {};

  /** About the farthest that rotation takes one of the body's corners in this step. */
  public double[] rotationReach = {};

  // How far actions have moved the body since the latest step, and how far its parent has.
  public double[] strideX = {};
  public double[] strideY = {};
  public double[] inheritedX = {};
  public double[] inheritedY = {};

  // Derived from the settings: the acceleration with gravity and forces, and the unit vector
  // against gravity, which is zero without any.
  public double[] ax = {};
  public double[] ay = {};
  public double[] angularAcceleration = {};
  public double[] upX = {};
  public double[] upY = {};
  public double[] drag = {};
  public double[] maxSpeed = {};
  public double[] invMass = {};
  public double[] invInertia = {};
  public double[] friction = {};
  public double[] restitution = {};
  public double[] slopeCosine = {};
  public double[] stepHeight = {};

  /** Whether any body may be paused in this step. */
  public boolean somePaused;

  private final RowAllocator rows = new RowAllocator();
  private long lastSerial;
  private int[] flags = {};
  private @Nullable BodyState[] states = {};
  private @Nullable Entity[] entities = {};
  private MassData[] massData = {};

  public BodyTable(Poses poses) {
    this.poses = poses;
  }

  /** Gives a body a row, in which it is at rest and not simulated. */
  public int add(BodyState state, Entity entity) {
    int body = rows.take();
    if (body == flags.length) {
      grow(Math.max(16, 2 * body));
    }
    states[body] = state;
    entities[body] = entity;
    flags[body] = BodyFlags.REMOVED;
    poseRow[body] = Poses.rowOf(entity.transform());
    vx[body] = 0;
    vy[body] = 0;
    angularVelocity[body] = 0;
    return body;
  }

  /** Starts to simulate a body, at the origin until its pose is read. */
  public void startSimulating(int body) {
    simulated.set(body, true);
    drifting.set(body, false);
    flags[body] = (flags[body] & BodyFlags.ASLEEP) | BodyFlags.FRESH | BodyFlags.PLACED;
    serial[body] = ++lastSerial;
    entityId[body] = entity(body).id();
    massData[body] = ColliderGeometry.NONE.massData();
    x[body] = 0;
    y[body] = 0;
    angle[body] = 0;
    cos[body] = 1;
    sin[body] = 0;
    scaleX[body] = 1;
    scaleY[body] = 1;
    startVx[body] = 0;
    startVy[body] = 0;
    strideX[body] = 0;
    strideY[body] = 0;
    inheritedX[body] = 0;
    inheritedY[body] = 0;
    clearMove(body);
  }

  /** Stops simulating a body, which from now on only drifts. */
  public void stopSimulating(int body) {
    simulated.set(body, false);
    flags[body] = (flags[body] & BodyFlags.ASLEEP) | BodyFlags.REMOVED;
    serial[body] = 0;
    drifting.set(body, hasVelocity(body));
  }

  /** Frees the row of a body that is not simulated. */
  public void remove(int body) {
    drifting.set(body, false);
    states[body] = null;
    entities[body] = null;
    rows.release(body);
  }

  /** All rows are below this. */
  public int end() {
    return rows.end();
  }

  public int capacity() {
    return flags.length;
  }

  public BodyState state(int body) {
    return Objects.requireNonNull(states[body]);
  }

  public Entity entity(int body) {
    return Objects.requireNonNull(entities[body]);
  }

  /** How the body's mass lies, at its present scale. */
  public MassData massData(int body) {
    return massData[body];
  }

  void setMassData(int body, MassData data) {
    massData[body] = data;
    set(body, BodyFlags.STALE_SETTINGS, true);
  }

  /** Whether the body has any of these {@link BodyFlags}. */
  public boolean is(int body, int anyOf) {
    return (flags[body] & anyOf) != 0;
  }

  public void set(int body, int bits, boolean on) {
    flags[body] = on ? flags[body] | bits : flags[body] & ~bits;
  }

  public boolean isMobile(int body) {
    return is(body, BodyFlags.MOBILE);
  }

  /** Whether the body is active, but asleep or paused. */
  public boolean isHeld(int body) {
    return is(body, BodyFlags.ACTIVE) && is(body, BodyFlags.PAUSED | BodyFlags.ASLEEP);
  }

  /** Whether the row still simulates the body that had this serial number. */
  public boolean holds(int body, long serialNumber) {
    return serial[body] == serialNumber && !is(body, BodyFlags.REMOVED);
  }

  /** Whether the body is simulated, and neither its entity nor an ancestor has been killed. */
  public boolean isAlive(int body) {
    if (is(body, BodyFlags.REMOVED)) {
      return false;
    }
    for (int row = poseRow[body]; row != Hierarchy.NONE; row = poses.hierarchy().parent(row)) {
      if (poses.isMarked(row, Poses.KILLED)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the body moves or turns in this step. */
  public boolean isMoving(int body) {
    return moveX[body] != 0 || moveY[body] != 0 || moveAngle[body] != 0;
  }

  public boolean hasVelocity(int body) {
    return vx[body] != 0 || vy[body] != 0 || angularVelocity[body] != 0;
  }

  public boolean hasGravity(int body) {
    return upX[body] != 0 || upY[body] != 0;
  }

  /** Sets the velocity as a game does: a change wakes the body. */
  public void setVelocity(int body, double newVx, double newVy, double newAngularVelocity) {
    if (newVx != vx[body] || newVy != vy[body] || newAngularVelocity != angularVelocity[body]) {
      vx[body] = newVx;
      vy[body] = newVy;
      angularVelocity[body] = newAngularVelocity;
      set(body, BodyFlags.ASLEEP | BodyFlags.IDLE, false);
      if (is(body, BodyFlags.REMOVED)) {
        drifting.set(body, hasVelocity(body));
      }
    }
  }

  /** Wakes a body unless it is new: building a level around a sleeping body must not wake it. */
  public void disturb(int body) {
    if (!is(body, BodyFlags.FRESH)) {
      set(body, BodyFlags.ASLEEP, false);
    }
  }

  public void clearMove(int body) {
    moveX[body] = 0;
    moveY[body] = 0;
    moveAngle[body] = 0;
  }

  /** Takes the body's present pose as the start of its next move. */
  public void markStart(int body) {
    startX[body] = x[body];
    startY[body] = y[body];
    startAngle[body] = angle[body];
  }

  /** The x of the centre of mass, relative to the body's position. */
  public double toCenterX(int body) {
    return cos[body] * massData[body].centerX - sin[body] * massData[body].centerY;
  }

  /** The y of the centre of mass, relative to the body's position. */
  public double toCenterY(int body) {
    return sin[body] * massData[body].centerX + cos[body] * massData[body].centerY;
  }

  /** The x of the centre of mass in the world. */
  public double centerX(int body) {
    return x[body] + toCenterX(body);
  }

  /** The y of the centre of mass in the world. */
  public double centerY(int body) {
    return y[body] + toCenterY(body);
  }

  /** About how hard the body is accelerated, in pixels per second squared. */
  public double pull(int body) {
    return Math.abs(ax[body]) + Math.abs(ay[body]);
  }

  /** How much of a vector points against the body's gravity. */
  public double rise(int body, double dx, double dy) {
    return dx * upX[body] + dy * upY[body];
  }

  /** Whether a surface with this outward normal is level enough for the body to stand on. */
  public boolean isGround(int body, double nx, double ny) {
    return rise(body, nx, ny) >= slopeCosine[body] - 1e-9;
  }

  /** The side of the body that a solid contact is on, given the normal from the other body. */
  public Side sideAgainst(int body, int other, double nx, double ny) {
    if (isGround(body, nx, ny)) {
      return Sides.toward(-upX[body], -upY[body]);
    }
    return isGround(other, -nx, -ny)
        ? Sides.toward(upX[other], upY[other])
        : Sides.toward(-nx, -ny);
  }

  /** Advances the velocity as if nothing were in the way, and sets the move that goes with it. */
  public void integrate(int body, double dt) {
    limitSpeed(body);
    double kept = keptAfterDrag(body, dt);
    double oldVx = vx[body];
    double oldVy = vy[body];
    double oldAngular = angularVelocity[body];
    vx[body] = (oldVx + ax[body] * dt) * kept;
    vy[body] = (oldVy + ay[body] * dt) * kept;
    angularVelocity[body] = (oldAngular + angularAcceleration[body] * dt) * kept;
    limitSpeed(body);
    // The trapezoid rule, which is exact under a constant acceleration at any step length.
    moveX[body] = (oldVx + vx[body]) / 2 * dt;
    moveY[body] = (oldVy + vy[body]) / 2 * dt;
    moveAngle[body] = (oldAngular + angularVelocity[body]) / 2 * dt;
  }

  /** Shortens the velocity to the body's maximum speed. */
  public void limitSpeed(int body) {
    double squared = vx[body] * vx[body] + vy[body] * vy[body];
    if (squared > maxSpeed[body] * maxSpeed[body]) {
      double factor = maxSpeed[body] / Math.sqrt(squared);
      vx[body] *= factor;
      vy[body] *= factor;
    }
  }

  /** The share of its velocity that drag leaves a body after some seconds. */
  public double keptAfterDrag(int body, double dt) {
    return drag[body] == 0 ? 1 : StrictMath.exp(-drag[body] * dt);
  }

  /** Adds to the velocity. */
  public void accelerate(int body, double changeX, double changeY) {
    vx[body] += changeX;
    vy[body] += changeY;
  }

  private void grow(int capacity) {
    flags = Arrays.copyOf(flags, capacity);
    states = Arrays.copyOf(states, capacity);
    entities = Arrays.copyOf(entities, capacity);
    massData = Arrays.copyOf(massData, capacity);
    serial = Arrays.copyOf(serial, capacity);
    entityId = Arrays.copyOf(entityId, capacity);
    poseRow = Arrays.copyOf(poseRow, capacity);
    group = Arrays.copyOf(group, capacity);
    x = Arrays.copyOf(x, capacity);
    y = Arrays.copyOf(y, capacity);
    angle = Arrays.copyOf(angle, capacity);
    cos = Arrays.copyOf(cos, capacity);
    sin = Arrays.copyOf(sin, capacity);
    scaleX = Arrays.copyOf(scaleX, capacity);
    scaleY = Arrays.copyOf(scaleY, capacity);
    startX = Arrays.copyOf(startX, capacity);
    startY = Arrays.copyOf(startY, capacity);
    startAngle = Arrays.copyOf(startAngle, capacity);
    vx = Arrays.copyOf(vx, capacity);
    vy = Arrays.copyOf(vy, capacity);
    angularVelocity = Arrays.copyOf(angularVelocity, capacity);
    startVx = Arrays.copyOf(startVx, capacity);
    startVy = Arrays.copyOf(startVy, capacity);
    moveX = Arrays.copyOf(moveX, capacity);
    moveY = Arrays.copyOf(moveY, capacity);
    moveAngle = Arrays.copyOf(moveAngle, capacity);
    rotationReach = Arrays.copyOf(rotationReach, capacity);
    strideX = Arrays.copyOf(strideX, capacity);
    strideY = Arrays.copyOf(strideY, capacity);
    inheritedX = Arrays.copyOf(inheritedX, capacity);
    inheritedY = Arrays.copyOf(inheritedY, capacity);
    ax = Arrays.copyOf(ax, capacity);
    ay = Arrays.copyOf(ay, capacity);
    angularAcceleration = Arrays.copyOf(angularAcceleration, capacity);
    upX = Arrays.copyOf(upX, capacity);
    upY = Arrays.copyOf(upY, capacity);
    drag = Arrays.copyOf(drag, capacity);
    maxSpeed = Arrays.copyOf(maxSpeed, capacity);
    invMass = Arrays.copyOf(invMass, capacity);
    invInertia = Arrays.copyOf(invInertia, capacity);
    friction = Arrays.copyOf(friction, capacity);
    restitution = Arrays.copyOf(restitution, capacity);
    slopeCosine = Arrays.copyOf(slopeCosine, capacity);
    stepHeight = Arrays.copyOf(stepHeight, capacity);
  }
}
