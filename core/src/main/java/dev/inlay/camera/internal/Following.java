package dev.inlay.camera.internal;

import dev.inlay.camera.Camera;
import dev.inlay.camera.CameraStrategy;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;

/** A built-in strategy, which tells the camera what it follows, and rests once that is gone. */
public final class Following implements CameraStrategy {
  /** The axes along which a strategy follows its target. */
  public enum Axes {
    X,
    Y,
    BOTH
  }

  final Entity target;
  final Axes axes;
  private final CameraStrategy rule;

  /** Follows a target by a rule. */
  public Following(Entity target, Axes axes, CameraStrategy rule) {
    this.target = target;
    this.axes = axes;
    this.rule = rule;
  }

  // A child that has left its parent has only its relative position, which is elsewhere in the
  // world.
  @Override
  public Vec place(Camera camera, double dt) {
    return target.isAlive() || target.id() == 0 ? rule.place(camera, dt) : camera.position();
  }
}
