package dev.inlay.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each piece, the others that are near it. A link is known by its piece and its number among
 * that piece's links, which holds until one of those is removed. Each piece's links are one block
 * of a shared array. A tile has none of its own.
 */
final class Links {
  private static final int SMALLEST_BLOCK = 8;

  // The low bits of an entry. The rest is the other piece.
  private static final int SOLID = 1;
  private static final int IGNORED = 2;
  private static final int FIRST = 4;
  private static final int TO_SCENERY = 8;
  private static final int FLAG_BITS = 4;

  /** The number at the other end, where that is a tile. */
  private static final int NO_MIRROR = -1;

  private final Rigids rigids;
  private final Pieces pieces;
  private final List<IntList> spareBlocks = new ArrayList<>();
  private final List<Pair> sparePairs = new ArrayList<>();
  private final IntList ignored = new IntList();

  // By piece.
  private int[] starts = {};
  private int[] counts = {};

  /** How many of its links lead to a tile, or to a body that is not active. */
  private int[] sceneryCounts = {};

  private int[] sizes = {};

  // By place in a block.
  private int[] entries = {};
  private int[] mirrors = {};
  private @Nullable Pair[] pairs = {};
  private int end;

  Links(Rigids rigids, Pieces pieces) {
    this.rigids = rigids;
    this.pieces = pieces;
  }

  /** Makes room for the pieces that there are now. */
  void reserve() {
    starts = Arrays.copyOf(starts, pieces.capacity());
    counts = Arrays.copyOf(counts, pieces.capacity());
    sceneryCounts = Arrays.copyOf(sceneryCounts, pieces.capacity());
    sizes = Arrays.copyOf(sizes, pieces.capacity());
  }

  /** Gives a piece its block now, so that blocks lie in the order in which a step reads them. */
  void welcome(int piece) {
    if (sizes[piece] == 0) {
      enlarge(piece);
    }
  }

  int count(int piece) {
    return counts[piece];
  }

  /** False promises that each link leads to a body that the solver moves, as in an open crowd. */
  boolean mayReachImmovable(int piece) {
    return sceneryCounts[piece] > 0 || rigids.somePaused;
  }

  int other(int piece, int link) {
    return entries[starts[piece] + link] >>> FLAG_BITS;
  }

  /** Whether the two push each other, and do not merely report an overlap. */
  boolean isSolid(int piece, int link) {
    return (entries[starts[piece] + link] & SOLID) != 0;
  }

  /** Whether the link is solid, and no handler has cancelled it in this step. */
  boolean blocks(int piece, int link) {
    return (entries[starts[piece] + link] & (SOLID | IGNORED)) == SOLID;
  }

  /** Whether the link blocks, and leads to something that the solver cannot move. */
  boolean isObstacle(int piece, int link) {
    return blocks(piece, link) && !rigids.isMobile(pieces.owner(other(piece, link)));
  }

  /** Whether this piece was named first when the two were linked. */
  boolean isFirst(int piece, int link) {
    return (entries[starts[piece] + link] & FIRST) != 0;
  }

  /** The link's number at its other end. */
  int mirror(int piece, int link) {
    return mirrors[starts[piece] + link];
  }

  boolean areLinked(int one, int another) {
    int fewer = counts[one] < counts[another] ? one : another;
    int wanted = fewer == one ? another : one;
    for (int link = 0; link < counts[fewer]; link++) {
      if (other(fewer, link) == wanted) {
        return true;
      }
    }
    return false;
  }

  void add(int first, int second, boolean solid) {
    int link = counts[first];
    append(first, entryFor(second, solid) | FIRST, counts[second]);
    append(second, entryFor(first, solid), link);
  }

  void addTile(int piece, int tile, boolean solid) {
    append(piece, entryFor(tile, solid) | FIRST | TO_SCENERY, NO_MIRROR);
  }

  void setSolid(int piece, int link, boolean solid) {
    mark(piece, link, SOLID, solid);
  }

  /** Removes a link from both ends. At each, the last link takes over its number. */
  void remove(int piece, int link) {
    Pair pair = pairs[starts[piece] + link];
    if (pair != null) {
      sparePairs.add(pair);
    }
    if (mirror(piece, link) != NO_MIRROR) {
      removeEnd(other(piece, link), mirror(piece, link));
    }
    removeEnd(piece, link);
  }

  /** Keeps the link from blocking, until {@link #heedAll}. */
  void ignore(int piece, int link) {
    mark(piece, link, IGNORED, true);
    ignored.add(link);
    ignored.add(piece);
  }

  /** Must come before any link is removed. */
  void heedAll() {
    while (!ignored.isEmpty()) {
      int piece = ignored.removeLast();
      mark(piece, ignored.removeLast(), IGNORED, false);
    }
  }

  /** The link's pair, which the first call makes. */
  Pair pair(int piece, int link) {
    Pair pair = pairs[starts[piece] + link];
    if (pair == null) {
      pair = sparePairs.isEmpty() ? new Pair() : sparePairs.remove(sparePairs.size() - 1);
      int other = other(piece, link);
      pair.a = isFirst(piece, link) ? piece : other;
      pair.b = isFirst(piece, link) ? other : piece;
      pair.points = 0;

      pairs[starts[piece] + link] = pair;
      if (mirror(piece, link) != NO_MIRROR) {
        pairs[starts[other] + mirror(piece, link)] = pair;
      }
    }
    return pair;
  }

  private int entryFor(int other, boolean solid) {
    boolean active = rigids.is(pieces.owner(other), State.ACTIVE);
    return (other << FLAG_BITS) | (solid ? SOLID : 0) | (active ? 0 : TO_SCENERY);
  }

  private void mark(int piece, int link, int flag, boolean on) {
    markEnd(starts[piece] + link, flag, on);
    if (mirror(piece, link) != NO_MIRROR) {
      markEnd(starts[other(piece, link)] + mirror(piece, link), flag, on);
    }
  }

  private void markEnd(int at, int flag, boolean on) {
    entries[at] = on ? entries[at] | flag : entries[at] & ~flag;
  }

  private void append(int piece, int entry, int mirror) {
    if (counts[piece] == sizes[piece]) {
      enlarge(piece);
    }
    int at = starts[piece] + counts[piece]++;
    entries[at] = entry;
    sceneryCounts[piece] += (entry & TO_SCENERY) / TO_SCENERY;
    mirrors[at] = mirror;
  }

  private void removeEnd(int piece, int link) {
    int at = starts[piece] + link;
    int last = starts[piece] + --counts[piece];
    sceneryCounts[piece] -= (entries[at] & TO_SCENERY) / TO_SCENERY;
    entries[at] = entries[last];
    mirrors[at] = mirrors[last];
    pairs[at] = pairs[last];
    pairs[last] = null;
    if (at != last && mirrors[at] != NO_MIRROR) {
      mirrors[starts[other(piece, link)] + mirrors[at]] = link;
    }
  }

  private void enlarge(int piece) {
    int from = starts[piece];
    int count = counts[piece];
    int size = Math.max(SMALLEST_BLOCK, 2 * count);
    int to = takeBlock(size);
    if (count > 0) {
      System.arraycopy(entries, from, entries, to, count);
      System.arraycopy(mirrors, from, mirrors, to, count);
      System.arraycopy(pairs, from, pairs, to, count);
      Arrays.fill(pairs, from, from + count, null);
      spareBlocks(count).add(from);
    }
    starts[piece] = to;
    sizes[piece] = size;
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
      pairs = Arrays.copyOf(pairs, 2 * end);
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
