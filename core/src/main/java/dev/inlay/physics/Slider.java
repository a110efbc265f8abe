package dev.inlay.physics;

import dev.inlay.physics.ShapeCast.Against;

/** Moves one arcade body as far as it gets, sliding along what it meets. */
final class Slider {
  /** The rank of a contact made on the way, which one found at the end of the step outranks. */
  static final double IN_PASSING = 1;

  private static final int MOST_SLIDES = 6;
  private static final double UPRIGHT = 1e-6;

  /** Where a body stops is rounded to this, so that it rests at 84 and not at 83.99999999999999. */
  private static final double GRAIN = 1 << 24;

  private final Rigids rigids;
  private final Pieces pieces;
  private final ShapeCast cast;
  private double dx;
  private double dy;

  Slider(Space space, ShapeCast cast) {
    rigids = space.rigids;
    pieces = space.pieces;
    this.cast = cast;
  }

  /** Moves the body by its own motion, which loses what it runs into. It keeps to the ground. */
  void walk(int rigid, double moveX, double moveY, boolean wasOnGround) {

    boolean grounded = wasOnGround && !isRising(rigid);
    dx = moveX;
    dy = moveY;
    int slides = 0;
    for (; slides < MOST_SLIDES && advance(rigid, Against.IMMOVABLE); slides++) {
      double nx = cast.nx;
      double ny = cast.ny;
      if (rigids.isGround(rigid, nx, ny)) {
        cast.report(IN_PASSING);
        grounded = !isRising(rigid);
        stop(rigid, rigids.upX[rigid], rigids.upY[rigid]);
      } else if (grounded && stepUp(rigid)) {
        continue;
      } else {
        // Trying the step has used the cast for other things.
        if (!grounded || cast.run(rigid, dx, dy, Against.IMMOVABLE)) {
          cast.report(IN_PASSING);
        }
        stopAtWall(rigid, nx, ny, grounded);
      }
      deflect(rigid, nx, ny, grounded);
    }
    if (slides == MOST_SLIDES) {
      // Wedged between steep slopes, it would otherwise gather speed for ever.
      stop(rigid, rigids.upX[rigid], rigids.upY[rigid]);
    }
    if (grounded) {
      keepToGround(rigid, Math.abs(moveX * rigids.upY[rigid] - moveY * rigids.upX[rigid]));
    }
  }

  /** Moves the body for some other cause, which leaves its velocity alone. */
  void shove(int rigid, double moveX, double moveY, Against against) {
    dx = moveX;
    dy = moveY;
    for (int slides = 0; slides < MOST_SLIDES && advance(rigid, against); slides++) {
      cast.report(IN_PASSING);
      deflect(rigid, cast.nx, cast.ny, false);
    }
  }

  /** Shoves the body out of an overlap: straight up from ground, so that it does not slip. */
  void pushOut(int rigid, double nx, double ny, double depth, Against against) {
    if (rigids.isGround(rigid, nx, ny)) {
      double lift = depth / rigids.rise(rigid, nx, ny);
      shove(rigid, rigids.upX[rigid] * lift, rigids.upY[rigid] * lift, against);
    } else {
      shove(rigid, nx * depth, ny * depth, against);
    }
  }

  /** Takes away any velocity against the unit normal. */
  private void stop(int rigid, double nx, double ny) {

    double into = Math.min(0, rigids.vx[rigid] * nx + rigids.vy[rigid] * ny);
    rigids.accelerate(rigid, -into * nx, -into * ny);
  }

  /** Goes on until something is hit, and returns whether anything was. */
  private boolean advance(int rigid, Against against) {
    dx = rigids.is(rigid, State.LOCKED_X) ? 0 : dx;
    dy = rigids.is(rigid, State.LOCKED_Y) ? 0 : dy;
    if (Math.abs(dx) + Math.abs(dy) < 1e-12) {
      return false;
    }
    boolean hit = moveUntilHit(rigid, dx, dy, against);
    dx *= 1 - cast.time;
    dy *= 1 - cast.time;
    return hit;
  }

  private boolean moveUntilHit(int rigid, double moveX, double moveY, Against against) {
    if (!cast.run(rigid, moveX, moveY, against)) {
      pieces.moveBy(rigid, moveX, moveY);
      return false;
    }
    if (cast.time > 0) {
      double x = rigids.x[rigid] + moveX * cast.time;
      double y = rigids.y[rigid] + moveY * cast.time;
      pieces.moveTo(rigid, cast.ny == 0 ? rounded(x) : x, cast.nx == 0 ? rounded(y) : y);
    }
    return true;
  }

