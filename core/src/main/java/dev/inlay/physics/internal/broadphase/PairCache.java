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
  private static final int TO_SCENERY = 8;
  private static final int FLAG_BITS = 4;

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

  /** How many of its pairs lead to a tile, or to a body that is not active. */
  private int[] sceneryCounts = {};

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
    sceneryCounts = Arrays.copyOf(sceneryCounts, fixtures.capacity());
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
    return sceneryCounts[fixture] > 0 || bodies.somePaused;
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

  public boolean arePaired(int one, int another) {
    int fewer = counts[one] < counts[another] ? one : another;
    int wanted = fewer == one ? another : one;
    for (int pair = 0; pair < counts[fewer]; pair++) {
      if (other(fewer, pair) == wanted) {
        return true;
      }
    }
    return false;
  }

  public void add(int first, int second, boolean solid) {
    int pair = counts[first];
    append(first, entryFor(second, solid) | FIRST, counts[second]);
    append(second, entryFor(first, solid), pair);
  }

  public void addTile(int fixture, int tile, boolean solid) {
    append(fixture, entryFor(tile, solid) | FIRST | TO_SCENERY, NO_MIRROR);
  }

  public void setSolid(int fixture, int pair, boolean solid) {
    mark(fixture, pair, SOLID, solid);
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

  /** Keeps the pair from blocking, until {@link #heedAll}. */
  public void ignore(int fixture, int pair) {
    mark(fixture, pair, IGNORED, true);
    ignored.add(pair);
    ignored.add(fixture);
  }

  /** Must come before any pair is removed. */
  public void restoreIgnored() {
    while (!ignored.isEmpty()) {
      int fixture = ignored.removeLast();
      mark(fixture, ignored.removeLast(), IGNORED, false);
    }
  }

  /** The pair's pair, which the first call makes. */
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

  private int entryFor(int other, boolean solid) {
    boolean active = bodies.is(fixtures.owner(other), BodyFlags.ACTIVE);
    return (other << FLAG_BITS) | (solid ? SOLID : 0) | (active ? 0 : TO_SCENERY);
  }

  private void mark(int fixture, int pair, int flag, boolean on) {
    markEnd(starts[fixture] + pair, flag, on);
    if (mirror(fixture, pair) != NO_MIRROR) {
      markEnd(starts[other(fixture, pair)] + mirror(fixture, pair), flag, on);
    }
  }

  private void markEnd(int at, int flag, boolean on) {
    entries[at] = on ? entries[at] | flag : entries[at] & ~flag;
  }

  private void append(int fixture, int entry, int mirror) {
    if (counts[fixture] == sizes[fixture]) {
      enlarge(fixture);
    }
    int at = starts[fixture] + counts[fixture]++;
    entries[at] = entry;
    sceneryCounts[fixture] += (entry & TO_SCENERY) / TO_SCENERY;
    mirrors[at] = mirror;
  }

  private void removeEnd(int fixture, int pair) {
    int at = starts[fixture] + pair;
    int last = starts[fixture] + --counts[fixture];
    sceneryCounts[fixture] -= (entries[at] & TO_SCENERY) / TO_SCENERY;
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
