package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import java.util.List;

/**
 * What both entities emit when their bodies meet. A step runs {@link PreCollision}, the solver,
 * {@link PostCollision}, {@link CollisionStart} and {@link CollisionEnd}. A handler may move,
 * change or remove any body.
 */
public sealed interface CollisionEvent
    permits PreCollision, PostCollision, CollisionStart, CollisionEnd {
  /** All that is known of the meeting. */
  Contact contact();

  /** The entity that was met. */
  default Entity other() {
    return contact().other();
  }

  /** The receiver's own side that was touched. Landing is {@link Side#BOTTOM}. */
  default Side side() {
    return contact().side();
  }

  /** The unit vector out of the other's surface. */
  default Vec normal() {
    return contact().normal();
  }

  /** Where they touch, in world coordinates. */
  default List<Vec> points() {
    return contact().points();
  }
}
