package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;

/**
 * Where the entities that a camera follows are drawn: on the grid of pixels to which the camera's
 * own offset is rounded, so that they hold still on screen. Whatever moves just as they do, such as
 * the platform that carries them, is shifted with them.
 */
public final class FollowedPoses {
  /** Motions that differ by less than this many pixels in a step count as equal. */
  private static final double SAME_MOTION = 1e-6;

  /** What is followed along one axis of the world. */
  public static final class Axis {
    private int row = Hierarchy.NONE;
    private double drawnAt;
    private double shift;
    private double motion = Double.NaN;

    /**
     * Has an entity of the world drawn at {@code rounded} in place of {@code exact}.
     *
     * @param stepMotion how far the entity moved in the latest step
     */
    public void set(Entity entity, double exact, double rounded, double stepMotion) {
      row = Poses.rowOf(entity.transform());
      drawnAt = rounded;
      shift = rounded - exact;
      motion = Math.abs(stepMotion) > SAME_MOTION ? stepMotion : Double.NaN;
    }

    private double place(int other, double exact, double otherMotion) {
      return other == row
          ? drawnAt
          : Math.abs(otherMotion - motion) < SAME_MOTION ? exact + shift : exact;
    }
  }

  public final Axis x = new Axis();
  public final Axis y = new Axis();

  /** Follows nothing, until both axes are set again. */
  public void clear() {
    x.row = Hierarchy.NONE;
  }

  boolean isEmpty() {
    return x.row == Hierarchy.NONE;
  }

  /** The x at which a row is drawn, given its exact x in the world. */
  double drawnX(Poses poses, int row, double exact) {
    return x.place(row, exact, poses.x(row, 0) - poses.x(row, 1));
  }

  /** As {@link #drawnX}. */
  double drawnY(Poses poses, int row, double exact) {
    return y.place(row, exact, poses.y(row, 0) - poses.y(row, 1));
  }
}
