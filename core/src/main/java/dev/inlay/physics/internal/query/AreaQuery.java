package dev.inlay.physics.internal.query;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.TileCursor;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** One look at what is in an area. Each has its own scratch space, so a filter may query too. */
public final class AreaQuery {
  private final BroadPhase broadPhase;
  private final TileCursor tiles = new TileCursor();

  public AreaQuery(BodyRegistry registry) {
    registry.catchUp();
    broadPhase = registry.space.broadPhase;
  }

  /**
   * The fixtures, tiles included, whose bounds meet the area. They are good until the next call.
   */
  public List<Fixture> piecesIn(Aabb area, Predicate<? super Body> filter) {
    List<Fixture> found = piecesOfBodiesIn(area, filter);

    tiles.recycleFound();
    for (SimulatedBody terrain : List.copyOf(broadPhase.terrains)) {
      if (accepts(terrain, filter)) {
        tiles.find(terrain, area);
      }
    }
    found.addAll(tiles.found);
    return found;
  }

  public List<Fixture> piecesOfBodiesIn(Aabb area, Predicate<? super Body> filter) {
    List<Fixture> found = new ArrayList<>();
    broadPhase.find(area, found);
    found.removeIf(fixture -> !fixture.meets(area) || !accepts(fixture.body(), filter));
    return found;
  }

  public List<Entity> at(Vec point, Predicate<? super Body> filter) {
    Aabb area = new Aabb();
    area.set(point.x(), point.y(), point.x(), point.y());
    List<Fixture> found = piecesIn(area, filter);
    found.removeIf(fixture -> !fixture.contains(point.x(), point.y(), 0));
    return entitiesOf(found.stream().map(Fixture::body).toList());
  }

  public List<Entity> overlapping(ColliderGeometry area, Predicate<? super Body> filter) {
    PlacedCollider placed = new PlacedCollider();
    placed.setCollider(area);
    return entitiesOf(overlapping(placed, filter));
  }

  private List<SimulatedBody> overlapping(PlacedCollider placed, Predicate<? super Body> filter) {
    Separation separation = new Separation();
    List<SimulatedBody> found = new ArrayList<>();
    for (Fixture fixture : placed.fixtures) {
      for (Fixture other : piecesIn(fixture, filter)) {
        if (separation.overlap(fixture, other)) {
          found.add(other.body());
        }
      }
    }
    return found;
  }

  private static List<Entity> entitiesOf(List<SimulatedBody> bodies) {
    return bodies.stream()
        .distinct()
        .sorted(Comparator.comparingLong(body -> body.entity.id()))
        .map(body -> body.entity)
        .toList();
  }

  private static boolean accepts(SimulatedBody body, Predicate<? super Body> filter) {
    return !body.isRemoved() && body.entity.isAlive() && filter.test(body.state.handle);
  }
}
