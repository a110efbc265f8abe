package dev.inlay.physics.internal.query;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.StandInShape;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the entities at a point or in a shape, and tries whether a shape overlaps anything solid.
 */
final class AreaQuery {
  /** A key of the result holds an entity's id above this many bits of its body's row. */
  private static final int ROW_BITS = 24;

  private final BodyTable bodies;
  private final Candidates candidates;
  private final Separation separation = new Separation();
  private final PlacedCollider placed = new PlacedCollider();
  private final ConvexShape circle = new ConvexShape();
  private final StandInShape box = new StandInShape();
  private long[] keys = new long[16];
  private int count;

  AreaQuery(Space space, Candidates candidates) {
    this.candidates = candidates;
    bodies = space.bodies;
  }

  List<Entity> at(Vec point) {
    count = 0;
    box.set(point.x(), point.y(), point.x(), point.y());
    candidates.find(box);
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).contains(point.x(), point.y(), 0)) {
        add(candidates.get(i).owner);
      }
    }
    return entities();
  }

  /**
   * The entities that overlap an area. {@code toGeometry} cuts it into convex parts or refuses it,
   * unless it is a valid circle or rectangle.
   */
  List<Entity> overlapping(Shape area, Function<Shape, ColliderGeometry> toGeometry) {
    count = 0;
    if (area instanceof Circle round && isSize(round.radius()) && round.center().isFinite()) {
      circle.setCircle(round.center().x(), round.center().y(), round.radius());
      addOverlapping(circle);
    } else if (area instanceof Rect rect
        && isSize(rect.width())
        && isSize(rect.height())
        && Double.isFinite(rect.right() + rect.bottom())) {
      box.set(rect.x(), rect.y(), rect.right(), rect.bottom());
      box.fitBox();
      addOverlapping(box);
    } else {
      placed.set(toGeometry.apply(area), 0, 0, 0, 1, 1);
      for (int i = 0; i < placed.size(); i++) {
        addOverlapping(placed.fixture(i));
      }
    }
    return entities();
  }

  /** Whether a body could take this shape at this pose, and overlap nothing solid. */
  boolean fits(BodyState state, ColliderGeometry geometry, Transform pose) {
    placed.set(geometry, pose);
    for (int part = 0; part < placed.size(); part++) {
      Fixture own = placed.fixture(part);
      candidates.find(own);
      for (int i = 0; i < candidates.size() && !own.sensor; i++) {
        // The rigid solver lets a resting body sink by a fraction of a pixel.
        Fixture other = candidates.get(i);
        if (isSolidTo(state, other)
            && separation.measureDistance(own, other, -Tolerances.TOUCHING)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isSolidTo(BodyState state, Fixture other) {
    return !other.sensor
        && !other.oneWay
        && other.owner != state.row
        && !bodies.is(other.owner, BodyFlags.PASSIVE)
        && bodies.group[other.owner].canCollideWith(state.group);
  }

  private static boolean isSize(double pixels) {
    return pixels > Tolerances.ROUNDING && Double.isFinite(pixels);
  }

  private void addOverlapping(ConvexShape shape) {
    candidates.find(shape);
    for (int i = 0; i < candidates.size(); i++) {
      Fixture other = candidates.get(i);
      if (separation.overlap(shape, other)) {
        add(other.owner);
      }
    }
  }

  private void add(int body) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
    }
    keys[count++] = (bodies.entityId[body] << ROW_BITS) | body;
  }

  /** The entities that were added, each once, oldest first. */
  private List<Entity> entities() {
    Arrays.sort(keys, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        keys[distinct++] = keys[i];
      }
    }
    if (distinct <= 1) {
      return distinct == 0 ? List.of() : List.of(entityOf(keys[0]));
    }
    Entity[] found = new Entity[distinct];
    for (int i = 0; i < distinct; i++) {
      found[i] = entityOf(keys[i]);
    }
    return Collections.unmodifiableList(Arrays.asList(found));
  }

  private Entity entityOf(long key) {
    return bodies.entity((int) key & ((1 << ROW_BITS) - 1));
  }
}
