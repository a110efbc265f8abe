package dev.inlay.physics.internal.query;

import dev.inlay.physics.BodyType;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.TileCursor;
import dev.inlay.physics.internal.exchange.Membership;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries whether a body could take another shape. Games ask in every step, so it makes no garbage.
 */
public final class FitQuery {
  private final PlacedCollider placed = new PlacedCollider();
  private final TileCursor tiles = new TileCursor();
  private final Separation separation = new Separation();
  private final List<Fixture> near = new ArrayList<>();

  public boolean fits(Membership member, ColliderGeometry collider, BroadPhase broadPhase) {
    placed.setCollider(collider);
    placed.follow(member.entity.transform());
    for (Fixture fixture : placed.fixtures) {
      near.clear();
      tiles.recycleFound();
      broadPhase.find(fixture, near);
      for (int i = 0; i < broadPhase.terrains.size(); i++) {
        tiles.find(broadPhase.terrains.get(i), fixture);
      }
      if (!fixture.sensor
          && !(isClear(member.state, fixture, near)
              && isClear(member.state, fixture, tiles.found))) {
        return false;
      }
    }
    return true;
  }

  private boolean isClear(BodyState state, Fixture fixture, List<Fixture> others) {
    for (int i = 0; i < others.size(); i++) {
      Fixture other = others.get(i);
      SimulatedBody owner = other.body();
      boolean solid = !other.sensor && !other.oneWay && owner.type != BodyType.PASSIVE;
      // The realistic solver lets a resting body sink by a fraction of a pixel.
      if (solid
          && owner.state != state
          && owner.entity.isAlive()
          && owner.state.group.canCollideWith(state.group)
          && separation.measure(fixture, other, -Tolerances.TOUCHING)) {
        return false;
      }
    }
    return true;
  }
}
