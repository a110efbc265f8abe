package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** One look at what is in an area. Each has its own scratch space, so a filter may query too. */
final class Queries {
  private final BroadPhase broadPhase;
  private final TileCursor tiles = new TileCursor();

  Queries(Roster roster) {
    roster.catchUp();
    broadPhase = roster.space.broadPhase;
  }

  /** The pieces, tiles included, whose bounds meet the area. They are good until the next call. */
  List<Piece> piecesIn(Box area, Predicate<? super Body> filter) {
    List<Piece> found = piecesOfBodiesIn(area, filter);

    tiles.recycleFound();
    for (Rigid terrain : List.copyOf(broadPhase.terrains)) {
      if (accepts(terrain, filter)) {
        tiles.find(terrain, area);
      }
    }
    found.addAll(tiles.found);
    return found;
  }

  List<Piece> piecesOfBodiesIn(Box area, Predicate<? super Body> filter) {
    List<Piece> found = new ArrayList<>();
    broadPhase.find(area, found);
    found.removeIf(piece -> !piece.meets(area) || !accepts(piece.rigid(), filter));
    return found;
  }

  List<Entity> at(Vec point, Predicate<? super Body> filter) {
    Box area = new Box();
    area.set(point.x(), point.y(), point.x(), point.y());
    List<Piece> found = piecesIn(area, filter);
    found.removeIf(piece -> !piece.contains(point.x(), point.y(), 0));
    return entitiesOf(found.stream().map(Piece::rigid).toList());
  }

  List<Entity> overlapping(Collider area, Predicate<? super Body> filter) {
    Figure figure = new Figure();
    figure.setCollider(area);
    return entitiesOf(overlapping(figure, filter));
  }

  private List<Rigid> overlapping(Figure figure, Predicate<? super Body> filter) {
    Separation separation = new Separation();
    List<Rigid> found = new ArrayList<>();
    for (Piece piece : figure.pieces) {
      for (Piece other : piecesIn(piece, filter)) {
        if (separation.overlap(piece, other)) {
          found.add(other.rigid());
        }
      }
    }
    return found;
  }

  private static List<Entity> entitiesOf(List<Rigid> rigids) {
    return rigids.stream()
        .distinct()
        .sorted(Comparator.comparingLong(rigid -> rigid.entity.id()))
        .map(rigid -> rigid.entity)
        .toList();
  }

  private static boolean accepts(Rigid rigid, Predicate<? super Body> filter) {
    return !rigid.isRemoved() && rigid.entity.isAlive() && filter.test(rigid.body);
  }
}
