package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.ecs.internal.Slots;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.Side;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What every step needs of each body, with an array for each quantity. A body is known by its row.
 * A step then reads memory in order, and so costs as much for each body among ten thousand as among
 * a few. Whatever is seldom needed is in the row's {@link SimulatedBody}.
 */
public final class BodyTable {
  /** Counts the bodies in the order of their arrival, and so is never reused. */
  public long[] serial = {};

  public int[] poseRow = {};
  public CollisionGroup[] group = {};

  /** Absent for one that has never had a parent or a stride. */
  public @Nullable ExternalMotion[] external = {};

  // Its pose in the world, which only Fixtures changes, and its pose when the solver took it.
  public double[] x = {};
  public double[] y = {};
  public double[] angle = {};
  public double[] startX = {};
  public double[] startY = {};
  public double[] startAngle = {};

  // Its velocity, and its velocity when the step began.
  public double[] vx = {};
  public double[] vy = {};
  public double[] spin = {};
  public double[] startVx = {};
  public double[] startVy = {};

  // How far it goes in this step.
  public double[] moveX = {};
  public double[] moveY = {};
  public double[] turn = {};

  /** About the farthest that turning takes one of its corners in this step. */
  public double[] swing = {};

  // Its acceleration with gravity, and the unit vector against gravity, or zero without any.
  public double[] ax = {};
  public double[] ay = {};
  public double[] upX = {};
  public double[] upY = {};

  public double[] drag = {};
  public double[] slopeCosine = {};
  public double[] stepHeight = {};

  /** Whether any body may be paused in this step. */
  public boolean somePaused;

  private final Slots rows = new Slots();
  private long lastSerial;
  private int[] states = {};
  private @Nullable SimulatedBody[] objects = {};

  /** Gives the body a row, at rest at the origin. */
  public int add(SimulatedBody object) {
    int body = rows.take();
    if (body == states.length) {
      grow(Math.max(16, 2 * body));
    }
    objects[body] = object;
    serial[body] = ++lastSerial;
    states[body] = BodyFlags.FRESH | BodyFlags.PLACED | BodyFlags.RESET;
    poseRow[body] = Poses.rowOf(object.entity.transform());
    x[body] = 0;
    y[body] = 0;
    angle[body] = 0;
    startVx[body] = 0;
    startVy[body] = 0;
    clearMove(body);
    return body;
  }

  public void remove(int body) {
    object(body).row = SimulatedBody.GONE;
    objects[body] = null;
    external[body] = null;
    states[body] = BodyFlags.REMOVED;
    rows.release(body);
  }

  /** All rows are below this. The free ones among them are {@link BodyFlags#REMOVED}. */
  public int end() {
    return rows.end();
  }

  public int capacity() {
    return states.length;
  }

  public SimulatedBody object(int body) {
    return Objects.requireNonNull(objects[body]);
  }

  /** Whether it has any of these bits of {@link BodyFlags}. */
  public boolean is(int body, int bits) {
    return (states[body] & bits) != 0;
  }

  public void set(int body, int bits, boolean on) {
    states[body] = on ? states[body] | bits : states[body] & ~bits;
  }

  public boolean isMobile(int body) {
    return is(body, BodyFlags.MOBILE);
  }

  /** Whether it is an active body that is asleep or paused. */
  public boolean isHeld(int body) {
    return is(body, BodyFlags.ACTIVE) && is(body, BodyFlags.PAUSED | BodyFlags.ASLEEP);
  }

  public boolean isMoving(int body) {
    return moveX[body] != 0 || moveY[body] != 0 || turn[body] != 0;
  }

  /** Wakes it, unless it is new: building a level around a body that starts asleep must not. */
  public void disturb(int body) {
    if (!is(body, BodyFlags.FRESH)) {
      set(body, BodyFlags.ASLEEP, false);
    }
  }

