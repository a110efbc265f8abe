package dev.inlay.physics.internal.query;

import dev.inlay.geom.Vec;
import dev.inlay.physics.NearestPoints;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds where two placed colliders come nearest to each other. */
public final class NearestPointsQuery {
  private NearestPointsQuery() {}

  /**
   * The nearest points of the two colliders' solid parts, or of their sensors if they are all
   * sensor.
   */
  public static Optional<NearestPoints> between(PlacedCollider one, PlacedCollider other) {
    Separation separation = new Separation();
    NearestPoints nearest = null;
    for (Fixture a : partsOf(one)) {
      for (Fixture b : partsOf(other)) {
        NearestPoints found = between(a, b, separation);
        if (nearest == null || found.distance() < nearest.distance()) {
          nearest = found;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static NearestPoints between(Fixture a, Fixture b, Separation separation) {
    if (separation.measure(a, b, Tolerances.ROUNDING)) {
      Manifold manifold = new Manifold();
      manifold.findAlong(a, b, separation.nx, separation.ny);
      Vec shared =
          new Vec(
              (manifold.firstX + manifold.secondX) / 2, (manifold.firstY + manifold.secondY) / 2);
      return new NearestPoints(shared, shared);
    }
    separation.measureNearest(a, b);
    Vec normal = new Vec(separation.nx, separation.ny);
    Vec onA = new Vec(separation.pointX, separation.pointY).minus(normal.times(a.radius));
    return new NearestPoints(onA, onA.minus(normal.times(separation.distance)));
  }

  private static List<Fixture> partsOf(PlacedCollider collider) {
    List<Fixture> solids = new ArrayList<>();
    List<Fixture> sensors = new ArrayList<>();
    for (int i = 0; i < collider.size() && !collider.isFlat(); i++) {
      (collider.fixture(i).sensor ? sensors : solids).add(collider.fixture(i));
    }
    return solids.isEmpty() ? sensors : solids;
  }
}
