package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Poses;
import java.util.Arrays;

/**
 * How far the entities that a camera follows are drawn from where they are, in world pixels. The
 * offsets undo the rounding of the camera's position, so that those entities hold still on screen.
 */
public final class FollowedOffsets {
  private int[] rows = {};
  private double[] offsets = {};
  private int size;

  /** None yet. */
  public FollowedOffsets() {}

  /** Forgets them all. */
  public void clear() {
    size = 0;
  }

  /** Adds the offset of an entity, which must be in the world that is drawn. */
  public void add(Entity entity, double dx, double dy) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + 4);
      offsets = Arrays.copyOf(offsets, 2 * rows.length);
    }
    offsets[2 * size] = dx;
    offsets[2 * size + 1] = dy;
    rows[size++] = Poses.rowOf(entity.transform());
  }

  int size() {
    return size;
  }

  int row(int index) {
    return rows[index];
  }

  void apply(int row, WorldPose pose) {
    for (int i = 0; i < size; i++) {
      if (rows[i] == row) {
        pose.x += offsets[2 * i];
        pose.y += offsets[2 * i + 1];
      }
    }
  }
}
