package dev.inlay.physics;

import dev.inlay.physics.ShapeCast.Against;
import dev.inlay.physics.internal.Trigonometry;

/**
 * Sweeps each active body along its path, so that it never gets into a solid in the first place.
 * Platforms have already moved: a body is carried, then pushed, and only then moves by itself.
 */
final class ArcadeSolver {
  /** A body touches what is this near. */
  private static final double PROBE = 0.01;

  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Footings footings;
  private final BroadPhase broadPhase;
  private final Touches touches;
  private final PoseExchange exchange;
  private final Gauge gauge;
  private final ShapeCast cast;
  private final Slider slider;
  private final Escape escape;
  private final Crowd crowd;
  private final IntList accompanied = new IntList();
  private final IntList tower = new IntList();
  private final Box probe = new Box();

  ArcadeSolver(Space space, PoseExchange exchange) {
    this.exchange = exchange;
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    footings = space.footings;
    broadPhase = space.broadPhase;
    touches = space.touches;
    gauge = new Gauge(pieces);
    cast = new ShapeCast(space);
    slider = new Slider(space, cast);
    escape = new Escape(space);
    crowd = new Crowd(space, slider);
  }

  void solve(IntList bodies, double dt) {
    crowd.clear();
    tower.clear();
    accompanied.clear();
    for (int i = 0; i < bodies.size(); i++) {
      moveFromTheGroundUp(bodies.get(i), dt);
    }
    crowd.part(accompanied);
    for (int i = 0; i < accompanied.size(); i++) {
      feelAround(accompanied.get(i));
    }
    for (int i = 0; i < bodies.size(); i++) {
      exchange.publish(bodies.get(i));
    }
  }

  /** Moves a body after the one that it stands on, and so on down. */
  private void moveFromTheGroundUp(int top, double dt) {
    int below = top;
    while (below != Rigid.GONE
        && rigids.isMobile(below)
        && !rigids.is(below, State.REMOVED | State.VISITED)) {
      rigids.set(below, State.VISITED, true);
      tower.add(below);
      Rigid ground = footings.ground(below);
      below = ground == null ? Rigid.GONE : ground.row;
    }
    while (!tower.isEmpty()) {
      int rigid = tower.removeLast();
      move(rigid, dt);
      // A body that no other can push is finished now, while it is still in the processor's cache.
      if (crowd.add(rigid)) {
        accompanied.add(rigid);
      } else {
        feelAround(rigid);
      }
    }
  }

  private void move(int rigid, double dt) {
    rigids.set(rigid, State.ASLEEP | State.RESTING, false);
    boolean placed = rigids.is(rigid, State.PLACED);
    boolean dropping = footings.takeDrop(rigid);
    Rigid ground = footings.ground(rigid);
    footings.clear(rigid);
    if (ground != null && (ground.isRemoved() || (placed && !isNear(rigid, ground.row)))) {
      ground = null;
    }
    if (ground != null) {
      carry(rigid, ground.row);
    }
    yieldToPlatforms(rigid);
    if (dropping && ground != null) {
      drop(rigid, ground);
      ground = null;
    }
    rigids.fly(rigid, dt);
    if (rigids.turn[rigid] != 0) {
      pieces.turnTo(rigid, rigids.angle[rigid] + rigids.turn[rigid]);
      pieces.moveTo(rigid, rigids.x[rigid], rigids.y[rigid]);
      broadPhase.cover(rigid, 0, 0, 0);
    }
    escape.run(rigid, !dropping && (ground != null || placed));
    Transport transport = rigids.transport[rigid];
    double strideX = transport == null ? 0 : transport.strideX;
    double strideY = transport == null ? 0 : transport.strideY;
    boolean grounded = ground != null && rigids.rise(rigid, strideX, strideY) <= Sweep.TOLERANCE;
    slider.walk(rigid, rigids.moveX[rigid] + strideX, rigids.moveY[rigid] + strideY, grounded);
  }

