package dev.inlay.physics;

import dev.inlay.ecs.internal.PoseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Links every two pieces whose ranges meet and that matter to each other. A range is roomier than
 * its piece, so a piece that rests or creeps causes no search, of the grid or of tiles.
 */
final class BroadPhase {
  /** How far beyond a piece's path its links are always known. */
  static final double REACH = 1.5;

  private static final double ROOM = 2;
  private static final double MOST_ROOM_AHEAD = 12;

  /** The epoch of a piece that is in neither grid. */
  private static final int UNFILED = 0;

  final List<Rigid> terrains = new ArrayList<>();

  /** Each holds wherever its piece may get to before its links are looked for again. */
  final Boxes ranges = new Boxes();

  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Grid grid = new Grid(ranges);

  /** Pieces that neither push nor listen. Kept apart, a swarm of them costs no search of itself. */
  private final Grid quietGrid = new Grid(ranges);

  private final TileCursor tiles = new TileCursor();
  private final IntList found = new IntList();
  private final Box needed = new Box();
  private final Box range = new Box();

  // By piece: the epoch in which it last looked its tiles up, and which grid it is in.
  private int[] epochs = {};
  private boolean[] quiet = {};

  private int terrainEpoch = UNFILED + 1;
  private long lookUp;

  BroadPhase(Rigids rigids, Pieces pieces, Links links) {
    this.rigids = rigids;
    this.pieces = pieces;
    this.links = links;
  }

  /** Makes every piece look its tiles up again. */
  void terrainChanged() {
    terrainEpoch = terrainEpoch == Integer.MAX_VALUE ? UNFILED + 1 : terrainEpoch + 1;
  }

  /** Makes room for the pieces that there are now. */
  void reserve() {
    if (epochs.length < pieces.capacity()) {
      epochs = Arrays.copyOf(epochs, pieces.capacity());
      quiet = Arrays.copyOf(quiet, pieces.capacity());
      ranges.grow(pieces.capacity());
      links.reserve();
    }
  }

