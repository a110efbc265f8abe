package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Moves one arcade body as far as it gets, sliding along what it meets. */
public final class MoveAndSlide {
  /** The rank of a contact made on the way, which one found at the end of the step outranks. */
  public static final double IN_PASSING = 1;

  private static final int MOST_SLIDES = 6;
  private static final double UPRIGHT = 1e-6;

  /** Where a body stops is rounded to this, so that it rests at 84 and not at 83.99999999999999. */
  private static final double GRAIN = 1 << 24;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BodySweep cast;
  private double dx;
  private double dy;

  public MoveAndSlide(Space space, BodySweep cast) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    this.cast = cast;
  }

  /** Moves the body by its own motion, which loses what it runs into. It keeps to the ground. */
  public void walk(int body, double moveX, double moveY, boolean wasOnGround) {

    boolean grounded = wasOnGround && !isRising(body);
    dx = moveX;
    dy = moveY;
    int slides = 0;
    for (; slides < MOST_SLIDES && advance(body, Against.IMMOVABLE); slides++) {
      double nx = cast.nx;
      double ny = cast.ny;
      if (bodies.isGround(body, nx, ny)) {
        cast.report(IN_PASSING);
        grounded = !isRising(body);
        stop(body, bodies.upX[body], bodies.upY[body]);
      } else if (grounded && stepUp(body)) {
        continue;
      } else {
        // Trying the step has used the cast for other things.
        if (!grounded || cast.run(body, dx, dy, Against.IMMOVABLE)) {
          cast.report(IN_PASSING);
        }
        stopAtWall(body, nx, ny, grounded);
      }
      deflect(body, nx, ny, grounded);
    }
    if (slides == MOST_SLIDES) {
      // Wedged between steep slopes, it would otherwise gather speed for ever.
      stop(body, bodies.upX[body], bodies.upY[body]);
    }
    if (grounded) {
      keepToGround(body, Math.abs(moveX * bodies.upY[body] - moveY * bodies.upX[body]));
    }
  }

  /** Moves the body for some other cause, which leaves its velocity alone. */
  public void shove(int body, double moveX, double moveY, Against against) {
    dx = moveX;
    dy = moveY;
    for (int slides = 0; slides < MOST_SLIDES && advance(body, against); slides++) {
      cast.report(IN_PASSING);
      deflect(body, cast.nx, cast.ny, false);
    }
  }

  /** Shoves the body out of an overlap: straight up from ground, so that it does not slip. */
  public void pushOut(int body, double nx, double ny, double depth, Against against) {
    if (bodies.isGround(body, nx, ny)) {
      double lift = depth / bodies.rise(body, nx, ny);
      shove(body, bodies.upX[body] * lift, bodies.upY[body] * lift, against);
    } else {
      shove(body, nx * depth, ny * depth, against);
    }
  }

  /** Takes away any velocity against the unit normal. */
  private void stop(int body, double nx, double ny) {

    double into = Math.min(0, bodies.vx[body] * nx + bodies.vy[body] * ny);
    bodies.accelerate(body, -into * nx, -into * ny);
  }

  /** Goes on until something is hit, and returns whether anything was. */
  private boolean advance(int body, Against against) {
    dx = bodies.is(body, BodyFlags.LOCKED_X) ? 0 : dx;
    dy = bodies.is(body, BodyFlags.LOCKED_Y) ? 0 : dy;
    if (Math.abs(dx) + Math.abs(dy) < 1e-12) {
      return false;
    }
    boolean hit = moveUntilHit(body, dx, dy, against);
    dx *= 1 - cast.time;
    dy *= 1 - cast.time;
    return hit;
  }

  private boolean moveUntilHit(int body, double moveX, double moveY, Against against) {
    if (!cast.run(body, moveX, moveY, against)) {
      fixtures.moveBy(body, moveX, moveY);
      return false;
    }
    if (cast.time > 0) {
      double x = bodies.x[body] + moveX * cast.time;
      double y = bodies.y[body] + moveY * cast.time;
      fixtures.moveTo(body, cast.ny == 0 ? rounded(x) : x, cast.nx == 0 ? rounded(y) : y);
    }
    return true;
  }

  /** Turns what is left of the move so that it runs along the surface. */
  private void deflect(int body, double nx, double ny, boolean grounded) {
    double into = dx * nx + dy * ny;
    double upness = bodies.rise(body, nx, ny);
    double rising = bodies.rise(body, dx, dy);
    if (bodies.isGround(body, nx, ny)) {
      // Only the height changes: no slipping at rest, and no loss of pace uphill.
      dx -= bodies.upX[body] * into / upness;
      dy -= bodies.upY[body] * into / upness;
    } else if (isBarrier(upness, grounded) && into - rising * upness < -1e-12) {
      // Pushing against a steep slope must not climb it.
      dx = bodies.upX[body] * rising;
      dy = bodies.upY[body] * rising;
    } else {
      dx -= nx * into;
      dy -= ny * into;
    }
  }

  private void stopAtWall(int body, double nx, double ny, boolean grounded) {
    double upness = bodies.rise(body, nx, ny);
    if (isBarrier(upness, grounded)) {
      double level = Math.sqrt(1 - upness * upness);
      stop(
          body, (nx - bodies.upX[body] * upness) / level, (ny - bodies.upY[body] * upness) / level);
    } else {
      stop(body, nx, ny);
    }
  }

  /** A steep slope, or an overhang met on foot, stops sideways motion as an upright wall would. */
  private static boolean isBarrier(double upness, boolean grounded) {
    return upness > UPRIGHT || (grounded && upness > -1 + UPRIGHT);
  }

  /** Tries to get on by going up, along and down again. */
  private boolean stepUp(int body) {
    double height = bodies.stepHeight[body] + 2 * Tolerances.ROUNDING;
    double rising = bodies.rise(body, dx, dy);
    double alongX = dx - bodies.upX[body] * rising;
    double alongY = dy - bodies.upY[body] * rising;
    double length = Math.abs(alongX) + Math.abs(alongY);
    if (bodies.stepHeight[body] == 0
        || bodies.is(body, BodyFlags.LOCKED_Y)
        || length < Tolerances.ROUNDING) {
      return false;
    }
    double fromX = bodies.x[body];
    double fromY = bodies.y[body];
    moveUntilHit(body, bodies.upX[body] * height, bodies.upY[body] * height, Against.IMMOVABLE);
    moveUntilHit(body, alongX, alongY, Against.IMMOVABLE);
    double done = cast.time;
    if (done * length > 4 * Tolerances.ROUNDING
        && moveUntilHit(
            body, -bodies.upX[body] * height, -bodies.upY[body] * height, Against.IMMOVABLE)
        && bodies.isGround(body, cast.nx, cast.ny)) {
      dx = alongX * (1 - done);
      dy = alongY * (1 - done);
      return true;
    }
    fixtures.moveTo(body, fromX, fromY);
    return false;
  }

  /** Follows the ground down as far as a walkable slope could have fallen away. */
  private void keepToGround(int body, double walked) {
    double cosine = bodies.slopeCosine[body];
    double drop = walked * Math.sqrt(1 - cosine * cosine) / cosine + bodies.stepHeight[body] + 0.01;
    double fromX = bodies.x[body];
    double fromY = bodies.y[body];
    if (!bodies.is(body, BodyFlags.LOCKED_Y)
        && moveUntilHit(body, -bodies.upX[body] * drop, -bodies.upY[body] * drop, Against.IMMOVABLE)
        && bodies.isGround(body, cast.nx, cast.ny)) {
      stop(body, bodies.upX[body], bodies.upY[body]);
    } else {
      fixtures.moveTo(body, fromX, fromY);
    }
  }

  private boolean isRising(int body) {
    return bodies.rise(body, bodies.vx[body], bodies.vy[body]) > 0;
  }

  private static double rounded(double coordinate) {
    return Math.rint(coordinate * GRAIN) / GRAIN;
  }
}