  /** Whether a body that the game has moved may still be on the same ground. */
  private boolean isNear(int rigid, int ground) {
    double reach =
        rigids.isMoving(ground)
            ? BroadPhase.REACH + Math.abs(rigids.moveX[ground]) + Math.abs(rigids.moveY[ground])
            : PROBE;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (pieces.owner(other) == ground && pieces.bounds.isWithin(piece, other, reach)) {
          return true;
        }
      }
    }
    return false;
  }

  private void carry(int rigid, int ground) {
    double upX = rigids.upX[rigid];
    double upY = rigids.upY[rigid];
    double dx = rigids.moveX[ground];
    double dy = rigids.moveY[ground];
    if (rigids.isMobile(ground)) {
      dx = rigids.x[ground] - rigids.startX[ground];
      dy = rigids.y[ground] - rigids.startY[ground];
      // On a body that is itself in the air, height is left to gravity and to the crowd.
      if (Math.abs(rigids.rise(rigid, rigids.vx[ground], rigids.vy[ground])) > Sweep.TOLERANCE) {
        double risen = rigids.rise(rigid, dx, dy);
        dx -= upX * risen;
        dy -= upY * risen;
      }
    } else if (rigids.turn[ground] != 0) {
      double below = depthOfFeet(rigid);
      double armX = rigids.x[rigid] - upX * below - (rigids.x[ground] - dx);
      double armY = rigids.y[rigid] - upY * below - (rigids.y[ground] - dy);
      double cos = Trigonometry.cos(rigids.turn[ground]);
      double sin = Trigonometry.sin(rigids.turn[ground]);
      dx += armX * cos - armY * sin - armX;
      dy += armX * sin + armY * cos - armY;
    }
    Transport transport = rigids.transport[rigid];
    if (transport != null && rigids.isMoving(ground) && !rigids.isMobile(ground)) {
      // A child of the platform has come along already.
      dx -= transport.inheritedX;
      dy -= transport.inheritedY;
    }
    slider.shove(rigid, dx, dy, Against.STILL);
  }

  /** How far the body reaches below its position. */
  private double depthOfFeet(int rigid) {
    double lowest = Double.NEGATIVE_INFINITY;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      if (!pieces.isSensor(piece)) {
        lowest = Math.max(lowest, gauge.first(piece).reach(-rigids.upX[rigid], -rigids.upY[rigid]));
      }
    }
    // It may have lost its solid parts since it last stood.
    return Double.isFinite(lowest)
        ? lowest + rigids.rise(rigid, rigids.x[rigid], rigids.y[rigid])
        : 0;
  }

  /** Pushes the body ahead of each fixed one that has run into it, however fast that went. */
  private void yieldToPlatforms(int rigid) {
    Sweep sweep = gauge.sweep;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; links.mayReachImmovable(piece) && link < links.count(piece); link++) {
        int other = links.other(piece, link);
        int platform = pieces.owner(other);
        if (rigids.isMobile(platform)
            || !rigids.isMoving(platform)
            || !links.isSolid(piece, link)) {
          continue;
        }
        double backX = rigids.moveX[platform] - (rigids.x[rigid] - rigids.startX[rigid]);
        double backY = rigids.moveY[platform] - (rigids.y[rigid] - rigids.startY[rigid]);
        if (gauge.hitOnItsWay(piece, other, backX, backY)
            && gauge.keepNormalsThatHold(piece, other)
            && touches.admit(piece, link, sweep.nx, sweep.ny)) {
          double depth = gauge.depthAlong(piece, other, sweep.nx, sweep.ny);
          slider.pushOut(rigid, sweep.nx, sweep.ny, depth, Against.STILL);
          touches.report(piece, link, sweep.nx, sweep.ny, Slider.IN_PASSING);
        }
      }
    }
  }

  private void drop(int rigid, Rigid ground) {
    double upX = rigids.upX[rigid];
    double upY = rigids.upY[rigid];
    pieces.moveBy(rigid, -upX * Footings.DROP_DEPTH, -upY * Footings.DROP_DEPTH);
    broadPhase.cover(rigid, 0, 0, 0);
    // A platform on its way down would overtake a body that started from rest, and catch it again.
    double sinking = Math.min(0, ground.startSpeedAlong(upX, upY));
    rigids.accelerate(rigid, upX * sinking, upY * sinking);
  }

  /** Finds what the body has ended up against, on each side. */
  private void feelAround(int rigid) {
    for (int sides = sidesWithNeighbours(rigid); sides != 0; sides &= sides - 1) {
      int side = Integer.numberOfTrailingZeros(sides);
      if (cast.run(rigid, probeX(side), probeY(side), Against.ALL)) {
        cast.addToFooting(rigid);
        cast.report(0);
      }
    }
  }

  /** A bit for each side whose probe reaches into the bounds of a solid. Most have none. */
  private int sidesWithNeighbours(int rigid) {
    int sides = 0;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (pieces.bounds.isWithin(piece, other, PROBE) && links.blocks(piece, link)) {
          for (int side = 0; side < 4; side++) {
            pieces.bounds.readSwept(piece, probeX(side), probeY(side), 0, probe);
            sides |= pieces.bounds.isWithin(other, probe, -Sweep.TOLERANCE) ? 1 << side : 0;
          }
        }
      }
    }
    return sides;
  }

  /** The sides are down, up, left and right. */
  private static double probeX(int side) {
    return side < 2 ? 0 : (2 * side - 5) * PROBE;
  }

  private static double probeY(int side) {
    return side < 2 ? (1 - 2 * side) * PROBE : 0;
  }
}
