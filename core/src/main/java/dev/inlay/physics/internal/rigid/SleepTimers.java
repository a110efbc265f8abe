package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/** Times how long each body has been still, and puts an island to sleep once all of it has been. */
final class SleepTimers {
  /** A body is still while no point of it is faster than this, in pixels per second. */
  private static final double SLEEP_SPEED = 1.5;

  /** The same for an island that nothing holds, where even a slow body is going somewhere. */
  private static final double FREE_SLEEP_SPEED = 1e-3;

  private static final double TIME_TO_SLEEP = 0.5;

  private final BodyTable bodies;
  private double[] stillSeconds = {};

  SleepTimers(BodyTable bodies) {
    this.bodies = bodies;
  }

  /** Counts a step of an island that has just been solved. */
  void update(Island island, double dt) {
    if (stillSeconds.length < bodies.capacity()) {
      stillSeconds = Arrays.copyOf(stillSeconds, bodies.capacity());
    }
    IntList members = island.members;
    double maxMove = (island.isHeld() ? SLEEP_SPEED : FREE_SLEEP_SPEED) * dt;
    boolean sleeps = !island.isDriven();
    for (int i = 0; i < members.size(); i++) {
      int body = members.get(i);
      stillSeconds[body] = isStill(body, maxMove) ? stillSeconds[body] + dt : 0;
      sleeps &= stillSeconds[body] >= TIME_TO_SLEEP;
    }
    for (int i = 0; sleeps && i < members.size(); i++) {
      int body = members.get(i);
      stillSeconds[body] = 0;
      bodies.setVelocity(body, 0, 0, 0);
      bodies.set(body, BodyFlags.ASLEEP, true);
    }
  }

  private boolean isStill(int body, double maxMove) {
    double moved = Math.abs(bodies.moveX[body]) + Math.abs(bodies.moveY[body]);
    return moved < maxMove
        && moved + Math.abs(bodies.moveAngle[body]) * bodies.massData(body).extent < maxMove
        && !bodies.is(body, BodyFlags.PLACED | BodyFlags.FRESH)
        && bodies.state(body).sleepingAllowed;
  }
}
