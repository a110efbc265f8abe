package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.OneWayPassage;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;

/**
 * Gets an arcade body out of solids that it overlaps, as after spawning or growing. Pushing it out
 * of each tile in turn would push it along seams, so this looks for the shortest way out of all.
 */
final class Depenetration {
  private static final int MOST_LAYERS = 16;
  private static final int WEDGE_ROUNDS = 8;

  /** A body on foot is lifted on to a one-way platform that it is this little below the top of. */
  private static final double ONE_WAY_LIFT = 1;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final NarrowPhase narrowPhase;
  private final Separation separation;
  private final ConvexShape moved = new ConvexShape();

  // The overlaps: each one's fixture and pair.
  private final IntList overlapFixtures = new IntList();
  private final IntList overlapPairs = new IntList();

  private double shortest;
  private double wayX;
  private double wayY;

  Depenetration(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    narrowPhase = new NarrowPhase(fixtures);
    separation = narrowPhase.separation;
  }

  /** Moves the body clear, or marks it as stuck if that would take it too far. */
  void run(int body, boolean onFoot) {
    double deepest = findOverlaps(body, onFoot);
    if (overlapFixtures.isEmpty()) {
      return;
    }
    // A body that was squeezed must not pop out on the far side of a wall.
    boolean changed = bodies.is(body, BodyFlags.PLACED | BodyFlags.RESHAPED);
    double extent = changed ? bodies.massData(body).extent : 0;
    double limit = 2 * deepest + 1 + 2 * extent;
    space.broadPhase.cover(body, 0, 0, limit);
    shortest = limit;
    tryWay(body, bodies.upX[body], bodies.upY[body]);
    for (int i = 0; i < 4; i++) {
      tryWay(body, i < 2 ? 0 : 2 * i - 5, i < 2 ? 2 * i - 1 : 0);
    }
    tryNormals(body);
    if (shortest == limit) {
      tryOutOfWedge(body);
    }
    if (shortest == limit) {
      bodies.set(body, BodyFlags.STUCK, true);
      reportSqueeze(body);
    } else {
      fixtures.moveBy(body, wayX * shortest, wayY * shortest);
    }
  }

