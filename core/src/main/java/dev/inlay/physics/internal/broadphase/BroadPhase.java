package dev.inlay.physics.internal.broadphase;

import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.storage.AabbArray;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import dev.inlay.physics.internal.storage.TerrainBody;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pairs every two fixtures whose ranges meet and that matter to each other. A range is roomier than
 * its fixture, so a fixture that rests or creeps causes no search, of the grid or of tiles.
 */
public final class BroadPhase {
  /** How far beyond a fixture's path its pairs are always known. */
  public static final double REACH = 1.5;

  private static final double ROOM = 2;
  private static final double MOST_ROOM_AHEAD = 12;

  /** The epoch of a fixture that is in neither grid. */
  private static final int UNFILED = 0;

  public final List<TerrainBody> terrains = new ArrayList<>();

  /** Each holds wherever its fixture may get to before its pairs are looked for again. */
  public final AabbArray ranges = new AabbArray();

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final SpatialHash grid = new SpatialHash(ranges);

  /**
   * Fixtures that neither push nor listen. Kept apart, a swarm of them costs no search of itself.
   */
  private final SpatialHash quietGrid = new SpatialHash(ranges);

  private final TileCursor tiles;
  private final IntList found = new IntList();
  private final Aabb needed = new Aabb();
  private final Aabb range = new Aabb();

  // By fixture: the epoch in which it last looked its tiles up, and which grid it is in.
  private int[] epochs = {};
  private boolean[] quiet = {};
  private long[] stamps = {};

  private int terrainEpoch = UNFILED + 1;
  private long lookUp;

  public BroadPhase(BodyTable bodies, FixtureTable fixtures, PairCache pairs) {
    this.bodies = bodies;
    this.fixtures = fixtures;
    this.pairs = pairs;
    tiles = new TileCursor(bodies);
  }

  /** Makes every fixture look its tiles up again. */
  public void terrainChanged() {
    terrainEpoch = terrainEpoch == Integer.MAX_VALUE ? UNFILED + 1 : terrainEpoch + 1;
  }

  /** Takes in the cells that have been edited. */
  public void checkTerrains() {
    for (int i = 0; i < terrains.size(); i++) {
      TerrainBody map = terrains.get(i);
      if (map.revision != map.terrain.revision()) {
        map.revision = map.terrain.revision();
        terrainChanged();
      }
    }
  }

  /** Forgets a body's terrain. */
  public void removeTerrain(int body) {
    terrains.removeIf(map -> map.body == body);
    terrainChanged();
  }

  /** A number that changes with each call of {@link #terrainChanged}. */
  public int terrainEpoch() {
    return terrainEpoch;
  }

