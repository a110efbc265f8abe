package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Takes a walking body up and down ledges no higher than its step height, and down slopes. Each
 * move is tried with sweeps, and undone if it does not end on ground.
 *
 * <p>Halfway over a ledge, a round body rests on the ledge's corner, and any body may rest on a
 * steep edge of the ledge. The body is then perched: it counts as standing, because ground lies
 * just ahead.
 */
final class Steps {
  private static final int MOST_SLIDES = 6;

  /** How much higher or lower than the step height a ledge may be, to allow for rounding. */
  private static final double SLACK = 2 * Tolerances.ROUNDING;

  // What is left of the move after a step up.
  double restX;
  double restY;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BodySweep sweep;

  Steps(Space space, BodySweep sweep) {
    this.sweep = sweep;
    bodies = space.bodies;
    fixtures = space.fixtures;
  }

  /** Tries to get past what the body has just hit, by going up, along and down again. */
  boolean stepUp(int body, double moveX, double moveY) {
    double rising = bodies.rise(body, moveX, moveY);
    double alongX = moveX - bodies.upX[body] * rising;
    double alongY = moveY - bodies.upY[body] * rising;
    double length = Math.sqrt(alongX * alongX + alongY * alongY);
    if (bodies.stepHeight[body] == 0
        || bodies.is(body, BodyFlags.LOCKED_Y)
        || length < Tolerances.ROUNDING) {
      return false;
    }
    double height = bodies.stepHeight[body] + SLACK;
    double fromX = bodies.x[body];
    double fromY = bodies.y[body];
    double highest = level(body) + height;
    rise(body, height);
    sweep.move(body, alongX, alongY, Against.IMMOVABLE);
    double done = sweep.time;
    double raisedX = bodies.x[body];
    double raisedY = bodies.y[body];
    if (done * length > 2 * SLACK && rise(body, -height)) {
      boolean stands = standsNoHigherThan(body, highest);
      if (stands
          || hasGroundAhead(
              body, raisedX, raisedY, alongX / length, alongY / length, height, highest)) {
        bodies.set(body, BodyFlags.PERCHED, !stands);
        restX = alongX * (1 - done);
        restY = alongY * (1 - done);
        return true;
      }
    }
    fixtures.moveTo(body, fromX, fromY);
    return false;
  }

  /**
   * Follows the ground down, after a walk from (fromX, fromY), and returns whether the body stands.
   * A body follows any walkable slope, but leaves the ground at a ledge above its step height.
   */
  boolean keepToGround(int body, double fromX, double fromY, double moveX, double moveY) {
    if (bodies.is(body, BodyFlags.PERCHED | BodyFlags.LOCKED_Y)) {
      return bodies.is(body, BodyFlags.PERCHED);
    }
    double rightward = moveY * bodies.upX[body] - moveX * bodies.upY[body];
    double step = bodies.stepHeight[body] + Tolerances.PROBE;
    double x = bodies.x[body];
    double y = bodies.y[body];
    double before = level(body);
    boolean stands = false;
    if (rise(body, -(Math.abs(rightward) * steepestGradient(body) + step))) {
      if (bodies.isGround(body, sweep.nx, sweep.ny)) {
        double start = Math.min(before, bodies.rise(body, fromX, fromY));
        stands = start - level(body) <= step || canWalkBack(body, fromX, fromY, start - step);
      } else if (rightward != 0 && before - level(body) <= step) {
        double dirX = -bodies.upY[body] * Math.signum(rightward);
        double dirY = bodies.upX[body] * Math.signum(rightward);
        stands =
            dirX * sweep.nx + dirY * sweep.ny > 0
                && hasGroundAhead(body, x, y, dirX, dirY, step, Double.POSITIVE_INFINITY);
        bodies.set(body, BodyFlags.PERCHED, stands);
      }
    }
    if (!stands) {
      fixtures.moveTo(body, x, y);
    }
    return stands;
  }

  /**
   * Whether a body that rests on a steep surface would find ground by going a little farther from
   * (x, y) and then down by {@code drop}. The body stays where it is.
   */
  private boolean hasGroundAhead(
      int body, double x, double y, double dirX, double dirY, double drop, double highest) {
    if (bodies.rise(body, sweep.nx, sweep.ny) < Tolerances.PROBE) {
      return false;
    }
    double restingX = bodies.x[body];
    double restingY = bodies.y[body];
    // Far enough for a round foot to clear the corner, and for a steep edge to reach the step
    // height.
    double reach =
        sweep.hitRadius() + bodies.stepHeight[body] / Math.max(0.25, steepestGradient(body));
    fixtures.moveTo(body, x, y);
    sweep.move(body, dirX * reach, dirY * reach, Against.IMMOVABLE);
    boolean passed = sweep.time == 1;
    boolean found;
    if (rise(body, -drop)) {
      // A body that comes down beyond a thin post has got over it too.
      boolean beyond = passed && dirX * sweep.nx + dirY * sweep.ny > 0 && Double.isFinite(highest);
      found = beyond || standsNoHigherThan(body, highest);
    } else {
      found = passed && Double.isFinite(highest);
    }
    fixtures.moveTo(body, restingX, restingY);
    return found;
  }

  /**
   * Whether the ground runs unbroken from where the body stands back to where it came from. If so,
   * the body can walk back there and end no lower than {@code lowest}. The body stays where it is.
   */
  private boolean canWalkBack(int body, double fromX, double fromY, double lowest) {
    double x = bodies.x[body];
    double y = bodies.y[body];
    double rising = bodies.rise(body, fromX - x, fromY - y);
    double dx = fromX - x - bodies.upX[body] * rising;
    double dy = fromY - y - bodies.upY[body] * rising;
    boolean open = true;
    for (int i = 0; i < MOST_SLIDES && open && sweep.move(body, dx, dy, Against.IMMOVABLE); i++) {
      dx *= 1 - sweep.time;
      dy *= 1 - sweep.time;
      if (bodies.isGround(body, sweep.nx, sweep.ny)) {
        double lift = -(dx * sweep.nx + dy * sweep.ny) / bodies.rise(body, sweep.nx, sweep.ny);
        dx += bodies.upX[body] * lift;
        dy += bodies.upY[body] * lift;
      } else {
        open = stepUp(body, dx, dy);
        dx = restX;
        dy = restY;
      }
    }
    boolean back = level(body) >= lowest;
    bodies.set(body, BodyFlags.PERCHED, false);
    fixtures.moveTo(body, x, y);
    return back;
  }

  /** Whether the latest sweep ended on ground that the body's foot touches no higher than this. */
  private boolean standsNoHigherThan(int body, double highest) {
    return bodies.isGround(body, sweep.nx, sweep.ny)
        && level(body) + sweep.heightOfCorner(body) <= highest + SLACK;
  }

  /** Moves the body against its gravity until it hits something, and returns whether it did. */
  private boolean rise(int body, double height) {
    return sweep.move(
        body, bodies.upX[body] * height, bodies.upY[body] * height, Against.IMMOVABLE);
  }

  /** How high the body is, against its gravity. */
  private double level(int body) {
    return bodies.rise(body, bodies.x[body], bodies.y[body]);
  }

  /** The rise over the run of the steepest slope that the body can walk on. */
  private double steepestGradient(int body) {
    double cosine = bodies.slopeCosine[body];
    return Math.sqrt(1 - cosine * cosine) / cosine;
  }
}
