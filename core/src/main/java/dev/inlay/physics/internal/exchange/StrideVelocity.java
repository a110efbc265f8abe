package dev.inlay.physics.internal.exchange;

import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Turns the strides of actions into velocity for one step of the rigid solver, where only velocity
 * moves a body and only friction carries it.
 */
public final class StrideVelocity {
  private final Space space;
  private final BodyTable bodies;
  private final IntList striding = new IntList();

  /** For each striding body, the x and y of the velocity that it would have without its stride. */
  private double[] ownVelocities = new double[16];

  public StrideVelocity(Space space) {
    this.space = space;
    bodies = space.bodies;
  }

  /** Adds each body's stride to its velocity. */
  public void add(IntList moving, double dt) {
    striding.clear();
    for (int i = 0; i < moving.size(); i++) {
      int body = moving.get(i);
      if (bodies.is(body, BodyFlags.HAS_PARENT) && ridesMovingPlatform(body)) {
        // Friction will carry it, so it must not come along with its parent as well.
        space.fixtures.moveBy(body, -bodies.inheritedX[body], -bodies.inheritedY[body]);
      }
      if (bodies.strideX[body] != 0 || bodies.strideY[body] != 0) {
        int at = 2 * striding.size();
        if (at == ownVelocities.length) {
          ownVelocities = Arrays.copyOf(ownVelocities, 2 * at);
        }
        striding.add(body);
        ownVelocities[at] = bodies.vx[body] + bodies.ax[body] * dt;
        ownVelocities[at + 1] = bodies.vy[body] + bodies.ay[body] * dt;
        bodies.accelerate(body, bodies.strideX[body] / dt, bodies.strideY[body] / dt);
      }
    }
  }

  /** Takes back as much of each stride's velocity as the contacts have left. */
  public void takeBack(double dt) {
    for (int i = 0; i < striding.size(); i++) {
      int body = striding.get(i);
      bodies.vx[body] -= atMost(bodies.vx[body] - ownVelocities[2 * i], bodies.strideX[body] / dt);
      bodies.vy[body] -=
          atMost(bodies.vy[body] - ownVelocities[2 * i + 1], bodies.strideY[body] / dt);
    }
  }

  private boolean ridesMovingPlatform(int body) {
    int ground = space.grounds.ground(body);
    return ground != BodyTable.NONE && !bodies.isMobile(ground) && bodies.isMoving(ground);
  }

  private static double atMost(double left, double given) {
    return Math.max(Math.min(0, given), Math.min(Math.max(0, given), left));
  }
}
