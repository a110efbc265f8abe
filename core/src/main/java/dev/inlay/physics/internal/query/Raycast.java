package dev.inlay.physics.internal.query;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Casts rays. A ray that only grazes a polygon passes it. Where it grazes one polygon on its left
 * and another on its right at the same place, there is no gap to pass through, and it is stopped:
 * along the seam between two tiles, and where two tiles meet corner to corner.
 */
final class Raycast {
  private static final double SLACK = 1e-9;

  /** A stretch of the ray, in pixels from its start, that runs along the surface of a polygon. */
  private static final class Graze {
    int candidate;
    boolean onLeft;
    double first;
    double last;
  }

  private final BodyTable bodies;
  private final Candidates candidates;
  private final CastPath path;
  private final Hits hits;
  private final Aabb origin = new Aabb();
  private final Aabb area = new Aabb();
  private final List<Graze> grazes = new ArrayList<>();
  private int grazeCount;

  // Where the ray enters the fixture that is being tested.
  private double distance;
  private double nx;
  private double ny;

  Raycast(Space space, Candidates candidates, Hits hits) {
    this.candidates = candidates;
    this.hits = hits;
    bodies = space.bodies;
    path = new CastPath(space);
  }

  /** Fills the hits. With {@code firstOnly}, some of those after the first are missing. */
  void run(Vec from, Vec to, boolean firstOnly) {
    hits.clear();
    path.begin(from, to, 0);
    origin.set(from.x(), from.y(), from.x(), from.y());
    while (!(firstOnly && hits.hasHitWithin(path.end)) && path.next()) {
      path.cover(origin, area);
      candidates.find(area, path.amongTiles, path.dirX, path.dirY);
      grazeCount = 0;
      for (int i = 0; i < candidates.size(); i++) {
        test(i);
      }
      stopBetweenGrazes();
    }
  }

  private void test(int candidate) {
    Fixture fixture = candidates.get(candidate);
    if (fixture.sensor) {
      return;
    }
    findEntry(fixture);
    // Just along the ray, so that a ray which starts on a surface may leave it, or hit it.
    double insideX = path.fromX + path.dirX * Tolerances.ROUNDING;
    double insideY = path.fromY + path.dirY * Tolerances.ROUNDING;
    if (distance > Tolerances.ROUNDING && fixture.contains(insideX, insideY, 0)) {
      if (!bodies.is(fixture.owner, BodyFlags.HAS_TERRAIN)) {
        hits.pass(fixture.owner);
        return;
      }
      distance = fixture.oneWay ? Double.POSITIVE_INFINITY : 0;
      nx = -path.dirX;
      ny = -path.dirY;
    }
    if (!addIfGrazed(candidate, fixture) && distance <= path.length && fixture.holdsAlong(nx, ny)) {
      addHit(fixture);
    }
  }

