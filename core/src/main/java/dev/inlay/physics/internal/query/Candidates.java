package dev.inlay.physics.internal.query;

import dev.inlay.physics.Body;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.TileCursor;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import dev.inlay.physics.internal.storage.TerrainBody;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fixtures, tiles included, that a query may find in an area. It reuses its lists. */
final class Candidates {
  private static final CollisionGroup[] ALL_GROUPS = {};

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BroadPhase broadPhase;
  private final TileCursor tiles;
  private final IntList rows = new IntList();
  private CollisionGroup[] groups = ALL_GROUPS;
  private @Nullable Predicate<? super Body> filter;
  private @Nullable Fixture circle;

  Candidates(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    broadPhase = space.broadPhase;
    tiles = new TileCursor(bodies);
  }

  /** Admits only members of these groups, or all if there are none, that pass the filter. */
  void setFilter(CollisionGroup[] newGroups, @Nullable Predicate<? super Body> newFilter) {
    groups = newGroups;
    filter = newFilter;
  }

  /** Admits all, and lets go of the game's objects. */
  void clearFilter() {
    setFilter(ALL_GROUPS, null);
  }

  int size() {
    return rows.size() + tiles.count();
  }

  /**
   * One of the fixtures that were found. Its owner is the row of its body. A circle is made from
   * the tables alone, and is valid only until the next call.
   */
  Fixture get(int index) {
    if (index >= rows.size()) {
      return tiles.get(index - rows.size());
    }
    int fixture = rows.get(index);
    if (!fixtures.isCircle(fixture) || fixtures.isOneWay(fixture)) {
      return fixtures.shape(fixture);
    }
    if (circle == null) {
      circle = new Fixture(fixtures.shape(fixture).hull);
    }
    circle.owner = fixtures.owner(fixture);
    circle.sensor = fixtures.isSensor(fixture);
    circle.setCircle(
        bodies.x[circle.owner] + fixtures.offsets.middleX(fixture),
        bodies.y[circle.owner] + fixtures.offsets.middleY(fixture),
        fixtures.radius(fixture));
    return circle;
  }

  /** Finds the fixtures whose bounds meet the area. */
  void find(Aabb area) {
    find(area, true, 0, 0);
  }

  /**
   * As {@link #find(Aabb)}. Given a direction, it may leave out what does not touch the line with
   * that direction through the area's middle.
   */
  void find(Aabb area, boolean withTiles, double dirX, double dirY) {
    rows.clear();
    tiles.clear();
    broadPhase.find(area, rows);
    int kept = 0;
    for (int i = 0; i < rows.size(); i++) {
      int fixture = rows.get(i);
      if (fixtures.bounds.isWithin(fixture, area, 0)
          && fixtures.bounds.touchesLine(fixture, area.middleX(), area.middleY(), dirX, dirY)
          && accepts(fixtures.owner(fixture))) {
        rows.set(kept++, fixture);
      }
    }
    rows.truncate(kept);
    for (int i = 0; withTiles && i < broadPhase.terrains.size(); i++) {
      TerrainBody terrain = broadPhase.terrains.get(i);
      if (accepts(terrain.body)) {
        tiles.findOnLine(terrain, area, dirX, dirY);
      }
    }
  }

  private boolean accepts(int body) {
    return isInGroups(bodies.group[body])
        && bodies.isAlive(body)
        && (filter == null || filter.test(bodies.state(body).handle));
  }

  private boolean isInGroups(CollisionGroup group) {
    for (CollisionGroup wanted : groups) {
      if (wanted.name().equals(group.name())) {
        return true;
      }
    }
    return groups.length == 0;
  }
}
