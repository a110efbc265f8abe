package dev.inlay.physics;

import dev.inlay.geom.Rect;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.physics.internal.Hull;
import dev.inlay.physics.internal.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks up the tiles of a terrain in an area of the world, and makes pieces of them. */
final class TileCursor implements Terrain.Visitor {
  /** The pieces that the latest look-ups found. Whoever takes one out hands it back when done. */
  final List<Piece> found = new ArrayList<>();

  private final List<Piece> spare = new ArrayList<>();
  private Box area = new Box();
  private @Nullable Rigid map;

  /** Adds to {@link #found} each piece of the map whose bounds meet the area. */
  void find(Rigid terrainBody, Box worldArea) {
    Terrain terrain = terrainBody.terrain;
    if (terrain == null || !terrainBody.is(State.COLLIDES)) {
      return;
    }
    map = terrainBody.catchUp();
    area = worldArea;
    double dx = (area.left + area.right) / 2 - map.x;
    double dy = (area.top + area.bottom) / 2 - map.y;
    double halfWidth = (area.right - area.left) / 2;
    double halfHeight = (area.bottom - area.top) / 2;
    double x = (dx * map.cos + dy * map.sin) / map.scaleX;
    double y = (dy * map.cos - dx * map.sin) / map.scaleY;
    double cos = Math.abs(map.cos);
    double sin = Math.abs(map.sin);
    double reachX = (halfWidth * cos + halfHeight * sin) / Math.abs(map.scaleX) + Sweep.TOLERANCE;
    double reachY = (halfWidth * sin + halfHeight * cos) / Math.abs(map.scaleY) + Sweep.TOLERANCE;
    terrain.visit(x - reachX, y - reachY, x + reachX, y + reachY, this);
    map = null;
  }

  /** An area of the world that holds all of a terrain. */
  static Rect worldBounds(Rigid terrainBody) {
    Terrain terrain = Objects.requireNonNull(terrainBody.terrain);
    return terrainBody.entity.transform().toWorld().boundsOf(terrain.bounds());
  }

  void recycle(Piece piece) {
    piece.owner = null;
    spare.add(piece);
  }

  void recycleFound() {
    while (!found.isEmpty()) {
      recycle(found.remove(found.size() - 1));
    }
  }

  @Override
  public void cell(double x, double y, CellShapes shapes) {
    Rigid owner = Objects.requireNonNull(map);
    for (int i = 0; i < shapes.size(); i++) {
      Hull hull = shapes.hull(i);
      Piece piece = spare.isEmpty() ? new Piece(hull) : spare.remove(spare.size() - 1);
      piece.setScaled(hull, x, y, owner.scaleX, owner.scaleY);
      piece.setPlaced(piece, owner.cos, owner.sin, owner.x, owner.y);
      piece.hull = hull;
      piece.cellX = x;
      piece.cellY = y;
      piece.oneWay = shapes.isOneWay(i);
      piece.ofSurface = true;
      piece.owner = owner;
      if (piece.meets(area)) {
        found.add(piece);
      } else {
        recycle(piece);
      }
    }
  }
}
