package dev.inlay.input;

import dev.inlay.ecs.Component;
import dev.inlay.geom.Shape;
import java.util.Objects;

/**
 * Where a {@link Pointer} hits an entity, in place of its collider and graphic.
 *
 * @param shape in the entity's own coordinates, so that it moves, turns and scales along
 */
public record HitArea(Shape shape) implements Component {
  /** Checks that there is a shape. */
  public HitArea {
    Objects.requireNonNull(shape, "shape");
  }
}
