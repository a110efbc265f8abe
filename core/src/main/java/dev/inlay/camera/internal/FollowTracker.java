package dev.inlay.camera.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.scene.WorldPose;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Knows which entities a camera follows. A built-in strategy names its target. Where a game places
 * the camera itself, the entity in view that moves most like the camera is taken to be followed. A
 * wrong guess does no harm: that entity is drawn on whole pixels.
 */
final class FollowTracker implements IntToDoubleFunction {
  /** The share of the camera's motion by which that of a followed entity may differ. */
  private static final double TOLERANCE = 0.25;

  /** A search reads every pose, so one that keeps failing waits for up to this many steps. */
  private static final int LONGEST_WAIT = 16;

  private final SceneCamera camera;
  private final RenderWorld world;
  private final Poses poses;
  private @Nullable Entity alongX;
  private @Nullable Entity alongY;
  private @Nullable Entity guess;
  private int failures;
  private int wait;
  private Rect inView = new Rect(0, 0, 0, 0);

  // Where the latest step left the entity that is followed along x.
  private double lastX;
  private double lastY;

  FollowTracker(SceneCamera camera, RenderWorld world, Poses poses) {
    this.camera = camera;
    this.world = world;
    this.poses = poses;
  }

  /** The entity that is followed sideways, or else the one that is followed up and down. */
  @Nullable Entity alongX() {
    return inWorld(alongX);
  }

  /** The entity that is followed up and down, or else the one that is followed sideways. */
  @Nullable Entity alongY() {
    return inWorld(alongY);
  }

  /** Looks at what a step has done. */
  void afterStep() {
    Entity before = alongX;
    Entity x = inWorld(camera.target(Following.Axes.X));
    Entity y = inWorld(camera.target(Following.Axes.Y));
    boolean named = x != null || y != null;
    guess = named ? null : guessAgain(inWorld(guess));
    alongX = x != null ? x : y != null ? y : guess;
    alongY = y != null ? y : alongX;
    Entity followed = alongX;
    if (followed != null) {
      WorldPose start = world.poseAt(followed, 0);
      // No frame shows a teleported entity on its way, so none may show the camera on its way.
      if (named && followed == before && Math.hypot(start.x - lastX, start.y - lastY) > 1e-6) {
        camera.cut();
      }
      WorldPose end = world.poseAt(followed, 1);
      lastX = end.x;
      lastY = end.y;
    }
  }

  private @Nullable Entity guessAgain(@Nullable Entity present) {
    boolean moving = camera.stepX() != 0 || camera.stepY() != 0;
    boolean needed =
        present == null
            ? moving || camera.hasOwnStrategy()
            : moving && mismatch(Poses.rowOf(present.transform())) > TOLERANCE;
    if (!needed) {
      failures = 0;
      wait = 0;
      return present;
    }
    if (wait-- > 0) {
      return present;
    }
    wait = Math.min(failures++ / 2, LONGEST_WAIT);
    inView = camera.visibleArea();
    Entity found = world.cheapest(this);
    if (found != null && mismatch(Poses.rowOf(found.transform())) <= TOLERANCE) {
      return found;
    }
    if (present != null && (camera.hasOwnStrategy() || isAtRest(present))) {
      return present;
    }
    return camera.hasOwnStrategy() ? found : null;
  }

  /** How unlikely it is that the camera follows a row. Nearness to the middle breaks ties. */
  @Override
  public double applyAsDouble(int row) {
    double x = 0;
    double y = 0;
    // Turned or scaled ancestors make this wrong, and the row less likely to be chosen.
    for (int each = row; each != Hierarchy.NONE; each = poses.hierarchy().parent(each)) {
      x += poses.x(each, 0);
      y += poses.y(each, 0);
    }
    double away =
        Math.max(
            Math.abs(2 * (x - inView.x()) / inView.width() - 1),
            Math.abs(2 * (y - inView.y()) / inView.height() - 1));
    double mismatch = mismatch(row);
    return away > 1 ? Double.POSITIVE_INFINITY : (mismatch > TOLERANCE ? 1 : mismatch) + away / 100;
  }

  /** How a row's motion differs from the camera's, as a share, along the axes where that moved. */
  private double mismatch(int row) {
    double dx = camera.stepX();
    double dy = camera.stepY();
    double error =
        (dx == 0 ? 0 : Math.abs(poses.x(row, 0) - poses.x(row, 1) - dx))
            + (dy == 0 ? 0 : Math.abs(poses.y(row, 0) - poses.y(row, 1) - dy));
    return error == 0 ? 0 : error / (Math.abs(dx) + Math.abs(dy));
  }

  private boolean isAtRest(Entity entity) {
    int row = Poses.rowOf(entity.transform());
    return poses.x(row, 0) == poses.x(row, 1) && poses.y(row, 0) == poses.y(row, 1);
  }

  private @Nullable Entity inWorld(@Nullable Entity entity) {
    return entity != null && world.holds(entity) && !entity.transform().isScreenSpace()
        ? entity
        : null;
  }
}