  /** Turns what is left of the move so that it runs along the surface. */
  private void deflect(int rigid, double nx, double ny, boolean grounded) {
    double into = dx * nx + dy * ny;
    double upness = rigids.rise(rigid, nx, ny);
    double rising = rigids.rise(rigid, dx, dy);
    if (rigids.isGround(rigid, nx, ny)) {
      // Only the height changes: no slipping at rest, and no loss of pace uphill.
      dx -= rigids.upX[rigid] * into / upness;
      dy -= rigids.upY[rigid] * into / upness;
    } else if (isBarrier(upness, grounded) && into - rising * upness < -1e-12) {
      // Pushing against a steep slope must not climb it.
      dx = rigids.upX[rigid] * rising;
      dy = rigids.upY[rigid] * rising;
    } else {
      dx -= nx * into;
      dy -= ny * into;
    }
  }

  private void stopAtWall(int rigid, double nx, double ny, boolean grounded) {
    double upness = rigids.rise(rigid, nx, ny);
    if (isBarrier(upness, grounded)) {
      double level = Math.sqrt(1 - upness * upness);
      stop(
          rigid,
          (nx - rigids.upX[rigid] * upness) / level,
          (ny - rigids.upY[rigid] * upness) / level);
    } else {
      stop(rigid, nx, ny);
    }
  }

  /** A steep slope, or an overhang met on foot, stops sideways motion as an upright wall would. */
  private static boolean isBarrier(double upness, boolean grounded) {
    return upness > UPRIGHT || (grounded && upness > -1 + UPRIGHT);
  }

  /** Tries to get on by going up, along and down again. */
  private boolean stepUp(int rigid) {
    double height = rigids.stepHeight[rigid] + 2 * Sweep.TOLERANCE;
    double rising = rigids.rise(rigid, dx, dy);
    double alongX = dx - rigids.upX[rigid] * rising;
    double alongY = dy - rigids.upY[rigid] * rising;
    double length = Math.abs(alongX) + Math.abs(alongY);
    if (rigids.stepHeight[rigid] == 0
        || rigids.is(rigid, State.LOCKED_Y)
        || length < Sweep.TOLERANCE) {
      return false;
    }
    double fromX = rigids.x[rigid];
    double fromY = rigids.y[rigid];
    moveUntilHit(rigid, rigids.upX[rigid] * height, rigids.upY[rigid] * height, Against.IMMOVABLE);
    moveUntilHit(rigid, alongX, alongY, Against.IMMOVABLE);
    double done = cast.time;
    if (done * length > 4 * Sweep.TOLERANCE
        && moveUntilHit(
            rigid, -rigids.upX[rigid] * height, -rigids.upY[rigid] * height, Against.IMMOVABLE)
        && rigids.isGround(rigid, cast.nx, cast.ny)) {
      dx = alongX * (1 - done);
      dy = alongY * (1 - done);
      return true;
    }
    pieces.moveTo(rigid, fromX, fromY);
    return false;
  }

  /** Follows the ground down as far as a walkable slope could have fallen away. */
  private void keepToGround(int rigid, double walked) {
    double cosine = rigids.slopeCosine[rigid];
    double drop =
        walked * Math.sqrt(1 - cosine * cosine) / cosine + rigids.stepHeight[rigid] + 0.01;
    double fromX = rigids.x[rigid];
    double fromY = rigids.y[rigid];
    if (!rigids.is(rigid, State.LOCKED_Y)
        && moveUntilHit(
            rigid, -rigids.upX[rigid] * drop, -rigids.upY[rigid] * drop, Against.IMMOVABLE)
        && rigids.isGround(rigid, cast.nx, cast.ny)) {
      stop(rigid, rigids.upX[rigid], rigids.upY[rigid]);
    } else {
      pieces.moveTo(rigid, fromX, fromY);
    }
  }

  private boolean isRising(int rigid) {
    return rigids.rise(rigid, rigids.vx[rigid], rigids.vy[rigid]) > 0;
  }

  private static double rounded(double coordinate) {
    return Math.rint(coordinate * GRAIN) / GRAIN;
  }
}
