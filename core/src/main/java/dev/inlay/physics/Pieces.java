package dev.inlay.physics;

import dev.inlay.ecs.internal.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The convex parts of all bodies, and of the tiles near them, each known by its row. Moving a body
 * moves only their bounds, which is all that there is to an upright box. A {@link Piece} with its
 * corners is brought along when somebody asks for it.
 */
final class Pieces {
  /** What follows a body's last piece. */
  static final int END = -1;

  private static final int SENSOR = 1;
  private static final int ONE_WAY = 2;
  private static final int UPRIGHT_BOX = 4;
  private static final int TILE = 8;
  private static final int OF_SURFACE = 16;

  final Boxes bounds = new Boxes();

  private final Rigids rigids;
  private final Slots rows = new Slots();
  private final Box scratch = new Box();

  /** The bounds as they would be with the body at the origin. */
  private final Boxes offsets = new Boxes();

  private int[] firstOfRigid = {};
  private int[] nexts = {};
  private int[] owners = {};
  private byte[] kinds = {};
  private int[] partNumbers = {};
  private Collider[] parts = {};
  private @Nullable Piece[] objects = {};

  Pieces(Rigids rigids) {
    this.rigids = rigids;
  }

  int first(int rigid) {
    return firstOfRigid[rigid];
  }

  int next(int piece) {
    return nexts[piece];
  }

  int owner(int piece) {
    return owners[piece];
  }

  int capacity() {
    return kinds.length;
  }

  boolean isSensor(int piece) {
    return (kinds[piece] & SENSOR) != 0;
  }

  boolean isOneWay(int piece) {
    return (kinds[piece] & ONE_WAY) != 0;
  }

  /** Whether it is a tile, which exists for its one link alone. */
  boolean isTile(int piece) {
    return (kinds[piece] & TILE) != 0;
  }

  /** As {@link Piece#ofSurface}. */
  boolean isOfSurface(int piece) {
    return (kinds[piece] & OF_SURFACE) != 0;
  }

  /** As {@link Piece#part}. */
  Collider part(int piece) {
    return parts[piece];
  }

  int partNumber(int piece) {
    return partNumbers[piece];
  }

  /** The whole piece, where it is now. */
  Piece shape(int piece) {
    if (rigids.is(owners[piece], State.BEHIND)) {
      rigids.object(owners[piece]).catchUp();
    }
    return Objects.requireNonNull(objects[piece]);
  }

  /** The piece's geometry, which for an upright box is put into the stand-in. */
  Convex outline(int piece, UprightBox standIn) {
    if ((kinds[piece] & UPRIGHT_BOX) == 0) {
      return shape(piece);
    }
    bounds.read(piece, standIn);
    standIn.fitCorners();
    return standIn;
  }

  /** Notes a new body, which has no pieces yet. */
  void welcome(int rigid) {
    if (rigid >= firstOfRigid.length) {
      firstOfRigid = Arrays.copyOf(firstOfRigid, rigids.capacity());
    }
    firstOfRigid[rigid] = END;
  }

  /** Gives a body the pieces of its figure in place of its old ones, which must have no links. */
  void replace(Rigid rigid) {
    clear(rigid.row);
    int last = END;
    for (Piece shape : rigid.pieces) {
      shape.owner = rigid;
      int piece = add(shape, 0);
      if (last == END) {
        firstOfRigid[rigid.row] = piece;
      } else {
        nexts[last] = piece;
      }
      last = piece;
    }
    measure(rigid.row);
    moveTo(rigid.row, rigids.x[rigid.row], rigids.y[rigid.row]);
  }

  void clear(int rigid) {
    for (int piece = first(rigid); piece != END; piece = next(piece)) {
      remove(piece);
    }
    firstOfRigid[rigid] = END;
  }

  int addTile(Piece tile) {
    int piece = add(tile, TILE);
    bounds.set(piece, tile);
    markUpright(piece, tile.uprightBox);
    return piece;
  }

  /** Puts a tile where a new look-up has found it, and returns it. */
  Piece renewTile(int piece, Piece found) {
    Piece tile = shape(piece);
    tile.setPlaced(found, 1, 0, 0, 0);
    bounds.set(piece, tile);
    markUpright(piece, tile.uprightBox);
    return tile;
  }

  /** Frees the row, and returns what was in it. */
  Piece remove(int piece) {
    Piece removed = Objects.requireNonNull(objects[piece]);
    objects[piece] = null;
    parts[piece] = Collider.NONE;
    rows.release(piece);
    return removed;
  }

  void moveTo(int rigid, double x, double y) {
    rigids.x[rigid] = x;
    rigids.y[rigid] = y;
    rigids.set(rigid, State.BEHIND, true);
    for (int piece = first(rigid); piece != END; piece = next(piece)) {
      bounds.setMoved(piece, offsets, x, y);
    }
  }

  void moveBy(int rigid, double dx, double dy) {
    if (dx != 0 || dy != 0) {
      moveTo(rigid, rigids.x[rigid] + dx, rigids.y[rigid] + dy);
    }
  }

  /** Takes effect on the pieces with the next move. */
  void turnTo(int rigid, double angle) {
    if (angle != rigids.angle[rigid]) {
      rigids.angle[rigid] = angle;
      rigids.object(rigid).turnTo(angle);
      measure(rigid);
    }
  }

  /** Takes in the figure's angle and scale, which take effect with the next move. */
  void measure(int rigid) {
    Rigid figure = rigids.object(rigid);
    boolean square = figure.sin == 0 || figure.cos == 0;
    for (int piece = first(rigid); piece != END; piece = next(piece)) {
      Convex local = Objects.requireNonNull(objects[piece]).local;
      local.findBounds(figure.cos, figure.sin, scratch);
      offsets.set(piece, scratch);
      markUpright(piece, local.uprightBox && square);
    }
  }

  private void markUpright(int piece, boolean upright) {
    kinds[piece] = (byte) (upright ? kinds[piece] | UPRIGHT_BOX : kinds[piece] & ~UPRIGHT_BOX);
  }

  private int add(Piece shape, int kind) {
    int piece = rows.take();
    if (piece == kinds.length) {
      grow(Math.max(16, 2 * piece));
    }
    objects[piece] = shape;
    owners[piece] = shape.rigid().row;
    nexts[piece] = END;
    parts[piece] = shape.part;
    partNumbers[piece] = shape.partNumber;
    kinds[piece] =
        (byte)
            (kind
                | (shape.sensor ? SENSOR : 0)
                | (shape.oneWay ? ONE_WAY : 0)
                | (shape.ofSurface ? OF_SURFACE : 0));
    return piece;
  }

  private void grow(int capacity) {
    bounds.grow(capacity);
    offsets.grow(capacity);
    nexts = Arrays.copyOf(nexts, capacity);
    owners = Arrays.copyOf(owners, capacity);
    parts = Arrays.copyOf(parts, capacity);
    partNumbers = Arrays.copyOf(partNumbers, capacity);
    kinds = Arrays.copyOf(kinds, capacity);
    objects = Arrays.copyOf(objects, capacity);
  }
}