  private void findEntry(Fixture fixture) {
    distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < fixture.count; i++) {
      if (fixture.count > 1) {
        testFace(fixture, i);
      }
      if (fixture.radius > 0) {
        testCircle(fixture.x(i), fixture.y(i), fixture.radius);
      }
    }
  }

  private void testFace(Fixture fixture, int face) {
    double outX = fixture.normalX(face);
    double outY = fixture.normalY(face);
    double rate = path.dirX * outX + path.dirY * outY;
    double offsetX = path.fromX - (fixture.x(face) + outX * fixture.radius);
    double offsetY = path.fromY - (fixture.y(face) + outY * fixture.radius);
    double gap = offsetX * outX + offsetY * outY;
    if (rate >= 0 || gap < -SLACK) {
      return;
    }
    double reached = Math.max(0, gap) / -rate;
    double edgeX = fixture.x(fixture.next(face)) - fixture.x(face);
    double edgeY = fixture.y(fixture.next(face)) - fixture.y(face);
    double along =
        (offsetX + path.dirX * reached) * edgeX + (offsetY + path.dirY * reached) * edgeY;
    double squared = edgeX * edgeX + edgeY * edgeY;
    if (along >= -SLACK * squared && along <= (1 + SLACK) * squared && reached < distance) {
      distance = reached;
      nx = outX;
      ny = outY;
    }
  }

  private void testCircle(double centerX, double centerY, double radius) {
    double miss = aside(centerX, centerY);
    if (Math.abs(miss) > radius) {
      return;
    }
    double half = Math.sqrt(radius * radius - miss * miss);
    double reached = along(centerX, centerY) - half;
    if (reached >= -SLACK && reached < distance) {
      distance = Math.max(0, reached);
      nx = (miss * path.dirY - half * path.dirX) / radius;
      ny = (-miss * path.dirX - half * path.dirY) / radius;
    }
  }

  /** Returns whether the fixture is a polygon that lies wholly on one side of the ray. */
  private boolean addIfGrazed(int candidate, Fixture fixture) {
    if (fixture.count <= 2) {
      return false;
    }
    boolean reachesLeft = false;
    boolean reachesRight = false;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < fixture.count; i++) {
      double aside = aside(fixture.x(i), fixture.y(i));
      reachesLeft |= aside <= -Tolerances.ROUNDING / 2;
      reachesRight |= aside >= Tolerances.ROUNDING / 2;
      if (Math.abs(aside) < Tolerances.ROUNDING / 2) {
        first = Math.min(first, along(fixture.x(i), fixture.y(i)));
        last = Math.max(last, along(fixture.x(i), fixture.y(i)));
      }
    }
    if (reachesLeft && reachesRight) {
      return false;
    }
    if (last > Tolerances.ROUNDING) {
      if (grazeCount == grazes.size()) {
        grazes.add(new Graze());
      }
      Graze graze = grazes.get(grazeCount++);
      graze.candidate = candidate;
      graze.onLeft = reachesLeft;
      graze.first = first;
      graze.last = last;
    }
    return true;
  }

  private void stopBetweenGrazes() {
    for (int i = 0; i < grazeCount; i++) {
      for (int j = i + 1; j < grazeCount; j++) {
        if (grazes.get(i).onLeft != grazes.get(j).onLeft) {
          stopBetween(grazes.get(i), grazes.get(j));
        }
      }
    }
  }

  private void stopBetween(Graze one, Graze other) {
    double first = Math.max(one.first, other.first);
    double last = Math.min(one.last, other.last);
    if (first > last + Tolerances.ROUNDING || first > path.length) {
      return;
    }
    Fixture later = candidates.get((one.first >= other.first ? one : other).candidate);
    Fixture earlier = candidates.get((one.first >= other.first ? other : one).candidate);
    // Only the mouth of a seam has a face to take the normal from.
    boolean atMouth = first >= 0 && last - first > Tolerances.ROUNDING;
    int face = later.faceToward(-path.dirX, -path.dirY);
    distance = Math.max(0, first);
    nx = atMouth ? later.normalX(face) : -path.dirX;
    ny = atMouth ? later.normalY(face) : -path.dirY;
    boolean startsInOneWay = first < 0 && (later.oneWay || earlier.oneWay);
    if (!startsInOneWay && later.holdsAlong(nx, ny) && earlier.holdsAlong(nx, ny)) {
      addHit(later);
      addHit(earlier);
    }
  }

  private void addHit(Fixture fixture) {
    hits.add(
        fixture.owner,
        distance,
        path.fromX + path.dirX * distance,
        path.fromY + path.dirY * distance,
        nx,
        ny);
  }

  /** How far along the ray a point lies. */
  private double along(double x, double y) {
    return (x - path.fromX) * path.dirX + (y - path.fromY) * path.dirY;
  }

  /** How far to the right of the ray a point lies, as seen on screen. */
  private double aside(double x, double y) {
    return (y - path.fromY) * path.dirX - (x - path.fromX) * path.dirY;
  }
}
