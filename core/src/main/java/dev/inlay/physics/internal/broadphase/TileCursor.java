package dev.inlay.physics.internal.broadphase;

import dev.inlay.geom.Rect;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Hull;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks up the tiles of a terrain in an area of the world, and makes fixtures of them. */
public final class TileCursor implements Terrain.Visitor {
  /** The fixtures that the latest look-ups found. Whoever takes one out hands it back when done. */
  public final List<Fixture> found = new ArrayList<>();

  private final List<Fixture> spare = new ArrayList<>();
  private Aabb area = new Aabb();
  private @Nullable SimulatedBody map;

  /** Adds to {@link #found} each fixture of the map whose bounds meet the area. */
  public void find(SimulatedBody terrainBody, Aabb worldArea) {
    Terrain terrain = terrainBody.terrain;
    if (terrain == null || !terrainBody.is(BodyFlags.COLLIDES)) {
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
    double reachX =
        (halfWidth * cos + halfHeight * sin) / Math.abs(map.scaleX) + Tolerances.ROUNDING;
    double reachY =
        (halfWidth * sin + halfHeight * cos) / Math.abs(map.scaleY) + Tolerances.ROUNDING;
    terrain.visit(x - reachX, y - reachY, x + reachX, y + reachY, this);
    map = null;
  }

  /** An area of the world that holds all of a terrain. */
  public static Rect worldBounds(SimulatedBody terrainBody) {
    Terrain terrain = Objects.requireNonNull(terrainBody.terrain);
    return terrainBody.entity.transform().toWorld().boundsOf(terrain.bounds());
  }

  public void recycle(Fixture fixture) {
    fixture.owner = null;
    spare.add(fixture);
  }

  public void recycleFound() {
    while (!found.isEmpty()) {
      recycle(found.remove(found.size() - 1));
    }
  }

  @Override
  public void cell(double x, double y, CellShapes shapes) {
    SimulatedBody owner = Objects.requireNonNull(map);
    for (int i = 0; i < shapes.size(); i++) {
      Hull hull = shapes.hull(i);
      Fixture fixture = spare.isEmpty() ? new Fixture(hull) : spare.remove(spare.size() - 1);
      fixture.setScaled(hull, x, y, owner.scaleX, owner.scaleY);
      fixture.setPlaced(fixture, owner.cos, owner.sin, owner.x, owner.y);
      fixture.hull = hull;
      fixture.cellX = x;
      fixture.cellY = y;
      fixture.oneWay = shapes.isOneWay(i);
      fixture.ofSurface = true;
      fixture.owner = owner;
      if (fixture.meets(area)) {
        found.add(fixture);
      } else {
        recycle(fixture);
      }
    }
  }
}
