package dev.inlay.physics.internal.broadphase;

import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each fixture, the others that are near it. A pair is known by its fixture and its number
 * among that fixture's pairs, which holds until one of those is removed. Each fixture's pairs are
 * one block of a shared array. A tile has none of its own.
 */
public final class PairCache {
  private static final int SMALLEST_BLOCK = 8;

  // The low bits of an entry. The rest is the other fixture.
  private static final int SOLID = 1;
  private static final int IGNORED = 2;
  private static final int FIRST = 4;
  private static final int TO_OBSTACLE = 8;
  private static final int MARKED = 16;
  private static final int FLAG_BITS = 5;

  /** The number at the other end, where that is a tile. */
  private static final int NO_MIRROR = -1;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final List<IntList> spareBlocks = new ArrayList<>();
  private final List<CachedContact> sparePairs = new ArrayList<>();
  private final IntList ignored = new IntList();

  // By fixture.
  private int[] starts = {};
  private int[] counts = {};

  /** How many of its pairs lead to a tile, or to a solid body that it cannot push. */
  private int[] obstacleCounts = {};

  private int[] sizes = {};

  // By place in a block.
  private int[] entries = {};
  private int[] mirrors = {};
  private @Nullable CachedContact[] cachedContacts = {};
  private int end;

  public PairCache(BodyTable bodies, FixtureTable fixtures) {
    this.bodies = bodies;
    this.fixtures = fixtures;
  }

  /** Makes room for the fixtures that there are now. */
  public void reserve() {
    starts = Arrays.copyOf(starts, fixtures.capacity());
    counts = Arrays.copyOf(counts, fixtures.capacity());
    obstacleCounts = Arrays.copyOf(obstacleCounts, fixtures.capacity());
    sizes = Arrays.copyOf(sizes, fixtures.capacity());
  }

  /** Gives a fixture its block now, so that blocks lie in the order in which a step reads them. */
  public void initialize(int fixture) {
    if (sizes[fixture] == 0) {
      enlarge(fixture);
    }
  }

  public int count(int fixture) {
    return counts[fixture];
  }

  /** False promises that each pair leads to a body that the solver moves, as in an open crowd. */
  public boolean mayReachImmovable(int fixture) {
    return obstacleCounts[fixture] > 0 || bodies.somePaused;
  }

  public int other(int fixture, int pair) {
    return entries[starts[fixture] + pair] >>> FLAG_BITS;
  }

  /** Whether the two push each other, and do not merely report an overlap. */
  public boolean isSolid(int fixture, int pair) {
    return (entries[starts[fixture] + pair] & SOLID) != 0;
  }

  /** Whether the pair is solid, and no handler has cancelled it in this step. */
  public boolean blocks(int fixture, int pair) {
    return (entries[starts[fixture] + pair] & (SOLID | IGNORED)) == SOLID;
  }

  /** Whether the pair blocks, and leads to something that the solver cannot move. */
  public boolean isObstacle(int fixture, int pair) {
    return blocks(fixture, pair) && !bodies.isMobile(fixtures.owner(other(fixture, pair)));
  }

  /** Whether this fixture was named first when the two were paired. */
  public boolean isFirst(int fixture, int pair) {
    return (entries[starts[fixture] + pair] & FIRST) != 0;
  }

  /** The pair's number at its other end. */
  public int mirror(int fixture, int pair) {
    return mirrors[starts[fixture] + pair];
  }

  /**
   * Whether the pair blocks, and the arcade solver keeps the two apart by sweeping and not by
   * pushing: the other body is immovable, or one of the two is unpushable.
   */
  public boolean stopsSweep(int fixture, int pair) {
    int entry = entries[starts[fixture] + pair];
    return (entry & (SOLID | IGNORED)) == SOLID
        && ((entry & TO_OBSTACLE) != 0
            || (bodies.somePaused && !bodies.isMobile(fixtures.owner(entry >>> FLAG_BITS))));
  }

  /** Whether the pair blocks, and the arcade solver keeps the two apart by pushing both. */
  public boolean pushes(int fixture, int pair) {
    int entry = entries[starts[fixture] + pair];
    return (entry & (SOLID | IGNORED | TO_OBSTACLE)) == SOLID
        && (!bodies.somePaused || bodies.isMobile(fixtures.owner(entry >>> FLAG_BITS)));
  }

