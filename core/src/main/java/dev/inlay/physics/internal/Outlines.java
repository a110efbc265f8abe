package dev.inlay.physics.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;

/** Shows what physics sees, for debug drawing. A world with physics provides it as a service. */
public interface Outlines {
  /** Receives outlines in world coordinates. */
  @FunctionalInterface
  interface Visitor {
    /** One convex part as a closed loop, with its curves cut into short lines. */
    void outline(Entity owner, List<Vec> points, boolean sensor, boolean oneWay);
  }

  /** Offers each part of a collider or of a tile that reaches into the area. */
  void visit(Rect area, Visitor visitor);
}
