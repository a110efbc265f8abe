package dev.inlay.physics;

import dev.inlay.ecs.internal.PoseRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a pair for every two pieces whose ranges meet and that matter to each other. A range is
 * roomier than its piece, so a piece that rests or creeps causes no search, of the grid or of
 * tiles.
 */
final class BroadPhase {
  /** How far beyond a piece's path its pairs are always known. */
  static final double REACH = 1.5;

  private static final double ROOM = 2;
  private static final double MOST_ROOM_AHEAD = 12;

  final List<Rigid> terrains = new ArrayList<>();
  private final Grid grid = new Grid();

  /** Pieces that neither push nor listen. Kept apart, a swarm of them costs no search of itself. */
  private final Grid quietGrid = new Grid();

  private final TileCursor tiles = new TileCursor();
  private final List<Piece> found = new ArrayList<>();
  private final List<Pair> spare = new ArrayList<>();
  private final Box needed = new Box();
  private int terrainEpoch;
  private long lookUp;

  /** Makes every piece look its tiles up again. */
  void terrainChanged() {
    terrainEpoch++;
  }

  /** Sees that the pairs cover a move, and drops those left behind. No solver may be running. */
  void refit(Rigid rigid, double dx, double dy, double margin) {
    for (Piece piece : rigid.pieces) {
      needed.setSwept(piece, dx, dy, REACH + margin);
      boolean loose = piece.range.longerSide() > needed.longerSide() + 2 * MOST_ROOM_AHEAD;
      if (piece.level == null || loose || !piece.range.holds(needed)) {
        piece.range.setSwept(needed, roomAhead(dx), roomAhead(dy), ROOM);
        dropDistant(piece);
        findPairs(piece);
        findTiles(piece, true);
      } else if (piece.terrainEpoch != terrainEpoch) {
        findTiles(piece, true);
      }
    }
  }

  /** Sees that the pairs cover a move. It only appends, so a solver may call it from any loop. */
  void cover(Rigid rigid, double dx, double dy, double margin) {
    for (Piece piece : rigid.pieces) {
      needed.setSwept(piece, dx, dy, REACH + margin);
      if (rigid.collides && !piece.range.holds(needed)) {
        needed.setSwept(needed, 0, 0, ROOM);
        piece.range.include(needed);
        findPairs(piece);
        findTiles(piece, false);
      }
    }
  }

  /** Adds each piece of a body whose range meets the area to the list. */
  void find(Box area, List<Piece> pieces) {
    grid.find(area, pieces);
    quietGrid.find(area, pieces);
  }

  /** Takes the rigid's pieces out, until its next refit. */
  void remove(Rigid rigid) {
    for (Piece piece : rigid.pieces) {
      while (piece.pairCount > 0) {
        drop(piece.pairs[piece.pairCount - 1]);
      }
      (piece.quiet ? quietGrid : grid).remove(piece);
    }
  }

  private static double roomAhead(double move) {
    return Math.max(-MOST_ROOM_AHEAD, Math.min(MOST_ROOM_AHEAD, 3 * move));
  }

  private void dropDistant(Piece piece) {
    for (int i = piece.pairCount - 1; i >= 0; i--) {
      Pair pair = piece.pairs[i];
      if (!pair.withTile && !pair.a.range.meets(pair.b.range)) {
        drop(pair);
      }
    }
  }

  private void findPairs(Piece piece) {
    Rigid rigid = piece.rigid();
    if (piece.level == null) {
      piece.quiet = !rigid.listens && (piece.sensor || rigid.type == BodyType.PASSIVE);
    }
    (piece.quiet ? quietGrid : grid).put(piece);
    grid.find(piece.range, found);
    if (rigid.listens) {
      quietGrid.find(piece.range, found);
    }
    for (int i = 0; i < found.size(); i++) {
      Piece other = found.get(i);
      if (matter(piece, other.rigid(), other.sensor) && !arePaired(piece, other)) {
        boolean fixed = rigid.type == BodyType.FIXED;
        Pair pair = fixed ? add(other, piece, false) : add(piece, other, false);
        pair.indexInB = pair.b.attach(pair);
      }
    }
    found.clear();
  }

