package dev.inlay.physics;

/**
 * Gets an arcade body out of solids that it overlaps, as after spawning or growing. Pushing it out
 * of each tile in turn would push it along seams, so this looks for the shortest way out of all.
 */
final class Escape {
  private static final int MOST_LAYERS = 16;

  /** A body on foot is lifted on to a one-way platform that it is this little below the top of. */
  private static final double ONE_WAY_LIFT = 1;

  private final Space space;
  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Gauge gauge;
  private final Separation separation;
  private final Convex moved = new Convex();

  // The overlaps: each one's piece and link.
  private final IntList overlapPieces = new IntList();
  private final IntList overlapLinks = new IntList();

  private double shortest;
  private double wayX;
  private double wayY;

  Escape(Space space) {
    this.space = space;
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    gauge = new Gauge(pieces);
    separation = gauge.separation;
  }

  /** Moves the body clear, or marks it as stuck if that would take it too far. */
  void run(int rigid, boolean onFoot) {
    rigids.set(rigid, State.STUCK | State.WITHIN_ONE_WAY, false);
    double deepest = findOverlaps(rigid, onFoot);
    if (overlapPieces.isEmpty()) {
      return;
    }
    // A body that grew or was squeezed must not pop out on the far side of a wall.
    double extent = rigids.is(rigid, State.PLACED) ? rigids.object(rigid).massData.extent : 0;
    double limit = 2 * deepest + 1 + 2 * extent;
    space.broadPhase.cover(rigid, 0, 0, limit);
    shortest = limit;
    tryWay(rigid, rigids.upX[rigid], rigids.upY[rigid]);
    for (int i = 0; i < 4; i++) {
      tryWay(rigid, i < 2 ? 0 : 2 * i - 5, i < 2 ? 2 * i - 1 : 0);
    }
    tryNormals(rigid);
    if (shortest == limit) {
      rigids.set(rigid, State.STUCK, true);
      reportSqueeze(rigid);
    } else {
      pieces.moveBy(rigid, wayX * shortest, wayY * shortest);
    }
  }

  private double findOverlaps(int rigid, boolean onFoot) {
    overlapPieces.clear();
    overlapLinks.clear();
    double deepest = 0;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; links.mayReachImmovable(piece) && link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (!links.isObstacle(piece, link)
            || pieces.isOneWay(piece)
            || !gauge.overlap(piece, other)) {
          continue;
        }
        double depth = -separation.distance;
        boolean holds =
            !pieces.isOneWay(other)
                || (onFoot
                    && depth <= ONE_WAY_LIFT
                    && pieces.shape(other).holdsAlong(separation.nx, separation.ny));
        if (!holds) {
          rigids.set(rigid, State.WITHIN_ONE_WAY, true);
        } else if (space.touches.admit(piece, link, separation.nx, separation.ny)) {
          overlapPieces.add(piece);
          overlapLinks.add(link);
          deepest = Math.max(deepest, depth);
        }
      }
    }
    return deepest;
  }

  /** Tries each overlap's own way out, and their sum, which leads out of a corner. */
  private void tryNormals(int rigid) {
    double left = 0;
    double right = 0;
    double up = 0;
    double down = 0;
    for (int i = 0; i < overlapPieces.size(); i++) {
      measure(i);
      double pushX = -separation.distance * separation.nx;
      double pushY = -separation.distance * separation.ny;
      left = Math.min(left, pushX);
      right = Math.max(right, pushX);
      up = Math.min(up, pushY);
      down = Math.max(down, pushY);
      if (!rigids.isGround(rigid, separation.nx, separation.ny)) {
        tryWay(rigid, pushX, pushY);
      }
    }
    if (!isGroundWard(rigid, left + right, up + down)
        || shortest > 2 * (down - up + right - left)) {
      tryWay(rigid, left + right, up + down);
    }
  }

  private boolean isGroundWard(int rigid, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 0 && rigids.isGround(rigid, x / length, y / length);
  }

  private void tryWay(int rigid, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    if (length == 0
        || (x != 0 && rigids.is(rigid, State.LOCKED_X))
        || (y != 0 && rigids.is(rigid, State.LOCKED_Y))) {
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
  private double distanceOut(int rigid, double x, double y, double start) {
    Sweep sweep = gauge.sweep;
    double farthest = start;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (!links.isObstacle(piece, link)
            || (gauge.isEitherOneWay(piece, other) && !isOverlap(piece, link))) {
          continue;
        }
        moved.setPlaced(gauge.first(piece), 1, 0, x * start, y * start);
        Convex solid = gauge.second(other);
        if (separation.overlap(moved, solid)) {
          // Where it leaves is where it would arrive if it came back from beyond.
          double beyond = 1 - moved.gapAlong(solid, x, y);
          boolean hit = sweep.runFrom(moved, solid, x * beyond, y * beyond) == Sweep.Outcome.HIT;
          farthest =
              Math.max(farthest, start + (hit ? beyond * (1 - sweep.time) : Sweep.TOLERANCE));
        }
      }
    }
    return farthest;
  }

  private boolean isOverlap(int piece, int link) {
    for (int i = 0; i < overlapPieces.size(); i++) {
      if (overlapPieces.get(i) == piece && overlapLinks.get(i) == link) {
        return true;
      }
    }
    return false;
  }

  private void reportSqueeze(int rigid) {
    int deepest = 0;
    double least = 0;
    for (int i = 0; i < overlapPieces.size(); i++) {
      measure(i);
      if (separation.distance < least) {
        least = separation.distance;
        deepest = i;
      }
    }
    measure(deepest);
    int piece = overlapPieces.get(deepest);
    int link = overlapLinks.get(deepest);
    space.footings.add(rigid, links.other(piece, link), separation.nx, separation.ny);
    space.touches.report(piece, link, separation.nx, separation.ny, 0);
  }

  private void measure(int overlap) {
    int piece = overlapPieces.get(overlap);
    int other = links.other(piece, overlapLinks.get(overlap));
    separation.measure(gauge.first(piece), gauge.second(other), Double.MAX_VALUE);
  }
}
