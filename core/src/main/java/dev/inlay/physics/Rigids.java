package dev.inlay.physics;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.ecs.internal.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What every step needs of each body, with an array for each quantity. A body is known by its row.
 * A step then reads memory in order, and so costs as much for each body among ten thousand as among
 * a few. Whatever is seldom needed is in the row's {@link Rigid}.
 */
final class Rigids {
  /** Counts the bodies in the order of their arrival, and so is never reused. */
  long[] serial = {};

  int[] poseRow = {};
  CollisionGroup[] group = {};

  /** Absent for one that has never had a parent or a stride. */
  @Nullable Transport[] transport = {};

  // Its pose in the world, which only Pieces changes, and its pose when the solver took it.
  double[] x = {};
  double[] y = {};
  double[] angle = {};
  double[] startX = {};
  double[] startY = {};
  double[] startAngle = {};

  // Its velocity, and its velocity when the step began.
  double[] vx = {};
  double[] vy = {};
  double[] spin = {};
  double[] startVx = {};
  double[] startVy = {};

  // How far it goes in this step.
  double[] moveX = {};
  double[] moveY = {};
  double[] turn = {};

  /** About the farthest that turning takes one of its corners in this step. */
  double[] swing = {};

  // Its acceleration with gravity, and the unit vector against gravity, or zero without any.
  double[] ax = {};
  double[] ay = {};
  double[] upX = {};
  double[] upY = {};

  double[] drag = {};
  double[] slopeCosine = {};
  double[] stepHeight = {};

  /** Whether any body may be paused in this step. */
  boolean somePaused;

  private final Slots rows = new Slots();
  private long lastSerial;
  private int[] states = {};
  private @Nullable Rigid[] objects = {};

  /** Gives the body a row, at rest at the origin. */
  int add(Rigid object) {
    int rigid = rows.take();
    if (rigid == states.length) {
      grow(Math.max(16, 2 * rigid));
    }
    objects[rigid] = object;
    serial[rigid] = ++lastSerial;
    states[rigid] = State.FRESH | State.PLACED | State.RESET;
    poseRow[rigid] = Poses.rowOf(object.entity.transform());
    x[rigid] = 0;
    y[rigid] = 0;
    angle[rigid] = 0;
    startVx[rigid] = 0;
    startVy[rigid] = 0;
    clearMove(rigid);
    return rigid;
  }

  void remove(int rigid) {
    object(rigid).row = Rigid.GONE;
    objects[rigid] = null;
    transport[rigid] = null;
    states[rigid] = State.REMOVED;
    rows.release(rigid);
  }

  /** All rows are below this. The free ones among them are {@link State#REMOVED}. */
  int end() {
    return rows.end();
  }

  int capacity() {
    return states.length;
  }

  Rigid object(int rigid) {
    return Objects.requireNonNull(objects[rigid]);
  }

  /** Whether it has any of these bits of {@link State}. */
  boolean is(int rigid, int bits) {
    return (states[rigid] & bits) != 0;
  }

  void set(int rigid, int bits, boolean on) {
    states[rigid] = on ? states[rigid] | bits : states[rigid] & ~bits;
  }

  boolean isMobile(int rigid) {
    return is(rigid, State.MOBILE);
  }

  /** Whether it is an active body that is asleep or paused. */
  boolean isHeld(int rigid) {
    return is(rigid, State.ACTIVE) && is(rigid, State.PAUSED | State.ASLEEP);
  }

  boolean isMoving(int rigid) {
    return moveX[rigid] != 0 || moveY[rigid] != 0 || turn[rigid] != 0;
  }

  /** Wakes it, unless it is new: building a level around a body that starts asleep must not. */
  void disturb(int rigid) {
    if (!is(rigid, State.FRESH)) {
      set(rigid, State.ASLEEP, false);
    }
  }

  void clearMove(int rigid) {
    moveX[rigid] = 0;
    moveY[rigid] = 0;
    turn[rigid] = 0;
  }

  /** The transport of a body that needs one from now on. */
  Transport transportOf(int rigid) {
    Transport known = transport[rigid];
    if (known == null) {
      known = new Transport(object(rigid));
      transport[rigid] = known;
    }
    return known;
  }

  /** About how hard it is accelerated. */
  double pull(int rigid) {
    return Math.abs(ax[rigid]) + Math.abs(ay[rigid]);
  }

  /** How much of a vector points against its gravity. */
  double rise(int rigid, double dx, double dy) {
    return dx * upX[rigid] + dy * upY[rigid];
  }

  /** Whether a surface with this outward normal is level enough for it to stand on. */
  boolean isGround(int rigid, double nx, double ny) {
    return rise(rigid, nx, ny) >= slopeCosine[rigid] - 1e-9;
  }

  /** Its side that a solid contact is on, given the normal from the other to it. */
  Side sideAgainst(int rigid, int other, double nx, double ny) {
    if (isGround(rigid, nx, ny)) {
      return Side.toward(-upX[rigid], -upY[rigid]);
    }
    return isGround(other, -nx, -ny) ? Side.toward(upX[other], upY[other]) : Side.toward(-nx, -ny);
  }

  /** Advances the velocity as if nothing were in the way, and notes how far that goes. */
  void fly(int rigid, double dt) {
    double kept = keptAfterDrag(rigid, dt);
    double newVx = (vx[rigid] + ax[rigid] * dt) * kept;
    double newVy = (vy[rigid] + ay[rigid] * dt) * kept;
    double newSpin = spin[rigid] * kept;
    // The mean of the two velocities is exact under a constant acceleration, at any step length.
    moveX[rigid] = (vx[rigid] + newVx) / 2 * dt;
    moveY[rigid] = (vy[rigid] + newVy) / 2 * dt;
    turn[rigid] = (spin[rigid] + newSpin) / 2 * dt;
    vx[rigid] = newVx;
    vy[rigid] = newVy;
    spin[rigid] = newSpin;
  }

  double keptAfterDrag(int rigid, double dt) {
    return drag[rigid] == 0 ? 1 : StrictMath.exp(-drag[rigid] * dt);
  }

  void accelerate(int rigid, double changeX, double changeY) {
    vx[rigid] += changeX;
    vy[rigid] += changeY;
  }

  private void grow(int capacity) {
    objects = Arrays.copyOf(objects, capacity);
    states = Arrays.copyOf(states, capacity);
    serial = Arrays.copyOf(serial, capacity);
    poseRow = Arrays.copyOf(poseRow, capacity);
    group = Arrays.copyOf(group, capacity);
    transport = Arrays.copyOf(transport, capacity);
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
