package dev.inlay.graphics.internal.paint;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;

/** What drawing code can ask about the scene that is being drawn. */
public interface DrawnScene {
  /** Whether at most {@code count} entities, screen elements aside, have a z in this range. */
  boolean holdsAtMost(int count, double fromZ, double toZ);

  /** The transform from an entity's coordinates to device pixels, as this frame draws it. */
  Affine deviceTransformOf(Entity entity);

  /** The number of the view that is being drawn, from 0. Graphics keep their caches by it. */
  int viewIndex();
}
