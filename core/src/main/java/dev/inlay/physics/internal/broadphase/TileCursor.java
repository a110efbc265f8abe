package dev.inlay.physics.internal.broadphase;

import dev.inlay.physics.internal.CellShapes;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Hull;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.TerrainBody;
import java.util.ArrayList;
import java.util.List;

/** Looks up the tiles of terrains in an area of the world, and makes fixtures of them. */
public final class TileCursor implements Terrain.Visitor {
  private final BodyTable bodies;
  private final List<Fixture> pool = new ArrayList<>();
  private int count;
  private Aabb area = new Aabb();
  private int map;

  // In the map's coordinates, the line normalX * x + normalY * y = offset, which a tile must touch.
  // All tiles touch the line whose three numbers are zero.
  private double normalX;
  private double normalY;
  private double offset;

  public TileCursor(BodyTable bodies) {
    this.bodies = bodies;
  }

  /** How many fixtures the look-ups since {@link #clear} have found. */
  public int count() {
    return count;
  }

  /** One of the fixtures that were found. It is valid until {@link #clear}. */
  public Fixture get(int index) {
    return pool.get(index);
  }

  public void clear() {
    count = 0;
  }

  /** Adds each fixture of the terrain whose bounds meet the area. */
  public void find(TerrainBody terrain, Aabb worldArea) {
    findOnLine(terrain, worldArea, 0, 0);
  }

  /** As {@link #find}, but only near the line with this direction through the area's middle. */
  public void findOnLine(TerrainBody terrain, Aabb worldArea, double dirX, double dirY) {
    map = terrain.body;
    if (!bodies.is(map, BodyFlags.COLLIDES)) {
      return;
    }
    area = worldArea;
    double cos = bodies.cos[map];
    double sin = bodies.sin[map];
    double perX = 1 / bodies.scaleX[map];
    double perY = 1 / bodies.scaleY[map];
    double dx = area.middleX() - bodies.x[map];
    double dy = area.middleY() - bodies.y[map];
    double x = (dx * cos + dy * sin) * perX;
    double y = (dy * cos - dx * sin) * perY;
    normalX = -(dirY * cos - dirX * sin) * perY;
    normalY = (dirX * cos + dirY * sin) * perX;
    offset = normalX * x + normalY * y;
    double halfWidth = (area.right - area.left) / 2;
    double halfHeight = (area.bottom - area.top) / 2;
    double reachX = (halfWidth * Math.abs(cos) + halfHeight * Math.abs(sin)) * Math.abs(perX);
    double reachY = (halfWidth * Math.abs(sin) + halfHeight * Math.abs(cos)) * Math.abs(perY);
    reachX += Tolerances.ROUNDING;
    reachY += Tolerances.ROUNDING;
    terrain.terrain.visit(x - reachX, y - reachY, x + reachX, y + reachY, this);
  }

  @Override
  public void cell(double x, double y, CellShapes shapes) {
    for (int i = 0; i < shapes.size(); i++) {
      Hull hull = shapes.hull(i);
      if (!touchesLine(hull.shape(), x, y)) {
        continue;
      }
      if (count == pool.size()) {
        pool.add(new Fixture(hull));
      }
      Fixture tile = pool.get(count);
      place(tile, hull, x, y);
      if (tile.meets(area)) {
        tile.hull = hull;
        tile.cellX = x;
        tile.cellY = y;
        tile.oneWay = shapes.isOneWay(i);
        tile.owner = map;
        tile.setUp(bodies.cos[map], bodies.sin[map], bodies.scaleY[map]);
        count++;
      }
    }
  }

  private boolean touchesLine(Aabb box, double x, double y) {
    double distance = normalX * (x + box.middleX()) + normalY * (y + box.middleY()) - offset;
    double reach =
        Math.abs(normalX) * (box.right - box.left) + Math.abs(normalY) * (box.bottom - box.top);
    // Half the reach, and a margin for rounding.
    return Math.abs(distance) <= 0.501 * reach + Tolerances.ROUNDING;
  }

  private void place(Fixture tile, Hull hull, double x, double y) {
    if (bodies.angle[map] == 0 && bodies.scaleX[map] == 1 && bodies.scaleY[map] == 1) {
      tile.setPlaced(hull.shape(), 1, 0, x + bodies.x[map], y + bodies.y[map]);
    } else {
      tile.setScaled(hull, x, y, bodies.scaleX[map], bodies.scaleY[map]);
      tile.setPlaced(tile, bodies.cos[map], bodies.sin[map], bodies.x[map], bodies.y[map]);
    }
  }
}
