package dev.inlay.physics;

import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One ray. It is followed a stretch at a time, so that its cost grows with its length alone. */
final class Raycast {
  private static final double SHORTEST_STRETCH = 48;
  private static final double MOST_STRETCHES = 64;

  private final Roster roster;
  private final Vec from;
  private final Vec direction;
  private final double length;
  private final Predicate<? super Body> filter;
  private final Map<Rigid, RayHit> hits = new LinkedHashMap<>();
  private final Set<Rigid> startsIn = new HashSet<>();
  private List<Piece> nearby = List.of();
  private double distance;
  private Vec normal = Vec.ZERO;

  Raycast(Roster roster, Vec from, Vec to, Predicate<? super Body> filter) {
    this.roster = roster;
    this.from = Arguments.finite("start", "a ray", from);
    this.direction = Arguments.finite("end", "a ray", to).minus(from).normalized();
    this.length = Arguments.finite("length", "a ray", to.distanceTo(from));
    this.filter = filter;
  }

  /** The hits, nearest first. With {@code firstOnly}, some of those after the first are missing. */
  List<RayHit> run(boolean firstOnly) {
    Queries queries = new Queries(roster);
    DoubleSummaryStatistics tiles = spanOfTiles();
    double tilesStart = tiles.getMin() - 1;
    double tilesEnd = tiles.getMax() + 1;
    Box area = new Box();
    for (double start = 0; start < length; ) {
      boolean amongTiles = start >= tilesStart && start < tilesEnd;
      double stretch = Math.max(SHORTEST_STRETCH, amongTiles ? 0 : length / MOST_STRETCHES);
      double limit = start < tilesStart ? Math.min(length, tilesStart) : length;
      double end = Math.min(limit, Math.max(Math.nextUp(start), start + stretch));
      Vec point = from.plus(direction.times(start));
      area.set(point.x(), point.y(), point.x(), point.y());
      area.setSwept(
          area, direction.x() * (end - start), direction.y() * (end - start), 4 * Sweep.TOLERANCE);
      nearby = amongTiles ? queries.piecesIn(area, filter) : queries.piecesOfBodiesIn(area, filter);
      nearby.forEach(this::test);
      hits.keySet().removeAll(startsIn);
      if (firstOnly && hits.values().stream().anyMatch(hit -> hit.distance() <= end)) {
        break;
      }
      start = end;
    }
    List<RayHit> sorted = new ArrayList<>(hits.values());
    sorted.sort(Comparator.comparingDouble(RayHit::distance));
    return List.copyOf(sorted);
  }

  /**
   * From where to where along the ray there may be tiles, which are looked up in short stretches.
   */
  private DoubleSummaryStatistics spanOfTiles() {
    return roster.space.broadPhase.terrains.stream()
        .flatMap(terrain -> TileCursor.worldBounds(terrain).corners().stream())
        .mapToDouble(corner -> corner.minus(from).dot(direction))
        .summaryStatistics();
  }

  private void test(Piece piece) {
    Rigid rigid = piece.rigid();
    if (piece.sensor) {
      return;
    }
    distance = Double.POSITIVE_INFINITY;
    // Just along the ray, so that one which starts on a surface may leave it, or hit it.
    Vec inside = from.plus(direction.times(Sweep.TOLERANCE));
    boolean within = piece.contains(inside.x(), inside.y(), 0);
    for (int i = 0; i < piece.count; i++) {
      if (piece.count > 1) {
        testFace(piece, i);
      }
      if (piece.radius > 0) {
        testCircle(new Vec(piece.x(i), piece.y(i)), piece.radius);
      }
    }
    if (within && distance > Sweep.TOLERANCE) {
      if (rigid.terrain == null) {
        startsIn.add(rigid);
        return;
      }
      distance = piece.oneWay ? Double.POSITIVE_INFINITY : 0;
      normal = direction.times(-1);
    }
    if (distance <= length && piece.holdsAlong(normal.x(), normal.y()) && !grazes(piece)) {
      record(rigid);
    }
  }

  /** Whether the ray only runs along the piece's surface. Along a seam, it is within the solid. */
  private boolean grazes(Piece piece) {
    for (int side = -1; side <= 1; side += 2) {
      Vec out = new Vec(-direction.y(), direction.x()).times(side);
      if (piece.reach(out.x(), out.y()) - from.dot(out) < Sweep.TOLERANCE / 2) {
        Vec beside = pointAt(distance + 2 * Sweep.TOLERANCE).plus(out.times(Sweep.TOLERANCE));
        return piece.count > 2
            && nearby.stream()
                .noneMatch(other -> !other.sensor && other.contains(beside.x(), beside.y(), 0));
      }
    }
    return false;
  }

  private void record(Rigid rigid) {
    RayHit known = hits.get(rigid);
    if (known == null || distance < known.distance() - 1e-9) {
      hits.put(rigid, new RayHit(rigid.entity, pointAt(distance), normal, distance));
    }
  }

  private void testFace(Piece piece, int face) {
    Vec out = new Vec(piece.normalX(face), piece.normalY(face));
    double rate = direction.dot(out);
    Vec start = new Vec(piece.x(face), piece.y(face)).plus(out.times(piece.radius));
    double gap = from.minus(start).dot(out);
    if (rate < 0 && gap >= -1e-9) {
      double reached = Math.max(0, gap) / -rate;
      Vec edge = new Vec(piece.x(piece.next(face)), piece.y(piece.next(face)));
      edge = edge.plus(-piece.x(face), -piece.y(face));
      double fraction = pointAt(reached).minus(start).dot(edge) / edge.dot(edge);
      if (fraction >= -1e-9 && fraction <= 1 + 1e-9 && reached < distance) {
        distance = reached;
        normal = out;
      }
    }
  }

  private void testCircle(Vec center, double radius) {
    Vec offset = center.minus(from);
    double miss = offset.cross(direction);
    double reached = offset.dot(direction) - Math.sqrt(radius * radius - miss * miss);
    if (Math.abs(miss) <= radius && reached >= -1e-9 && reached < distance) {
      distance = Math.max(0, reached);
      normal = pointAt(distance).minus(center).normalized();
    }
  }

  private Vec pointAt(double along) {
    return from.plus(direction.times(along));
  }
}
