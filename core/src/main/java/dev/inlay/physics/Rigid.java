package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.internal.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * A body's identity, and those of its parts that an ordinary step does not need. The rest is its
 * row in {@link Rigids}. As a figure it lags behind that row until it is told to {@link #catchUp}.
 */
final class Rigid extends Figure {
  /** The row of one that has been taken out. Its old row may be another's by now. */
  static final int GONE = -1;

  final Entity entity;
  final Body body;

  int row;
  BodyType type = BodyType.PREVENT;
  @Nullable Terrain terrain;
  int terrainRevision;

  // Bookkeeping of the realistic solver.
  int slot;
  double restTime;
  double deepestOverlap;

  private final Rigids rigids;

  Rigid(Rigids rigids, Entity entity, Body body) {
    this.rigids = rigids;
    this.entity = entity;
    this.body = body;

    row = rigids.add(this);
  }

  /** Brings the figure to where the row says that the body is. */
  Rigid catchUp() {
    if (is(State.BEHIND)) {
      rigids.set(row, State.BEHIND, false);
      moveTo(rigids.x[row], rigids.y[row]);
    }
    return this;
  }

  /** Whether it has a row with any of these bits of {@link State}. */
  boolean is(int bits) {
    return row != GONE && rigids.is(row, bits);
  }

  boolean isRemoved() {
    return row == GONE || rigids.is(row, State.REMOVED);
  }

  boolean isMoving() {
    return row != GONE && rigids.isMoving(row);
  }

  /** How fast it went along a unit vector when the step began. */
  double startSpeedAlong(double dx, double dy) {
    return row == GONE ? 0 : rigids.startVx[row] * dx + rigids.startVy[row] * dy;
  }

  /** The point that it turns about. */
  double pivotX() {
    return is(State.MOBILE) ? centerX() : x;
  }

  double pivotY() {
    return is(State.MOBILE) ? centerY() : y;
  }
}
