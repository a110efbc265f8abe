package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;

/**
 * Gets an arcade body out of solids that it overlaps, as after spawning or growing. Pushing it out
 * of each tile in turn would push it along seams, so this looks for the shortest way out of all.
 */
final class Escape {
  private static final int MOST_LAYERS = 16;

  /** A body on foot is lifted on to a one-way platform that it is this little below the top of. */
  private static final double ONE_WAY_LIFT = 1;

  private final BroadPhase broadPhase;
  private final Touches touches;
  private final Separation separation = new Separation();
  private final Sweep sweep = new Sweep();
  private final Convex moved = new Convex();
  private final List<Pair> overlaps = new ArrayList<>();
  private double shortest;
  private double wayX;
  private double wayY;

  Escape(BroadPhase broadPhase, Touches touches) {
    this.broadPhase = broadPhase;
    this.touches = touches;
  }

  /** Moves the body clear, or marks it as stuck if that would take it too far. */
  void run(Rigid rigid, boolean onFoot) {
    rigid.stuck = false;
    rigid.withinOneWay = false;
    double deepest = findOverlaps(rigid, onFoot);
    if (overlaps.isEmpty()) {
      return;
    }
    // A body that grew or was squeezed must not pop out on the far side of a wall.
    double limit = 2 * deepest + 1 + (rigid.placed ? 2 * rigid.massData.extent : 0);
    broadPhase.cover(rigid, 0, 0, limit);
    shortest = limit;
    tryWay(rigid, rigid.upX, rigid.upY);
    for (int i = 0; i < 4; i++) {
      tryWay(rigid, i < 2 ? 0 : 2 * i - 5, i < 2 ? 2 * i - 1 : 0);
    }
    tryNormals(rigid);
    rigid.stuck = shortest == limit;
    if (rigid.stuck) {
      reportSqueeze(rigid);
    } else {
      rigid.moveBy(wayX * shortest, wayY * shortest);
    }
  }

  private double findOverlaps(Rigid rigid, boolean onFoot) {
    overlaps.clear();
    double deepest = 0;
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (!isObstacle(pair, other) || piece.oneWay || !separation.overlap(piece, other)) {
          continue;
        }
        double depth = -separation.distance;
        boolean holds =
            !other.oneWay
                || (onFoot
                    && depth <= ONE_WAY_LIFT
                    && other.holdsAlong(separation.nx, separation.ny));
        rigid.withinOneWay |= !holds;
        if (holds && touches.admit(pair, piece, separation.nx, separation.ny)) {
          overlaps.add(pair);
          deepest = Math.max(deepest, depth);
        }
      }
    }
    return deepest;
  }

  /** Tries each overlap's own way out, and their sum, which leads out of a corner. */
  private void tryNormals(Rigid rigid) {
    double left = 0;
    double right = 0;
    double up = 0;
    double down = 0;
    for (int i = 0; i < overlaps.size(); i++) {
      measure(rigid, overlaps.get(i));
      double pushX = -separation.distance * separation.nx;
      double pushY = -separation.distance * separation.ny;
      left = Math.min(left, pushX);
      right = Math.max(right, pushX);
      up = Math.min(up, pushY);
      down = Math.max(down, pushY);
      if (!rigid.isGround(separation.nx, separation.ny)) {
        tryWay(rigid, pushX, pushY);
      }
    }
    if (!isGroundWard(rigid, left + right, up + down)
        || shortest > 2 * (down - up + right - left)) {
      tryWay(rigid, left + right, up + down);
    }
  }

  private static boolean isGroundWard(Rigid rigid, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 0 && rigid.isGround(x / length, y / length);
  }

  private void tryWay(Rigid rigid, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    if (length == 0
        || (x != 0 && rigid.body.horizontalLocked)
        || (y != 0 && rigid.body.verticalLocked)) {
      return;
    }
    double distance = 0;
    for (int layer = 0; layer < MOST_LAYERS && distance < shortest - Sweep.TOLERANCE; layer++) {
      double further = distanceOut(rigid, x / length, y / length, distance);
      if (further == distance) {
        shortest = distance;
        wayX = x / length;
        wayY = y / length;
        return;
      }
      distance = further;
    }
  }

  /** How far along a direction the body is clear of all that it overlaps at {@code start}. */
  private double distanceOut(Rigid rigid, double x, double y, double start) {
    double farthest = start;
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        boolean oneWay = piece.oneWay || other.oneWay;
        if (!isObstacle(pair, other) || (oneWay && !overlaps.contains(pair))) {
          continue;
        }
        moved.setPlaced(piece, 1, 0, x * start, y * start);
        if (separation.overlap(moved, other)) {
          // Where it leaves is where it would arrive if it came back from beyond.
          double beyond = 1 - moved.gapAlong(other, x, y);
          boolean hit = sweep.runFrom(moved, other, x * beyond, y * beyond) == Sweep.Outcome.HIT;
          farthest =
              Math.max(farthest, start + (hit ? beyond * (1 - sweep.time) : Sweep.TOLERANCE));
        }
      }
    }
    return farthest;
  }

  private void reportSqueeze(Rigid rigid) {
    Pair deepest = overlaps.get(0);
    double least = 0;
    for (int i = 0; i < overlaps.size(); i++) {
      measure(rigid, overlaps.get(i));
      if (separation.distance < least) {
        least = separation.distance;
        deepest = overlaps.get(i);
      }
    }
    Piece piece = measure(rigid, deepest);
    rigid.footing.add(rigid, deepest.other(piece), separation.nx, separation.ny);
    touches.report(deepest, piece, separation.nx, separation.ny, 0);
  }

  private Piece measure(Rigid rigid, Pair pair) {
    Piece piece = pair.a.owner == rigid ? pair.a : pair.b;
    separation.measure(piece, pair.other(piece), Double.MAX_VALUE);
    return piece;
  }

  private boolean isObstacle(Pair pair, Piece other) {
    return pair.solid && pair.ignoredInStep != touches.step && !other.rigid().isMobile();
  }
}
