package dev.inlay.physics;

import dev.inlay.physics.internal.Hull;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One convex part of a body or of a tile, in the world. */
final class Piece extends Convex {
  /** The least that a normal must point up for a one-way piece to hold: slopes up to 60°. */
  private static final double ONE_WAY_COSINE = 0.5;

  /** Scaled, but neither turned nor moved. */
  final Convex local = new Convex();

  Hull hull;
  boolean sensor;
  boolean oneWay;

  /** The collider that events name, and a number that tells its contacts from other parts'. */
  Collider part = Collider.NONE;

  int partNumber;

  /** Whether it is a tile, or one of several pieces that were cut from one outline. */
  boolean ofSurface;

  @Nullable Rigid owner;

  // Where a tile's hull has its origin, in the map's own coordinates, and when it was last seen.
  double cellX;
  double cellY;
  long lookUp;

  Piece(Hull hull) {
    this.hull = hull;
  }

  Rigid rigid() {
    return Objects.requireNonNull(owner);
  }

  boolean isSameTileAs(Piece tile) {
    return cellX == tile.cellX && cellY == tile.cellY && hull == tile.hull && owner == tile.owner;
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
}
