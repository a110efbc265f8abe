package dev.inlay.physics.internal.step;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;

/** Derives the columns that the solvers read from a body's settings. */
final class BodySettings {
  private BodySettings() {}

  /** Fills a body's row, and uses up the forces that were applied to the body. */
  static void load(BodyTable bodies, int body, Vec sceneGravity) {
    BodyState state = bodies.state(body);
    // Gravity and the locks concern only an active body.
    boolean active = bodies.is(body, BodyFlags.ACTIVE);
    boolean lockedX = active && state.horizontalLocked;
    boolean lockedY = active && state.verticalLocked;
    boolean lockedTurn = active && state.rotationLocked;
    bodies.set(body, BodyFlags.LOCKED_X, lockedX);
    bodies.set(body, BodyFlags.LOCKED_Y, lockedY);
    bodies.set(body, BodyFlags.LOCKED_TURN, lockedTurn);

    Vec gravity = !active ? Vec.ZERO : state.gravity == null ? sceneGravity : state.gravity;
    double gx = gravity.x() * state.gravityScale;
    double gy = gravity.y() * state.gravityScale;
    double strength = gx == 0 ? Math.abs(gy) : Math.sqrt(gx * gx + gy * gy);
    bodies.upX[body] = strength > 0 ? -gx / strength : 0;
    bodies.upY[body] = strength > 0 ? -gy / strength : 0;

    double inertia = state.mass * bodies.massData(body).inertia;
    bodies.invMass[body] = 1 / state.mass;
    bodies.invInertia[body] = lockedTurn || inertia <= 0 ? 0 : 1 / inertia;
    bodies.ax[body] = lockedX ? 0 : state.acceleration.x() + gx + state.forceX / state.mass;
    bodies.ay[body] = lockedY ? 0 : state.acceleration.y() + gy + state.forceY / state.mass;
    bodies.angularAcceleration[body] = state.torque * bodies.invInertia[body];

    bodies.friction[body] = state.friction;
    bodies.restitution[body] = state.bounce;
    bodies.drag[body] = state.drag;
    bodies.maxSpeed[body] = state.maxSpeed;
    bodies.slopeCosine[body] = state.slopeCosine;
    bodies.stepHeight[body] = state.stepHeight;

    // A force lasts one step, so the next step loads the row again without it.
    bodies.set(
        body,
        BodyFlags.STALE_SETTINGS,
        state.forceX != 0 || state.forceY != 0 || state.torque != 0);
    state.forceX = 0;
    state.forceY = 0;
    state.torque = 0;
  }
}
