package dev.inlay.physics.internal.query;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.internal.broadphase.TileCursor;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.storage.SimulatedBody;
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
public final class Raycast {
  private static final double SHORTEST_STRETCH = 48;
  private static final double MOST_STRETCHES = 64;

  /** Where the ray enters an entity. */
  public record Hit(Entity entity, Vec point, Vec normal, double distance) {}

  private final BodyRegistry registry;
  private final Vec from;
  private final Vec direction;
  private final double length;
  private final Predicate<? super Body> filter;
  private final Map<SimulatedBody, Hit> hits = new LinkedHashMap<>();
  private final Set<SimulatedBody> startsIn = new HashSet<>();
  private List<Fixture> nearby = List.of();
  private double distance;
  private Vec normal = Vec.ZERO;

  public Raycast(BodyRegistry registry, Vec from, Vec to, Predicate<? super Body> filter) {
    this.registry = registry;
    this.from = Vectors.finite("start", "a ray", from);
    this.direction = Vectors.finite("end", "a ray", to).minus(from).normalized();
    this.length = Arguments.finite("length", "a ray", to.distanceTo(from));
    this.filter = filter;
  }

  /** The hits, nearest first. With {@code firstOnly}, some of those after the first are missing. */
  public List<Hit> run(boolean firstOnly) {
    AreaQuery queries = new AreaQuery(registry);
    DoubleSummaryStatistics tiles = spanOfTiles();
    double tilesStart = tiles.getMin() - 1;
    double tilesEnd = tiles.getMax() + 1;
    Aabb area = new Aabb();
    for (double start = 0; start < length; ) {
      boolean amongTiles = start >= tilesStart && start < tilesEnd;
      double stretch = Math.max(SHORTEST_STRETCH, amongTiles ? 0 : length / MOST_STRETCHES);
      double limit = start < tilesStart ? Math.min(length, tilesStart) : length;
      double end = Math.min(limit, Math.max(Math.nextUp(start), start + stretch));
      Vec point = from.plus(direction.times(start));
      area.set(point.x(), point.y(), point.x(), point.y());
      area.setSwept(
          area,
          direction.x() * (end - start),
          direction.y() * (end - start),
          4 * Tolerances.ROUNDING);
      nearby = amongTiles ? queries.piecesIn(area, filter) : queries.piecesOfBodiesIn(area, filter);
      nearby.forEach(this::test);
      hits.keySet().removeAll(startsIn);
      if (firstOnly && hits.values().stream().anyMatch(hit -> hit.distance() <= end)) {
        break;
      }
      start = end;
    }
    List<Hit> sorted = new ArrayList<>(hits.values());
    sorted.sort(Comparator.comparingDouble(Hit::distance));
    return List.copyOf(sorted);
  }

  /**
   * From where to where along the ray there may be tiles, which are looked up in short stretches.
   */
  private DoubleSummaryStatistics spanOfTiles() {
    return registry.space.broadPhase.terrains.stream()
        .flatMap(terrain -> TileCursor.worldBounds(terrain).corners().stream())
        .mapToDouble(corner -> corner.minus(from).dot(direction))
        .summaryStatistics();
  }

  private void test(Fixture fixture) {
    SimulatedBody body = fixture.body();
    if (fixture.sensor) {
      return;
    }
    distance = Double.POSITIVE_INFINITY;
    // Just along the ray, so that one which starts on a surface may leave it, or hit it.
    Vec inside = from.plus(direction.times(Tolerances.ROUNDING));
    boolean within = fixture.contains(inside.x(), inside.y(), 0);
    for (int i = 0; i < fixture.count; i++) {
      if (fixture.count > 1) {
        testFace(fixture, i);
      }
      if (fixture.radius > 0) {
        testCircle(new Vec(fixture.x(i), fixture.y(i)), fixture.radius);
      }
    }
    if (within && distance > Tolerances.ROUNDING) {
      if (body.terrain == null) {
        startsIn.add(body);
        return;
      }
      distance = fixture.oneWay ? Double.POSITIVE_INFINITY : 0;
      normal = direction.times(-1);
    }
    if (distance <= length && fixture.holdsAlong(normal.x(), normal.y()) && !grazes(fixture)) {
      record(body);
    }
  }

  /**
   * Whether the ray only runs along the fixture's surface. Along a seam, it is within the solid.
   */
  private boolean grazes(Fixture fixture) {
    for (int side = -1; side <= 1; side += 2) {
      Vec out = new Vec(-direction.y(), direction.x()).times(side);
      if (fixture.reach(out.x(), out.y()) - from.dot(out) < Tolerances.ROUNDING / 2) {
        Vec beside =
            pointAt(distance + 2 * Tolerances.ROUNDING).plus(out.times(Tolerances.ROUNDING));
        return fixture.count > 2
            && nearby.stream()
                .noneMatch(other -> !other.sensor && other.contains(beside.x(), beside.y(), 0));
      }
    }
    return false;
  }

  private void record(SimulatedBody body) {
    Hit known = hits.get(body);
    if (known == null || distance < known.distance() - 1e-9) {
      hits.put(body, new Hit(body.entity, pointAt(distance), normal, distance));
    }
  }

  private void testFace(Fixture fixture, int face) {
    Vec out = new Vec(fixture.normalX(face), fixture.normalY(face));
    double rate = direction.dot(out);
    Vec start = new Vec(fixture.x(face), fixture.y(face)).plus(out.times(fixture.radius));
    double gap = from.minus(start).dot(out);
    if (rate < 0 && gap >= -1e-9) {
      double reached = Math.max(0, gap) / -rate;
      Vec edge = new Vec(fixture.x(fixture.next(face)), fixture.y(fixture.next(face)));
      edge = edge.plus(-fixture.x(face), -fixture.y(face));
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
