package dev.inlay.physics.internal.query;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.storage.BodyState;
import java.util.List;
import java.util.function.Function;

/**
 * One query in progress, from {@link Queries#open} to {@link #close}. It owns all the scratch space
 * that a query needs, so a steady query allocates only its result.
 */
public final class Query implements AutoCloseable {
  final Candidates candidates;

  private final Queries pool;
  private final Hits hits;
  private final Raycast raycast;
  private final ShapeCast shapeCast;
  private final AreaQuery area;

  Query(Space space, Queries pool) {
    this.pool = pool;
    candidates = new Candidates(space);
    hits = new Hits(space.bodies);
    raycast = new Raycast(space, candidates, hits);
    shapeCast = new ShapeCast(space, candidates, hits);
    area = new AreaQuery(space, candidates);
  }

  /** What a ray hits. With {@code firstOnly}, some of the hits after the first are missing. */
  public Hits raycast(Vec from, Vec to, boolean firstOnly) {
    raycast.run(
        Vectors.finite("start", "a ray", from), Vectors.finite("end", "a ray", to), firstOnly);
    return hits;
  }

  /** What a moving shape hits. Some of the hits after the first are missing. */
  public Hits shapeCast(ColliderGeometry shape, Vec from, Vec to) {
    shapeCast.run(
        shape,
        Vectors.finite("start", "a shape cast", from),
        Vectors.finite("end", "a shape cast", to));
    return hits;
  }

  /** The entities at a point, oldest first. */
  public List<Entity> at(Vec point) {
    return area.at(Vectors.finite("point", "a query", point));
  }

  /** The entities that overlap a shape, oldest first. */
  public List<Entity> overlapping(Shape shape, Function<Shape, ColliderGeometry> toGeometry) {
    return area.overlapping(shape, toGeometry);
  }

  /** Whether a body could take this shape at this pose, and overlap nothing solid. */
  public boolean fits(BodyState state, ColliderGeometry shape, Transform pose) {
    return area.fits(state, shape, pose);
  }

  @Override
  public void close() {
    candidates.clearFilter();
    pool.release();
  }
}
