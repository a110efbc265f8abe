package dev.inlay.camera;

import dev.inlay.camera.internal.Following;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;

/**
 * A rule that places the camera in each step, after the actors have moved. The built-in ones leave
 * the camera where it is once their target has left its scene.
 */
@FunctionalInterface
public interface CameraStrategy {
  /** Where the camera goes, given where the strategies before this one left it. */
  Vec place(Camera camera, double dt);

  /** Keeps the target in the middle. */
  static CameraStrategy lock(Entity target) {
    return new Following(
        target, Following.Axes.BOTH, (camera, dt) -> target.transform().worldPosition());
  }

  /** Follows the target sideways only. */
  static CameraStrategy lockX(Entity target) {
    return new Following(
        target, Following.Axes.X, (camera, dt) -> Vec.of(target.transform().worldX(), camera.y()));
  }

  /** Follows the target up and down only. */
  static CameraStrategy lockY(Entity target) {
    return new Following(
        target, Following.Axes.Y, (camera, dt) -> Vec.of(camera.x(), target.transform().worldY()));
  }

  /**
   * Starts on the target, then trails it smoothly: at a steady speed, the camera is where the
   * target was {@code lag} ago. The path is the same at any step rate.
   */
  static CameraStrategy elastic(Entity target, Duration lag) {
    return lag.isZero()
        ? lock(target)
        : new Following(
            target, Following.Axes.BOTH, new ElasticFollow(target, Seconds.of(lag, "lag")));
  }

  /** Moves only as far as it takes to keep the target within a box around the middle. */
  static CameraStrategy deadZone(Entity target, double width, double height) {
    return new Following(
        target,
        Following.Axes.BOTH,
        (camera, dt) -> {
          Rect reach = Rect.centered(target.transform().worldPosition(), width, height);
          return Vec.of(
              Math.max(reach.x(), Math.min(reach.right(), camera.x())),
              Math.max(reach.y(), Math.min(reach.bottom(), camera.y())));
        });
  }

  /** Moves only as far as it takes to keep the target within this distance of the middle. */
  static CameraStrategy radius(Entity target, double radius) {
    return new Following(
        target,
        Following.Axes.BOTH,
        (camera, dt) -> {
          Vec at = target.transform().worldPosition();
          return at.plus(camera.position().minus(at).limitedTo(radius));
        });
  }
}