  private double findOverlaps(int body, boolean onFoot) {
    overlapFixtures.clear();
    overlapPairs.clear();
    double deepest = 0;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pairs.mayReachImmovable(fixture) && pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (!isObstacle(fixture, pair)
            || fixtures.isOneWay(fixture)
            || !narrowPhase.overlap(fixture, other)) {
          continue;
        }
        double depth = -separation.distance;
        boolean holds =
            !fixtures.isOneWay(other)
                || (onFoot
                    && depth <= ONE_WAY_LIFT
                    && fixtures.shape(other).holdsAlong(separation.nx, separation.ny)
                    && !OneWayPassage.isUnderway(fixtures, fixture, other));
        if (!holds) {
          bodies.set(body, BodyFlags.WITHIN_ONE_WAY, true);
        } else if (space.events.admit(fixture, pair, separation.nx, separation.ny)) {
          overlapFixtures.add(fixture);
          overlapPairs.add(pair);
          deepest = Math.max(deepest, depth);
        }
      }
    }
    return deepest;
  }

  /** Tries each overlap's own way out, and their sum, which leads out of a corner. */
  private void tryNormals(int body) {
    double left = 0;
    double right = 0;
    double up = 0;
    double down = 0;
    for (int i = 0; i < overlapFixtures.size(); i++) {
      measure(i);
      double pushX = -separation.distance * separation.nx;
      double pushY = -separation.distance * separation.ny;
      left = Math.min(left, pushX);
      right = Math.max(right, pushX);
      up = Math.min(up, pushY);
      down = Math.max(down, pushY);
      if (!bodies.isGround(body, separation.nx, separation.ny)) {
        tryWay(body, pushX, pushY);
      }
    }
    if (!isGroundWard(body, left + right, up + down) || shortest > 2 * (down - up + right - left)) {
      tryWay(body, left + right, up + down);
    }
  }

  /** Tries the direction that results from leaving each overlap in turn, several times over. */
  private void tryOutOfWedge(int body) {
    double x = 0;
    double y = 0;
    for (int round = 0; round < WEDGE_ROUNDS; round++) {
      for (int fixture = fixtures.first(body);
          fixture != FixtureTable.END;
          fixture = fixtures.next(fixture)) {
        for (int pair = 0; pair < pairs.count(fixture); pair++) {
          int other = pairs.other(fixture, pair);
          moved.setPlaced(narrowPhase.first(fixture), 1, 0, x, y);
          if (isObstacle(fixture, pair)
              && !narrowPhase.isEitherOneWay(fixture, other)
              && separation.measureDistance(moved, narrowPhase.second(other), 0)) {
            x -= separation.distance * separation.nx;
            y -= separation.distance * separation.ny;
          }
        }
      }
    }
    tryWay(body, x, y);
  }

  private boolean isGroundWard(int body, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 0 && bodies.isGround(body, x / length, y / length);
  }

  private void tryWay(int body, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    if (length == 0
        || (x != 0 && bodies.is(body, BodyFlags.LOCKED_X))
        || (y != 0 && bodies.is(body, BodyFlags.LOCKED_Y))) {
      return;
    }
    double distance = 0;
    for (int layer = 0; layer < MOST_LAYERS && distance < shortest - Tolerances.ROUNDING; layer++) {
      double further = distanceOut(body, x / length, y / length, distance);
      if (further == distance) {
        if (!grewThroughWall(body, x / length * distance, y / length * distance)) {
          shortest = distance;
          wayX = x / length;
          wayY = y / length;
        }
        return;
      }
      distance = further;
    }
  }

  /** Whether a move would take the centre of a reshaped body from the open through a solid. */
  private boolean grewThroughWall(int body, double dx, double dy) {
    if (!bodies.is(body, BodyFlags.RESHAPED) || bodies.is(body, BodyFlags.FRESH)) {
      return false;
    }
    moved.setCircle(bodies.centerX(body), bodies.centerY(body), Tolerances.PROBE);
    boolean crosses = false;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (isObstacle(fixture, pair) && !fixtures.isOneWay(other)) {
          Sweep.Outcome outcome =
              narrowPhase.sweep.run(moved, narrowPhase.second(other), dx, dy, Tolerances.ROUNDING);
          if (outcome == Sweep.Outcome.OVERLAPS_AT_START) {
            return false;
          }
          crosses |= outcome == Sweep.Outcome.HIT;
        }
      }
    }
    return crosses;
  }

  /** How far along a direction the body is clear of all that it overlaps at {@code start}. */
  private double distanceOut(int body, double x, double y, double start) {
    Sweep sweep = narrowPhase.sweep;
    double farthest = start;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (!isObstacle(fixture, pair)
            || (narrowPhase.isEitherOneWay(fixture, other) && !isOverlap(fixture, pair))) {
          continue;
        }
        moved.setPlaced(narrowPhase.first(fixture), 1, 0, x * start, y * start);
        ConvexShape solid = narrowPhase.second(other);
        if (separation.overlap(moved, solid)) {
          farthest = Math.max(farthest, start + sweep.exitDistance(moved, solid, x, y));
        }
      }
    }
    return farthest;
  }

  /** An unpushable body stays where it is, and the pushable body that overlaps it steps aside. */
  private boolean isObstacle(int fixture, int pair) {
    int other = fixtures.owner(pairs.other(fixture, pair));
    return pairs.stopsSweep(fixture, pair)
        && (!bodies.isMobile(other) || bodies.is(other, BodyFlags.UNPUSHABLE));
  }

  private boolean isOverlap(int fixture, int pair) {
    for (int i = 0; i < overlapFixtures.size(); i++) {
      if (overlapFixtures.get(i) == fixture && overlapPairs.get(i) == pair) {
        return true;
      }
    }
    return false;
  }

  private void reportSqueeze(int body) {
    int deepest = 0;
    double least = 0;
    for (int i = 0; i < overlapFixtures.size(); i++) {
      measure(i);
      if (separation.distance < least) {
        least = separation.distance;
        deepest = i;
      }
    }
    measure(deepest);
    int fixture = overlapFixtures.get(deepest);
    int pair = overlapPairs.get(deepest);
    space.grounds.add(body, pairs.other(fixture, pair), separation.nx, separation.ny);
    space.events.report(fixture, pair, separation.nx, separation.ny, 0);
  }

  private void measure(int overlap) {
    int fixture = overlapFixtures.get(overlap);
    int other = pairs.other(fixture, overlapPairs.get(overlap));
    separation.measure(narrowPhase.first(fixture), narrowPhase.second(other), Double.MAX_VALUE);
  }
}