  /** Wakes the bodies that are paired with this one. For a terrain, it wakes all bodies. */
  public void wakeNeighbours(int body) {
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      wakeAll();
    }
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        if (pairs.isSolid(fixture, pair)) {
          bodies.disturb(fixtures.owner(pairs.other(fixture, pair)));
        }
      }
    }
  }

  /** Wakes every simulated body that has been through a step. */
  public void wakeAll() {
    for (int body = 0; body < bodies.end(); body++) {
      if (!bodies.is(body, BodyFlags.REMOVED)) {
        bodies.disturb(body);
      }
    }
  }

  /** Makes room for the fixtures that there are now. */
  public void reserve() {
    if (epochs.length < fixtures.capacity()) {
      epochs = Arrays.copyOf(epochs, fixtures.capacity());
      quiet = Arrays.copyOf(quiet, fixtures.capacity());
      stamps = Arrays.copyOf(stamps, fixtures.capacity());
      ranges.grow(fixtures.capacity());
      pairs.reserve();
    }
  }

  /** Sees that the pairs cover a move, and drops those left behind. No solver may be running. */
  public void refit(int body, double dx, double dy, double margin) {
    if (!bodies.is(body, BodyFlags.COLLIDES)) {
      return;
    }
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      fixtures.bounds.readSwept(fixture, dx, dy, REACH + margin, needed);
      boolean loose = ranges.longerSide(fixture) > needed.longerSide() + 2 * MOST_ROOM_AHEAD;
      if (epochs[fixture] == UNFILED || loose || !ranges.holds(fixture, needed)) {
        range.setSwept(needed, roomAhead(dx), roomAhead(dy), ROOM);
        ranges.set(fixture, range);
        dropDistant(fixture);
        findFixtures(fixture);
        findTiles(fixture, true);
      } else if (epochs[fixture] != terrainEpoch) {
        ranges.read(fixture, range);
        findTiles(fixture, true);
      }
    }
  }

  /** Sees that the pairs cover a move. It only appends, so a solver may call it from any loop. */
  public void cover(int body, double dx, double dy, double margin) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      fixtures.bounds.readSwept(fixture, dx, dy, REACH + margin, needed);
      if (!ranges.holds(fixture, needed) && bodies.is(body, BodyFlags.COLLIDES)) {
        needed.setSwept(needed, 0, 0, ROOM);
        ranges.read(fixture, range);
        range.include(needed);
        ranges.set(fixture, range);
        findFixtures(fixture);
        findTiles(fixture, false);
      }
    }
  }

  /** Adds each fixture of a body whose range meets the area to the list. */
  public void find(Aabb area, IntList result) {
    grid.find(area, result);
    quietGrid.find(area, result);
  }

  /** Takes the body's fixtures out, until its next refit. */
  public void remove(int body) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      while (pairs.count(fixture) > 0) {
        drop(fixture, pairs.count(fixture) - 1);
      }
      (quiet[fixture] ? quietGrid : grid).remove(fixture);
      epochs[fixture] = UNFILED;
    }
  }

  private static double roomAhead(double move) {
    return Math.max(-MOST_ROOM_AHEAD, Math.min(MOST_ROOM_AHEAD, 3 * move));
  }

  private void dropDistant(int fixture) {
    for (int pair = pairs.count(fixture) - 1; pair >= 0; pair--) {
      int other = pairs.other(fixture, pair);
      if (!fixtures.isTile(other) && !ranges.isWithin(fixture, other, 0)) {
        pairs.remove(fixture, pair);
      }
    }
  }

  private void findFixtures(int fixture) {
    int body = fixtures.owner(fixture);
    boolean listens = bodies.is(body, BodyFlags.LISTENS);
    if (epochs[fixture] == UNFILED) {
      quiet[fixture] = !listens && !pushes(fixture);
      pairs.initialize(fixture);
    }
    (quiet[fixture] ? quietGrid : grid).put(fixture);
    grid.find(range, found);
    if (listens) {
      quietGrid.find(range, found);
    }
    // Stamping the present partners first makes each test for a duplicate a single read.
    long stamp = ++lookUp;
    for (int pair = 0; pair < pairs.count(fixture); pair++) {
      int other = pairs.other(fixture, pair);
      if (!fixtures.isTile(other)) {
        stamps[other] = stamp;
      }
    }
    for (int i = 0; i < found.size(); i++) {
      int other = found.get(i);
      if (stamps[other] == stamp) {
        continue;
      }
      boolean solid = pushes(fixture) && pushes(other);
      if (matter(body, fixtures.owner(other), solid)) {
        boolean fixed = bodies.is(body, BodyFlags.FIXED);
        pairs.add(fixed ? other : fixture, fixed ? fixture : other, solid);
      }
    }
    found.clear();
  }

  private void findTiles(int fixture, boolean dropMissing) {
    for (int i = 0; i < terrains.size(); i++) {
      int terrain = terrains.get(i).body;
      if (matter(fixtures.owner(fixture), terrain, isPushedBy(fixture, terrain))) {
        tiles.find(terrains.get(i), range);
      }
    }
    boolean edited = epochs[fixture] != terrainEpoch && epochs[fixture] != UNFILED;
    lookUp++;
    int known = pairs.count(fixture);
    for (int i = 0; i < tiles.count(); i++) {
      pairWithTile(fixture, known, tiles.get(i), edited);
    }
    tiles.clear();
    for (int pair = known - 1; dropMissing && pair >= 0; pair--) {
      int other = pairs.other(fixture, pair);
      if (fixtures.isTile(other) && fixtures.shape(other).lookUp != lookUp) {
        wakeIfNear(fixture, pair, edited);
        drop(fixture, pair);
      }
    }
    if (dropMissing) {
      epochs[fixture] = terrainEpoch;
    }
  }

  private void pairWithTile(int fixture, int known, Fixture tile, boolean edited) {
    boolean solid = isPushedBy(fixture, tile.owner);
    for (int pair = 0; pair < known; pair++) {
      int other = pairs.other(fixture, pair);
      if (fixtures.isTile(other) && fixtures.shape(other).isSameTileAs(tile)) {
        fixtures.renewTile(other, tile);
        fixtures.shape(other).lookUp = lookUp;
        pairs.setSolid(fixture, pair, solid);
        return;
      }
    }
    int added = fixtures.addTile(tile);
    fixtures.shape(added).lookUp = lookUp;
    pairs.addTile(fixture, added, solid);
    wakeIfNear(fixture, pairs.count(fixture) - 1, edited);
  }

  private void wakeIfNear(int fixture, int pair, boolean edited) {
    if (edited
        && pairs.isSolid(fixture, pair)
        && fixtures.bounds.isWithin(fixture, pairs.other(fixture, pair), REACH)) {
      bodies.disturb(fixtures.owner(fixture));
    }
  }

  /** Overlaps that push nothing are looked for only if somebody listens. */
  private boolean matter(int body, int other, boolean solid) {
    return body != other
        && !(bodies.is(body, BodyFlags.FIXED) && bodies.is(other, BodyFlags.FIXED))
        && (solid || bodies.is(body, BodyFlags.LISTENS) || bodies.is(other, BodyFlags.LISTENS))
        && bodies.group[body].canCollideWith(bodies.group[other])
        && !isWornBy(body, other)
        && !isWornBy(other, body)
        && !(solid && areJointed(body, other));
  }

  /**
   * A fixed child goes wherever it pushes its active ancestor, so it would push for ever, and a hit
   * box must not hit its wielder.
   */
  private boolean isWornBy(int part, int wearer) {
    return !bodies.is(part, BodyFlags.ACTIVE)
        && bodies.is(wearer, BodyFlags.ACTIVE)
        && bodies.is(part, BodyFlags.HAS_PARENT)
        && bodies.poses.hierarchy().descendsFrom(bodies.poseRow[part], bodies.poseRow[wearer]);
  }

  private boolean areJointed(int body, int other) {
    // The two lists agree, and the ground's may be long.
    return bodies.is(body, BodyFlags.ACTIVE)
        ? bodies.state(body).isJointedTo(bodies, other)
        : bodies.state(other).isJointedTo(bodies, body);
  }

  private boolean pushes(int fixture) {
    return !fixtures.isSensor(fixture) && !bodies.is(fixtures.owner(fixture), BodyFlags.PASSIVE);
  }

  private boolean isPushedBy(int fixture, int terrain) {
    return pushes(fixture) && !bodies.is(terrain, BodyFlags.PASSIVE);
  }

  private void drop(int fixture, int pair) {
    int other = pairs.other(fixture, pair);
    pairs.remove(fixture, pair);
    if (fixtures.isTile(other)) {
      fixtures.remove(other);
    }
  }
}
