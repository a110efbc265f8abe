package dev.inlay.camera;

import dev.inlay.camera.internal.SceneCamera;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import org.jspecify.annotations.Nullable;

/** Closes the gap to a target at a rate in proportion to it. */
final class ElasticFollow implements CameraStrategy {
  private final Entity target;
  private final double lag;
  private @Nullable Vec lastSeen;

  ElasticFollow(Entity target, double lag) {
    this.target = target;
    this.lag = lag;
  }

  @Override
  public Vec place(Camera camera, double dt) {
    Vec before = lastSeen;
    Vec now = target.transform().worldPosition();
    lastSeen = now;
    if (before == null || dt == 0) {
      return before == null ? now : camera.position();
    }
    // Only a target that has travelled has a speed to trail. After a leap of either, the way from
    // where the target was last seen says nothing about the gap.
    Rect view = camera.visibleArea();
    if ((camera instanceof SceneCamera own && own.wasInterrupted())
        || Math.abs(now.x() - before.x()) > view.width() / 2
        || Math.abs(now.y() - before.y()) > view.height() / 2) {
      before = now;
    }
    return Vec.of(
        approach(camera.x(), before.x(), now.x(), dt),
        approach(camera.y(), before.y(), now.y(), dt));
  }

  // The exact solution for a target at steady speed, so that the step's length does not matter.
  private double approach(double from, double targetBefore, double targetNow, double dt) {
    double trail = (targetNow - targetBefore) / dt * lag;
    return targetNow - trail + (from - targetBefore + trail) * StrictMath.exp(-dt / lag);
  }
}
