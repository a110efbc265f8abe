package dev.inlay.physics;

import dev.inlay.physics.internal.Hull;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One convex part of a body or of a tile, in the world. The broad phase pairs these. */
final class Piece extends Convex {
  private static final Pair[] NO_PAIRS = {};

  /** The least that a normal must point up for a one-way piece to hold: slopes up to 60°. */
  private static final double ONE_WAY_COSINE = 0.5;

  /** Scaled, but neither turned nor moved. */
  final Convex local = new Convex();

  /** Holds wherever the piece may get to before its pairs are looked for again. */
  final Box range = new Box();

  Hull hull;
  boolean sensor;
  boolean oneWay;

  /** The collider that events name, and a number that tells its contacts from other parts'. */
  Collider part = Collider.NONE;

  int partNumber;

  /** Whether it is a tile, or one of several pieces that were cut from one outline. */
  boolean ofSurface;

  @Nullable Rigid owner;
  Pair[] pairs = NO_PAIRS;
  int pairCount;
  int terrainEpoch;

  // Where a tile's hull has its origin, in the map's own coordinates.
  double cellX;
  double cellY;

  // The piece's place in the grid, if it has a level.
  Grid.@Nullable Level level;
  boolean quiet;
  int indexInLevel;
  long column;
  long row;
  @Nullable Piece nextInBucket;
  @Nullable Piece previousInBucket;

  Piece(Hull hull) {
    this.hull = hull;
  }

  Rigid rigid() {
    return Objects.requireNonNull(owner);
  }

  /** Whether the piece resists along this normal out of it, which a one-way piece may not. */
  boolean holdsAlong(double nx, double ny) {
    if (!oneWay) {
      return true;
    }
    Rigid platform = rigid();
    double upness = nx * platform.sin - ny * platform.cos;
    return (platform.scaleY < 0 ? -upness : upness) >= ONE_WAY_COSINE;
  }

  /** Returns the pair's index. */
  int attach(Pair pair) {
    if (pairCount == pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.max(12, 2 * pairCount));
    }
    pairs[pairCount] = pair;
    return pairCount++;
  }

  void detach(int index) {
    Pair last = pairs[--pairCount];
    pairs[index] = last;
    if (last.a == this) {
      last.indexInA = index;
    } else {
      last.indexInB = index;
    }
  }
}
