package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;

/**
 * Tries whether a body could take another shape. Games ask in every step, so it makes no garbage.
 */
final class Fitting {
  private final Figure figure = new Figure();
  private final TileCursor tiles = new TileCursor();
  private final Separation separation = new Separation();
  private final List<Piece> near = new ArrayList<>();

  boolean fits(Membership member, Collider collider, BroadPhase broadPhase) {
    figure.setCollider(collider);
    figure.follow(member.entity.transform());
    for (Piece piece : figure.pieces) {
      near.clear();
      tiles.recycleFound();
      broadPhase.find(piece, near);
      for (int i = 0; i < broadPhase.terrains.size(); i++) {
        tiles.find(broadPhase.terrains.get(i), piece);
      }
      if (!piece.sensor
          && !(isClear(member.body, piece, near) && isClear(member.body, piece, tiles.found))) {
        return false;
      }
    }
    return true;
  }

  private boolean isClear(Body body, Piece piece, List<Piece> others) {
    for (int i = 0; i < others.size(); i++) {
      Piece other = others.get(i);
      Rigid owner = other.rigid();
      boolean solid = !other.sensor && !other.oneWay && owner.type != BodyType.PASSIVE;
      // The realistic solver lets a resting body sink by a fraction of a pixel.
      if (solid
          && owner.body != body
          && owner.entity.isAlive()
          && owner.body.group.canCollideWith(body.group)
          && separation.measure(piece, other, -RealisticSolver.TOUCHING)) {
        return false;
      }
    }
    return true;
  }
}