  public void clearMove(int body) {
    moveX[body] = 0;
    moveY[body] = 0;
    turn[body] = 0;
  }

  /** The transport of a body that needs one from now on. */
  public ExternalMotion externalOf(int body) {
    ExternalMotion known = external[body];
    if (known == null) {
      known = new ExternalMotion(object(body));
      external[body] = known;
    }
    return known;
  }

  /** About how hard it is accelerated. */
  public double pull(int body) {
    return Math.abs(ax[body]) + Math.abs(ay[body]);
  }

  /** How much of a vector points against its gravity. */
  public double rise(int body, double dx, double dy) {
    return dx * upX[body] + dy * upY[body];
  }

  /** Whether a surface with this outward normal is level enough for it to stand on. */
  public boolean isGround(int body, double nx, double ny) {
    return rise(body, nx, ny) >= slopeCosine[body] - 1e-9;
  }

  /** Its side that a solid contact is on, given the normal from the other to it. */
  public Side sideAgainst(int body, int other, double nx, double ny) {
    if (isGround(body, nx, ny)) {
      return Sides.toward(-upX[body], -upY[body]);
    }
    return isGround(other, -nx, -ny)
        ? Sides.toward(upX[other], upY[other])
        : Sides.toward(-nx, -ny);
  }

  /** Advances the velocity as if nothing were in the way, and notes how far that goes. */
  public void integrate(int body, double dt) {
    double kept = keptAfterDrag(body, dt);
    double newVx = (vx[body] + ax[body] * dt) * kept;
    double newVy = (vy[body] + ay[body] * dt) * kept;
    double newSpin = spin[body] * kept;
    // The mean of the two velocities is exact under a constant acceleration, at any step length.
    moveX[body] = (vx[body] + newVx) / 2 * dt;
    moveY[body] = (vy[body] + newVy) / 2 * dt;
    turn[body] = (spin[body] + newSpin) / 2 * dt;
    vx[body] = newVx;
    vy[body] = newVy;
    spin[body] = newSpin;
  }

  public double keptAfterDrag(int body, double dt) {
    return drag[body] == 0 ? 1 : StrictMath.exp(-drag[body] * dt);
  }

  public void accelerate(int body, double changeX, double changeY) {
    vx[body] += changeX;
    vy[body] += changeY;
  }

  private void grow(int capacity) {
    objects = Arrays.copyOf(objects, capacity);
    states = Arrays.copyOf(states, capacity);
    serial = Arrays.copyOf(serial, capacity);
    poseRow = Arrays.copyOf(poseRow, capacity);
    group = Arrays.copyOf(group, capacity);
    external = Arrays.copyOf(external, capacity);
    x = Arrays.copyOf(x, capacity);
    y = Arrays.copyOf(y, capacity);
    angle = Arrays.copyOf(angle, capacity);
    startX = Arrays.copyOf(startX, capacity);
    startY = Arrays.copyOf(startY, capacity);
    startAngle = Arrays.copyOf(startAngle, capacity);
    vx = Arrays.copyOf(vx, capacity);
    vy = Arrays.copyOf(vy, capacity);
    spin = Arrays.copyOf(spin, capacity);
    startVx = Arrays.copyOf(startVx, capacity);
    startVy = Arrays.copyOf(startVy, capacity);
    moveX = Arrays.copyOf(moveX, capacity);
    moveY = Arrays.copyOf(moveY, capacity);
    turn = Arrays.copyOf(turn, capacity);
    swing = Arrays.copyOf(swing, capacity);
    ax = Arrays.copyOf(ax, capacity);
    ay = Arrays.copyOf(ay, capacity);
    upX = Arrays.copyOf(upX, capacity);
    upY = Arrays.copyOf(upY, capacity);
    drag = Arrays.copyOf(drag, capacity);
    slopeCosine = Arrays.copyOf(slopeCosine, capacity);
    stepHeight = Arrays.copyOf(stepHeight, capacity);
  }
}
