package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Poses;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Moves the bodies that only have a velocity and a spin. Those are copied into one flat array, by
 * the row of the entity's pose, so that a step touches none of such an entity's objects.
 */
public final class FreeMotion {
  private final Poses poses;
  private final IntFunction<Entity> entityInRow;

  /** A bit for each row that moves. */
  private long[] moving = {};

  private double[] motions = {};

  public FreeMotion(Poses poses, IntFunction<Entity> entityInRow) {
    this.poses = poses;
    this.entityInRow = entityInRow;
  }

  public void set(int row, double vx, double vy, double spin) {
    if (vx == 0 && vy == 0 && spin == 0) {
      stop(row);
      return;
    }
    if (row / Long.SIZE >= moving.length) {
      moving = Arrays.copyOf(moving, 2 * row / Long.SIZE + 1);
      motions = Arrays.copyOf(motions, 3 * Long.SIZE * moving.length);
    }
    moving[row / Long.SIZE] |= 1L << row;
    motions[3 * row] = vx;
    motions[3 * row + 1] = vy;
    motions[3 * row + 2] = spin;
  }

  public void stop(int row) {
    if (row / Long.SIZE < moving.length) {
      moving[row / Long.SIZE] &= ~(1L << row);
    }
  }

  public void advance(double dt, boolean worldPaused) {
    double[] motion = motions;
    for (int word = 0; word < moving.length; word++) {
      for (long rest = moving[word]; rest != 0; rest &= rest - 1) {
        int row = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (!(worldPaused && entityInRow.apply(row).isPaused())) {
          poses.shift(
              row, motion[3 * row] * dt, motion[3 * row + 1] * dt, motion[3 * row + 2] * dt);
        }
      }
    }
  }
}
