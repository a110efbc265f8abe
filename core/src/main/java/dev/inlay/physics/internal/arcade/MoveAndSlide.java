package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;

/**
 * Moves one arcade body as far as it gets, sliding along what it meets. This is the
 * collide-and-slide loop of Fauerby, "Improved Collision Detection and Response": sweep, stop at
 * the hit, and take the part along the normal n out of the rest of the move d, {@code d -= n *
 * (d·n)}. On ground, only the height is changed, {@code d -= up * (d·n) / (up·n)}, so a body
 * neither slips nor loses pace.
 */
final class MoveAndSlide {
  /**
   * The rank of a contact made on the way, which a contact found at the end of the step outranks.
   */
  static final double IN_PASSING = 1;

  private static final int MOST_SLIDES = 6;

  /** A surface whose normal rises by less than this is an upright wall. */
  private static final double UPRIGHT = 1e-6;

  private final BodyTable bodies;
  private final BodySweep sweep;
  private final Steps steps;
  private final OpeningFinder openings;

  // What is left of the move.
  private double dx;
  private double dy;

  MoveAndSlide(Space space, BodySweep sweep) {
    this.sweep = sweep;
    bodies = space.bodies;
    steps = new Steps(space, sweep);
    openings = new OpeningFinder(space);
  }

  /** Moves the body by its own motion, which loses what it runs into. It keeps to the ground. */
  void walk(int body, double moveX, double moveY, boolean wasOnGround) {
    boolean grounded = wasOnGround && !isRising(body);
    double fromX = bodies.x[body];
    double fromY = bodies.y[body];
    dx = moveX;
    dy = moveY;
    int slides = 0;
    for (; slides < MOST_SLIDES && advance(body, Against.IMMOVABLE); slides++) {
      double nx = sweep.nx;
      double ny = sweep.ny;
      if (bodies.isGround(body, nx, ny)) {
        sweep.report(IN_PASSING);
        grounded = !isRising(body);
        stop(body, bodies.upX[body], bodies.upY[body]);
        deflect(body, nx, ny, grounded);
      } else if (grounded && steps.stepUp(body, dx, dy)) {
        dx = steps.restX;
        dy = steps.restY;
      } else {
        meetWall(body, nx, ny, grounded);
      }
    }
    // Wedged between steep slopes, it would otherwise gather speed for ever.
    boolean wedged = slides == MOST_SLIDES;
    if ((grounded && steps.keepToGround(body, fromX, fromY, moveX, moveY)) || wedged) {
      stop(body, bodies.upX[body], bodies.upY[body]);
    }
  }

  /** Moves the body for some other cause, which leaves its velocity alone. */
  void shove(int body, double moveX, double moveY, Against against) {
    dx = moveX;
    dy = moveY;
    for (int slides = 0; slides < MOST_SLIDES && advance(body, against); slides++) {
      sweep.report(IN_PASSING);
      deflect(body, sweep.nx, sweep.ny, false);
    }
  }

  /** Shoves the body out of an overlap: straight up from ground, so that it does not slip. */
  void pushOut(int body, double nx, double ny, double depth, Against against) {
    if (bodies.isGround(body, nx, ny)) {
      double lift = depth / bodies.rise(body, nx, ny);
      shove(body, bodies.upX[body] * lift, bodies.upY[body] * lift, against);
    } else {
      shove(body, nx * depth, ny * depth, against);
    }
  }

  private void meetWall(int body, double nx, double ny, boolean grounded) {
    // Trying a step has used the sweep for other things.
    boolean hit = !grounded || sweep.run(body, dx, dy, Against.IMMOVABLE);
    if (hit) {
      sweep.report(IN_PASSING);
    }
    boolean upright = hit && bodies.rise(body, nx, ny) <= UPRIGHT;
    double into = -(dx * nx + dy * ny);
    deflect(body, nx, ny, grounded);
    if (!upright
        || !(roundsCorner(nx, ny) ? enterAtJamb(body, nx, ny) : enterOpening(body, nx, ny, into))) {
      stopAtWall(body, nx, ny, grounded);
    }
  }

  /**
   * Takes a round body that is sliding off a corner straight along the wall beyond. In an opening
   * that the body fits closely, sliding would only send it from corner to corner.
   */
  private boolean enterAtJamb(int body, double nx, double ny) {
    ConvexShape wall = sweep.hitShape();
    int corner = wall.farthestCorner(nx, ny);
    double moveX = dx;
    double moveY = dy;
    for (int face = 0; face < wall.faces(); face++) {
      double faceX = wall.normalX(face);
      double faceY = wall.normalY(face);
      double into = -(moveX * faceX + moveY * faceY);
      dx = moveX + faceX * into;
      dy = moveY + faceY * into;
      if ((face == corner || wall.next(face) == corner)
          && into > 0
          && bodies.rise(body, faceX, faceY) <= UPRIGHT
          && enterOpening(body, faceX, faceY, into)) {
        return true;
      }
    }
    dx = moveX;
    dy = moveY;
    return false;
  }

  private boolean roundsCorner(double nx, double ny) {
    return sweep.hitRadius() > 0
        && sweep.hitShape().radius == 0
        && !sweep.hitShape().hasFace(nx, ny);
  }

  /** Slides the body to an opening on its way and takes it in. Returns whether there was one. */
  private boolean enterOpening(int body, double nx, double ny, double into) {
    boolean locked = bodies.is(body, BodyFlags.LOCKED_X | BodyFlags.LOCKED_Y);
    double reached = locked ? -1 : openings.find(body, nx, ny, dx, dy);
    if (reached < 0) {
      return false;
    }
    boolean blocked = sweep.move(body, dx * reached, dy * reached, Against.IMMOVABLE);
    double rest = 1 - reached * sweep.time;
    // The rest of the slide would roll a tapered body out over the far corner again.
    double kept = blocked || openings.taper < Tolerances.PROBE ? rest : 0;
    dx *= kept;
    dy *= kept;
    if (!blocked) {
      double depth =
          Math.max(into * rest, Math.max(Math.min(into, openings.taper), Tolerances.PROBE));
      blocked = sweep.move(body, -nx * depth, -ny * depth, Against.IMMOVABLE);
    }
    return !blocked;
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
    boolean hit = sweep.move(body, dx, dy, against);
    dx *= 1 - sweep.time;
    dy *= 1 - sweep.time;
    return hit;
  }

  /** Turns what is left of the move so that it runs along the surface. */
  private void deflect(int body, double nx, double ny, boolean grounded) {
    double into = dx * nx + dy * ny;
    double upness = bodies.rise(body, nx, ny);
    double rising = bodies.rise(body, dx, dy);
    if (bodies.isGround(body, nx, ny)) {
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

  private boolean isRising(int body) {
    return bodies.rise(body, bodies.vx[body], bodies.vy[body]) > 0;
  }
}