  private void findTiles(Piece piece, boolean dropMissing) {
    for (int i = 0; i < terrains.size(); i++) {
      if (matter(piece, terrains.get(i), false)) {
        tiles.find(terrains.get(i), piece.range);
      }
    }
    boolean edited = piece.terrainEpoch != terrainEpoch;
    lookUp++;
    int known = piece.pairCount;
    for (int i = 0; i < tiles.found.size(); i++) {
      Piece tile = tiles.found.get(i);
      Pair pair = findTilePair(piece, known, tile);
      if (pair == null) {
        pair = add(piece, tile, true);
        wakeIfNear(pair, edited && piece.terrainEpoch >= 0);
      } else {
        pair.b.setPlaced(tile, 1, 0, 0, 0);
        pair.solid = arePushing(piece, tile.rigid(), false);
        tiles.recycle(tile);
      }
      pair.lookUp = lookUp;
    }
    tiles.found.clear();
    for (int i = known - 1; dropMissing && i >= 0; i--) {
      if (piece.pairs[i].withTile && piece.pairs[i].lookUp != lookUp) {
        wakeIfNear(piece.pairs[i], edited);
        drop(piece.pairs[i]);
      }
    }
    if (dropMissing) {
      piece.terrainEpoch = terrainEpoch;
    }
  }

  private static void wakeIfNear(Pair pair, boolean edited) {
    if (edited && pair.solid && pair.a.isWithin(pair.b, REACH)) {
      pair.a.rigid().disturb();
    }
  }

  private @Nullable Pair findTilePair(Piece piece, int known, Piece tile) {
    for (int i = 0; i < known; i++) {
      Pair pair = piece.pairs[i];
      Piece old = pair.b;
      boolean sameCell = pair.withTile && old.cellX == tile.cellX && old.cellY == tile.cellY;
      if (sameCell && old.hull == tile.hull && old.owner == tile.owner) {
        return pair;
      }
    }
    return null;
  }

  /** Overlaps that push nothing are looked for only if somebody listens. */
  private static boolean matter(Piece piece, Rigid other, boolean otherIsSensor) {
    Rigid rigid = piece.rigid();
    return rigid != other
        && (rigid.type != BodyType.FIXED || other.type != BodyType.FIXED)
        && (rigid.listens || other.listens || arePushing(piece, other, otherIsSensor))
        && rigid.group.canCollideWith(other.group)
        && !isWornBy(rigid, other)
        && !isWornBy(other, rigid);
  }

  /** A fixed child goes wherever it pushes its active ancestor, so it would push for ever. */
  private static boolean isWornBy(Rigid part, Rigid wearer) {
    return part.type == BodyType.FIXED
        && wearer.type == BodyType.ACTIVE
        && PoseRow.of(part.entity.transform()).descendsFrom(PoseRow.of(wearer.entity.transform()));
  }

  private static boolean arePushing(Piece piece, Rigid other, boolean otherIsSensor) {
    return !piece.sensor
        && !otherIsSensor
        && piece.rigid().type != BodyType.PASSIVE
        && other.type != BodyType.PASSIVE;
  }

  private static boolean arePaired(Piece one, Piece another) {
    Piece fewer = one.pairCount < another.pairCount ? one : another;
    Piece wanted = fewer == one ? another : one;
    for (int i = 0; i < fewer.pairCount; i++) {
      if (fewer.pairs[i].other(fewer) == wanted) {
        return true;
      }
    }
    return false;
  }

  private Pair add(Piece a, Piece b, boolean withTile) {
    Pair pair = spare.isEmpty() ? new Pair(a, b) : spare.remove(spare.size() - 1);
    pair.a = a;
    pair.b = b;
    pair.withTile = withTile;
    pair.solid = arePushing(a, b.rigid(), b.sensor);
    pair.points = 0;
    pair.visitedInStep = 0;
    pair.ignoredInStep = 0;
    pair.indexInA = a.attach(pair);
    return pair;
  }

  private void drop(Pair pair) {
    pair.a.detach(pair.indexInA);
    if (pair.withTile) {
      tiles.recycle(pair.b);
    } else {
      pair.b.detach(pair.indexInB);
    }
    spare.add(pair);
  }
}
