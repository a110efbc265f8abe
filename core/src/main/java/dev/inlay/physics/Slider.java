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

  private final ShapeCast cast;
  private double dx;
  private double dy;

  Slider(ShapeCast cast) {
    this.cast = cast;
  }

  /** Moves the body by its own motion, which loses what it runs into. It keeps to the ground. */
  void walk(Rigid rigid, double moveX, double moveY, boolean wasOnGround) {
    Body body = rigid.body;
    boolean grounded = wasOnGround && rise(rigid, body.vx, body.vy) <= 0;
    dx = moveX;
    dy = moveY;
    int slides = 0;
    for (; slides < MOST_SLIDES && advance(rigid, Against.IMMOVABLE); slides++) {
      double nx = cast.nx;
      double ny = cast.ny;
      if (rigid.isGround(nx, ny)) {
        cast.report(rigid, IN_PASSING);
        grounded = rise(rigid, body.vx, body.vy) <= 0;
        stop(rigid, rigid.upX, rigid.upY);
      } else if (grounded && stepUp(rigid)) {
        continue;
      } else {
        // Trying the step has used the cast for other things.
        if (!grounded || cast.run(rigid, dx, dy, Against.IMMOVABLE)) {
          cast.report(rigid, IN_PASSING);
        }
        stopAtWall(rigid, nx, ny, grounded);
      }
      deflect(rigid, nx, ny, grounded);
    }
    if (slides == MOST_SLIDES) {
      // Wedged between steep slopes, it would otherwise gather speed for ever.
      stop(rigid, rigid.upX, rigid.upY);
    }
    if (grounded) {
      keepToGround(rigid, Math.abs(moveX * rigid.upY - moveY * rigid.upX));
    }
  }

  /** Moves the body for some other cause, which leaves its velocity alone. */
  void shove(Rigid rigid, double moveX, double moveY, Against against) {
    dx = moveX;
    dy = moveY;
    for (int slides = 0; slides < MOST_SLIDES && advance(rigid, against); slides++) {
      cast.report(rigid, IN_PASSING);
      deflect(rigid, cast.nx, cast.ny, false);
    }
  }

  /** Shoves the body out of an overlap: straight up from ground, so that it does not slip. */
  void pushOut(Rigid rigid, double nx, double ny, double depth, Against against) {
    if (rigid.isGround(nx, ny)) {
      double lift = depth / rise(rigid, nx, ny);
      shove(rigid, rigid.upX * lift, rigid.upY * lift, against);
    } else {
      shove(rigid, nx * depth, ny * depth, against);
    }
  }

  /** Takes away any velocity against the unit normal. */
  static void stop(Rigid rigid, double nx, double ny) {
    Body body = rigid.body;
    double into = Math.min(0, body.vx * nx + body.vy * ny);
    body.vx -= into * nx;
    body.vy -= into * ny;
  }

  /** Goes on until something is hit, and returns whether anything was. */
  private boolean advance(Rigid rigid, Against against) {
    dx = rigid.body.horizontalLocked ? 0 : dx;
    dy = rigid.body.verticalLocked ? 0 : dy;
    if (Math.abs(dx) + Math.abs(dy) < 1e-12) {
      return false;
    }
    boolean hit = moveUntilHit(rigid, dx, dy, against);
    dx *= 1 - cast.time;
    dy *= 1 - cast.time;
    return hit;
  }

  private boolean moveUntilHit(Rigid rigid, double moveX, double moveY, Against against) {
    if (!cast.run(rigid, moveX, moveY, against)) {
      rigid.moveBy(moveX, moveY);
      return false;
    }
    if (cast.time > 0) {
      double x = rigid.x + moveX * cast.time;
      double y = rigid.y + moveY * cast.time;
      rigid.moveTo(cast.ny == 0 ? rounded(x) : x, cast.nx == 0 ? rounded(y) : y);
    }
    return true;
  }

  /** Turns what is left of the move so that it runs along the surface. */
  private void deflect(Rigid rigid, double nx, double ny, boolean grounded) {
    double into = dx * nx + dy * ny;
    double upness = rise(rigid, nx, ny);
    double rising = rise(rigid, dx, dy);
    if (rigid.isGround(nx, ny)) {
      // Only the height changes: no slipping at rest, and no loss of pace uphill.
      dx -= rigid.upX * into / upness;
      dy -= rigid.upY * into / upness;
    } else if (isBarrier(upness, grounded) && into - rising * upness < -1e-12) {
      // Pushing against a steep slope must not climb it.
      dx = rigid.upX * rising;
      dy = rigid.upY * rising;
    } else {
      dx -= nx * into;
      dy -= ny * into;
    }
  }

  private static void stopAtWall(Rigid rigid, double nx, double ny, boolean grounded) {
    double upness = rise(rigid, nx, ny);
    if (isBarrier(upness, grounded)) {
      double level = Math.sqrt(1 - upness * upness);
      stop(rigid, (nx - rigid.upX * upness) / level, (ny - rigid.upY * upness) / level);
    } else {
      stop(rigid, nx, ny);
    }
  }

  /** A steep slope, or an overhang met on foot, stops sideways motion as an upright wall would. */
  private static boolean isBarrier(double upness, boolean grounded) {
    return upness > UPRIGHT || (grounded && upness > -1 + UPRIGHT);
  }

  /** Tries to get on by going up, along and down again. */
  private boolean stepUp(Rigid rigid) {
    double height = rigid.body.stepHeight + 2 * Sweep.TOLERANCE;
    double rising = rise(rigid, dx, dy);
    double alongX = dx - rigid.upX * rising;
    double alongY = dy - rigid.upY * rising;
    double length = Math.abs(alongX) + Math.abs(alongY);
    if (rigid.body.stepHeight == 0 || rigid.body.verticalLocked || length < Sweep.TOLERANCE) {
      return false;
    }
    double fromX = rigid.x;
    double fromY = rigid.y;
    moveUntilHit(rigid, rigid.upX * height, rigid.upY * height, Against.IMMOVABLE);
    moveUntilHit(rigid, alongX, alongY, Against.IMMOVABLE);
    double done = cast.time;
    if (done * length > 4 * Sweep.TOLERANCE
        && moveUntilHit(rigid, -rigid.upX * height, -rigid.upY * height, Against.IMMOVABLE)
        && rigid.isGround(cast.nx, cast.ny)) {
      dx = alongX * (1 - done);
      dy = alongY * (1 - done);
      return true;
    }
    rigid.moveTo(fromX, fromY);
    return false;
  }

  /** Follows the ground down as far as a walkable slope could have fallen away. */
  private void keepToGround(Rigid rigid, double walked) {
    double cosine = rigid.body.slopeCosine;
    double drop = walked * Math.sqrt(1 - cosine * cosine) / cosine + rigid.body.stepHeight + 0.01;
    double fromX = rigid.x;
    double fromY = rigid.y;
    if (!rigid.body.verticalLocked
        && moveUntilHit(rigid, -rigid.upX * drop, -rigid.upY * drop, Against.IMMOVABLE)
        && rigid.isGround(cast.nx, cast.ny)) {
      stop(rigid, rigid.upX, rigid.upY);
    } else {
      rigid.moveTo(fromX, fromY);
    }
  }

  private static double rise(Rigid rigid, double x, double y) {
    return x * rigid.upX + y * rigid.upY;
  }

  private static double rounded(double coordinate) {
    return Math.rint(coordinate * GRAIN) / GRAIN;
  }
}
