package dev.inlay.physics.internal.query;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.TerrainBody;
import java.util.List;

/**
 * The path of a ray or a shape cast, cut into stretches. A cast looks at one stretch at a time and
 * stops at its first hit, so its cost depends on how far it gets and not on how long it is.
 */
final class CastPath {
  private static final double SHORTEST_STRETCH = 48;

  /** Away from tiles, a stretch is this share of the way so far, so a very long ray takes few. */
  private static final double GROWTH = 0.125;

  double fromX;
  double fromY;
  double dirX;
  double dirY;
  double length;

  // The present stretch, in pixels along the path, and whether it may have tiles.
  double start;
  double end;
  boolean amongTiles;

  private final BodyTable bodies;
  private final List<TerrainBody> terrains;
  private double tilesStart;
  private double tilesEnd;

  CastPath(Space space) {
    bodies = space.bodies;
    terrains = space.broadPhase.terrains;
  }

  /**
   * Starts a path for something that reaches {@code reach} pixels from the point that it follows.
   */
  void begin(Vec from, Vec to, double reach) {
    fromX = from.x();
    fromY = from.y();
    double dx = to.x() - fromX;
    double dy = to.y() - fromY;
    length = Math.sqrt(dx * dx + dy * dy);
    if (!Double.isFinite(length)) {
      length = Arguments.finite("length", "a cast", StrictMath.hypot(dx, dy));
    }
    dirX = dx / length;
    dirY = dy / length;
    end = 0;
    tilesStart = Double.POSITIVE_INFINITY;
    tilesEnd = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < terrains.size(); i++) {
      includeTerrain(terrains.get(i), reach + 1);
    }
  }

  /** Goes on to the next stretch, and returns whether there is one. */
  boolean next() {
    start = end;
    amongTiles = start >= tilesStart && start < tilesEnd;
    double stretch = amongTiles ? SHORTEST_STRETCH : Math.max(SHORTEST_STRETCH, start * GROWTH);
    double limit = start < tilesStart ? Math.min(length, tilesStart) : length;
    end = Math.min(limit, Math.max(Math.nextUp(start), start + stretch));
    return start < length;
  }

  /** Finds all that a box, given where the path starts, covers in the present stretch. */
  void cover(Aabb atStart, Aabb into) {
    double dx = dirX * start;
    double dy = dirY * start;
    into.set(atStart.left + dx, atStart.top + dy, atStart.right + dx, atStart.bottom + dy);
    into.setSwept(into, dirX * (end - start), dirY * (end - start), 4 * Tolerances.ROUNDING);
  }

  /** Widens the span in which there may be tiles by a terrain's bounds, projected on the path. */
  private void includeTerrain(TerrainBody terrain, double margin) {
    int map = terrain.body;
    Rect bounds = terrain.terrain.bounds();
    double alongX = (dirX * bodies.cos[map] + dirY * bodies.sin[map]) * bodies.scaleX[map];
    double alongY = (dirY * bodies.cos[map] - dirX * bodies.sin[map]) * bodies.scaleY[map];
    double middle =
        (bodies.x[map] - fromX) * dirX
            + (bodies.y[map] - fromY) * dirY
            + (bounds.x() + bounds.width() / 2) * alongX
            + (bounds.y() + bounds.height() / 2) * alongY;
    double half = (Math.abs(alongX) * bounds.width() + Math.abs(alongY) * bounds.height()) / 2;
    tilesStart = Math.min(tilesStart, middle - half - margin);
    tilesEnd = Math.max(tilesEnd, middle + half + margin);
  }
}