  /** False promises that no pair of any of the body's fixtures stops a sweep. */
  public boolean hasObstacles(int body) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      if (mayReachImmovable(fixture)) {
        return true;
      }
    }
    return false;
  }

  /** Sets a mark at this end of the pair, for a solver's own use. */
  public void mark(int fixture, int pair) {
    entries[starts[fixture] + pair] |= MARKED;
  }

  /** Clears the marks at the fixture's end of all its pairs. */
  public void clearMarks(int fixture) {
    for (int at = starts[fixture], stop = at + counts[fixture]; at < stop; at++) {
      entries[at] &= ~MARKED;
    }
  }

  /** Whether either end of a pair of two bodies is marked. */
  public boolean isMarked(int fixture, int pair) {
    int otherEnd = starts[other(fixture, pair)] + mirror(fixture, pair);
    return ((entries[starts[fixture] + pair] | entries[otherEnd]) & MARKED) != 0;
  }

  public void add(int first, int second, boolean solid) {
    int pair = counts[first];
    append(first, entryFor(first, second, solid) | FIRST, counts[second]);
    append(second, entryFor(second, first, solid), pair);
  }

  public void addTile(int fixture, int tile, boolean solid) {
    append(fixture, entryFor(fixture, tile, solid) | FIRST | TO_OBSTACLE, NO_MIRROR);
  }

  public void setSolid(int fixture, int pair, boolean solid) {
    setFlag(fixture, pair, SOLID, solid);
  }

  /** Removes a pair from both ends. At each, the last pair takes over its number. */
  public void remove(int fixture, int pair) {
    CachedContact cached = cachedContacts[starts[fixture] + pair];
    if (cached != null) {
      sparePairs.add(cached);
    }
    if (mirror(fixture, pair) != NO_MIRROR) {
      removeEnd(other(fixture, pair), mirror(fixture, pair));
    }
    removeEnd(fixture, pair);
  }

  /** Keeps the pair from blocking, until {@link #restoreIgnored}. */
  public void ignore(int fixture, int pair) {
    setFlag(fixture, pair, IGNORED, true);
    ignored.add(pair);
    ignored.add(fixture);
  }

  /** Must come before any pair is removed. */
  public void restoreIgnored() {
    while (!ignored.isEmpty()) {
      int fixture = ignored.removeLast();
      setFlag(fixture, ignored.removeLast(), IGNORED, false);
    }
  }

  /** What the rigid solver keeps of the pair between steps, which the first call makes. */
  public CachedContact cached(int fixture, int pair) {
    CachedContact cached = cachedContacts[starts[fixture] + pair];
    if (cached == null) {
      cached =
          sparePairs.isEmpty() ? new CachedContact() : sparePairs.remove(sparePairs.size() - 1);
      int other = other(fixture, pair);
      cached.a = isFirst(fixture, pair) ? fixture : other;
      cached.b = isFirst(fixture, pair) ? other : fixture;
      cached.points = 0;

      cachedContacts[starts[fixture] + pair] = cached;
      if (mirror(fixture, pair) != NO_MIRROR) {
        cachedContacts[starts[other] + mirror(fixture, pair)] = cached;
      }
    }
    return cached;
  }

  private int entryFor(int fixture, int other, boolean solid) {
    boolean pushed =
        bodies.is(fixtures.owner(other), BodyFlags.ACTIVE)
            && !bodies.is(fixtures.owner(other), BodyFlags.UNPUSHABLE)
            && !bodies.is(fixtures.owner(fixture), BodyFlags.UNPUSHABLE);
    return (other << FLAG_BITS) | (solid ? SOLID : 0) | (pushed || !solid ? 0 : TO_OBSTACLE);
  }

  private void setFlag(int fixture, int pair, int flag, boolean on) {
    setFlagAt(starts[fixture] + pair, flag, on);
    if (mirror(fixture, pair) != NO_MIRROR) {
      setFlagAt(starts[other(fixture, pair)] + mirror(fixture, pair), flag, on);
    }
  }

  private void setFlagAt(int at, int flag, boolean on) {
    entries[at] = on ? entries[at] | flag : entries[at] & ~flag;
  }

  private void append(int fixture, int entry, int mirror) {
    if (counts[fixture] == sizes[fixture]) {
      enlarge(fixture);
    }
    int at = starts[fixture] + counts[fixture]++;
    entries[at] = entry;
    obstacleCounts[fixture] += (entry & TO_OBSTACLE) / TO_OBSTACLE;
    mirrors[at] = mirror;
  }

  private void removeEnd(int fixture, int pair) {
    int at = starts[fixture] + pair;
    int last = starts[fixture] + --counts[fixture];
    obstacleCounts[fixture] -= (entries[at] & TO_OBSTACLE) / TO_OBSTACLE;
    entries[at] = entries[last];
    mirrors[at] = mirrors[last];
    cachedContacts[at] = cachedContacts[last];
    cachedContacts[last] = null;
    if (at != last && mirrors[at] != NO_MIRROR) {
      mirrors[starts[other(fixture, pair)] + mirrors[at]] = pair;
    }
  }

  private void enlarge(int fixture) {
    int from = starts[fixture];
    int count = counts[fixture];
    int size = Math.max(SMALLEST_BLOCK, 2 * count);
    int to = takeBlock(size);
    if (count > 0) {
      System.arraycopy(entries, from, entries, to, count);
      System.arraycopy(mirrors, from, mirrors, to, count);
      System.arraycopy(cachedContacts, from, cachedContacts, to, count);
      Arrays.fill(cachedContacts, from, from + count, null);
      spareBlocks(count).add(from);
    }
    starts[fixture] = to;
    sizes[fixture] = size;
  }

  private int takeBlock(int size) {
    IntList spare = spareBlocks(size);
    if (!spare.isEmpty()) {
      return spare.removeLast();
    }
    end += size;
    if (end > entries.length) {
      entries = Arrays.copyOf(entries, 2 * end);
      mirrors = Arrays.copyOf(mirrors, 2 * end);
      cachedContacts = Arrays.copyOf(cachedContacts, 2 * end);
    }
    return end - size;
  }

  private IntList spareBlocks(int size) {
    int rank = Integer.numberOfTrailingZeros(size / SMALLEST_BLOCK);
    while (spareBlocks.size() <= rank) {
      spareBlocks.add(new IntList());
    }
    return spareBlocks.get(rank);
  }
}
