package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.shape.PlacedCollider;
import org.jspecify.annotations.Nullable;

/**
 * A body's identity, and those of its parts that an ordinary step does not need. The rest is its
 * row in {@link BodyTable}. As a figure it lags behind that row until it is told to {@link
 * #catchUp}.
 */
public final class SimulatedBody extends PlacedCollider {
  /** The row of one that has been taken out. Its old row may be another's by now. */
  public static final int GONE = -1;

  public final Entity entity;
  public final BodyState state;

  public int row;
  public BodyType type = BodyType.PREVENT;
  public @Nullable Terrain terrain;
  public int terrainRevision;

  // Bookkeeping of the realistic solver.
  public int slot;
  public double restTime;
  public double deepestOverlap;

  private final BodyTable bodies;

  public SimulatedBody(BodyTable bodies, Entity entity, BodyState state) {
    this.bodies = bodies;
    this.entity = entity;
    this.state = state;

    row = bodies.add(this);
  }

  /** Brings the figure to where the row says that the body is. */
  public SimulatedBody catchUp() {
    if (is(BodyFlags.BEHIND)) {
      bodies.set(row, BodyFlags.BEHIND, false);
      moveTo(bodies.x[row], bodies.y[row]);
    }
    return this;
  }

  /** Whether it has a row with any of these bits of {@link BodyFlags}. */
  public boolean is(int bits) {
    return row != GONE && bodies.is(row, bits);
  }

  public boolean isRemoved() {
    return row == GONE || bodies.is(row, BodyFlags.REMOVED);
  }

  public boolean isMoving() {
    return row != GONE && bodies.isMoving(row);
  }

  /** How fast it went along a unit vector when the step began. */
  public double startSpeedAlong(double dx, double dy) {
    return row == GONE ? 0 : bodies.startVx[row] * dx + bodies.startVy[row] * dy;
  }

  /** The point that it turns about. */
  public double pivotX() {
    return is(BodyFlags.MOBILE) ? centerX() : x;
  }

  public double pivotY() {
    return is(BodyFlags.MOBILE) ? centerY() : y;
  }
}