  /** Sees that the links cover a move, and drops those left behind. No solver may be running. */
  void refit(int rigid, double dx, double dy, double margin) {
    if (!rigids.is(rigid, State.COLLIDES)) {
      return;
    }
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      pieces.bounds.readSwept(piece, dx, dy, REACH + margin, needed);
      boolean loose = ranges.longerSide(piece) > needed.longerSide() + 2 * MOST_ROOM_AHEAD;
      if (epochs[piece] == UNFILED || loose || !ranges.holds(piece, needed)) {
        range.setSwept(needed, roomAhead(dx), roomAhead(dy), ROOM);
        ranges.set(piece, range);
        dropDistant(piece);
        findPieces(piece);
        findTiles(piece, true);
      } else if (epochs[piece] != terrainEpoch) {
        ranges.read(piece, range);
        findTiles(piece, true);
      }
    }
  }

  /** Sees that the links cover a move. It only appends, so a solver may call it from any loop. */
  void cover(int rigid, double dx, double dy, double margin) {
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      pieces.bounds.readSwept(piece, dx, dy, REACH + margin, needed);
      if (!ranges.holds(piece, needed) && rigids.is(rigid, State.COLLIDES)) {
        needed.setSwept(needed, 0, 0, ROOM);
        ranges.read(piece, range);
        range.include(needed);
        ranges.set(piece, range);
        findPieces(piece);
        findTiles(piece, false);
      }
    }
  }

  /** Adds each piece of a body whose range meets the area to the list. */
  void find(Box area, List<Piece> shapes) {
    grid.find(area, found);
    quietGrid.find(area, found);
    for (int i = 0; i < found.size(); i++) {
      shapes.add(pieces.shape(found.get(i)));
    }
    found.clear();
  }

  /** Takes the body's pieces out, until its next refit. */
  void remove(int rigid) {
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      while (links.count(piece) > 0) {
        drop(piece, links.count(piece) - 1);
      }
      (quiet[piece] ? quietGrid : grid).remove(piece);
      epochs[piece] = UNFILED;
    }
  }

  private static double roomAhead(double move) {
    return Math.max(-MOST_ROOM_AHEAD, Math.min(MOST_ROOM_AHEAD, 3 * move));
  }

  private void dropDistant(int piece) {
    for (int link = links.count(piece) - 1; link >= 0; link--) {
      int other = links.other(piece, link);
      if (!pieces.isTile(other) && !ranges.isWithin(piece, other, 0)) {
        links.remove(piece, link);
      }
    }
  }

  private void findPieces(int piece) {
    int rigid = pieces.owner(piece);
    boolean listens = rigids.is(rigid, State.LISTENS);
    if (epochs[piece] == UNFILED) {
      quiet[piece] = !listens && !pushes(piece);
      links.welcome(piece);
    }
    (quiet[piece] ? quietGrid : grid).put(piece);
    grid.find(range, found);
    if (listens) {
      quietGrid.find(range, found);
    }
    for (int i = 0; i < found.size(); i++) {
      int other = found.get(i);
      boolean solid = pushes(piece) && pushes(other);
      if (matter(rigid, pieces.owner(other), solid) && !links.areLinked(piece, other)) {
        boolean fixed = rigids.is(rigid, State.FIXED);
        links.add(fixed ? other : piece, fixed ? piece : other, solid);
      }
    }
    found.clear();
  }

  private void findTiles(int piece, boolean dropMissing) {
    for (int i = 0; i < terrains.size(); i++) {
      int terrain = terrains.get(i).row;
      if (matter(pieces.owner(piece), terrain, isPushedBy(piece, terrain))) {
        tiles.find(terrains.get(i), range);
      }
    }
    boolean edited = epochs[piece] != terrainEpoch && epochs[piece] != UNFILED;
    lookUp++;
    int known = links.count(piece);
    for (int i = 0; i < tiles.found.size(); i++) {
      linkTile(piece, known, tiles.found.get(i), edited);
    }
    tiles.found.clear();
    for (int link = known - 1; dropMissing && link >= 0; link--) {
      int other = links.other(piece, link);
      if (pieces.isTile(other) && pieces.shape(other).lookUp != lookUp) {
        wakeIfNear(piece, link, edited);
        drop(piece, link);
      }
    }
    if (dropMissing) {
      epochs[piece] = terrainEpoch;
    }
  }

  private void linkTile(int piece, int known, Piece tile, boolean edited) {
    boolean solid = isPushedBy(piece, tile.rigid().row);
    for (int link = 0; link < known; link++) {
      int other = links.other(piece, link);
      if (pieces.isTile(other) && pieces.shape(other).isSameTileAs(tile)) {
        pieces.renewTile(other, tile).lookUp = lookUp;
        links.setSolid(piece, link, solid);
        tiles.recycle(tile);
        return;
      }
    }
    tile.lookUp = lookUp;
    links.addTile(piece, pieces.addTile(tile), solid);
    wakeIfNear(piece, links.count(piece) - 1, edited);
  }

  private void wakeIfNear(int piece, int link, boolean edited) {
    if (edited
        && links.isSolid(piece, link)
        && pieces.bounds.isWithin(piece, links.other(piece, link), REACH)) {
      rigids.disturb(pieces.owner(piece));
    }
  }

  /** Overlaps that push nothing are looked for only if somebody listens. */
  private boolean matter(int rigid, int other, boolean solid) {
    return rigid != other
        && !(rigids.is(rigid, State.FIXED) && rigids.is(other, State.FIXED))
        && (solid || rigids.is(rigid, State.LISTENS) || rigids.is(other, State.LISTENS))
        && rigids.group[rigid].canCollideWith(rigids.group[other])
        && !isWornBy(rigid, other)
        && !isWornBy(other, rigid);
  }

  /**
   * A fixed child goes wherever it pushes its active ancestor, so it would push for ever, and a hit
   * box must not hit its wielder.
   */
  private boolean isWornBy(int part, int wearer) {
    return !rigids.is(part, State.ACTIVE)
        && rigids.is(wearer, State.ACTIVE)
        && rigids.transport[part] != null
        && poseOf(part).descendsFrom(poseOf(wearer));
  }

  private PoseRow poseOf(int rigid) {
    return PoseRow.of(rigids.object(rigid).entity.transform());
  }

  private boolean pushes(int piece) {
    return !pieces.isSensor(piece) && !rigids.is(pieces.owner(piece), State.PASSIVE);
  }

  private boolean isPushedBy(int piece, int terrain) {
    return pushes(piece) && !rigids.is(terrain, State.PASSIVE);
  }

  private void drop(int piece, int link) {
    int other = links.other(piece, link);
    links.remove(piece, link);
    if (pieces.isTile(other)) {
      tiles.recycle(pieces.remove(other));
    }
  }
}
