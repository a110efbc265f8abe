package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.RowSet;

/** Moves the bodies that nothing can stop, whose velocity is relative to their parent. */
public final class FreeMotion {
  private final BodyTable bodies;
  private final Poses poses;

  public FreeMotion(BodyTable bodies) {
    this.bodies = bodies;
    poses = bodies.poses;
  }

  /** Moves all the bodies that have only a constant velocity. */
  public void drift(double dt) {
    RowSet drifting = bodies.drifting;
    double[] vx = bodies.vx;
    double[] vy = bodies.vy;
    double[] angularVelocity = bodies.angularVelocity;
    int[] poseRow = bodies.poseRow;
    for (int word = 0; word < drifting.wordCount(); word++) {
      for (long rest = drifting.word(word); rest != 0; rest &= rest - 1) {
        int body = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (!(bodies.somePaused && bodies.entity(body).isPaused())) {
          poses.shift(poseRow[body], vx[body] * dt, vy[body] * dt, angularVelocity[body] * dt);
        }
      }
    }
  }

  /** Accelerates and moves a simulated body that is not active. */
  public void integrate(int body, double dt) {
    bodies.integrate(body, dt);
    if (bodies.isMoving(body)) {
      poses.shift(
          bodies.poseRow[body], bodies.moveX[body], bodies.moveY[body], bodies.moveAngle[body]);
    }
    // The move in the world, with that of its ancestors, is measured when the pose is read back.
    bodies.moveX[body] = 0;
    bodies.moveY[body] = 0;
  }
}
