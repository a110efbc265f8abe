package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;

/** A view through which a pointer reaches a world. */
public interface PointerView {
  /** The view where there is no camera: world and screen coordinates agree everywhere. */
  PointerView PLAIN =
      new PointerView() {
        @Override
        public boolean covers(Vec screenPoint) {
          return true;
        }

        @Override
        public Vec toWorld(Vec screenPoint) {
          return screenPoint;
        }

        @Override
        public Affine transform() {
          return Affine.IDENTITY;
        }

        @Override
        public Rect area() {
          return new Rect(0, 0, 0, 0);
        }

        @Override
        public boolean shows(Entity entity) {
          return true;
        }
      };

  /** Whether a pointer at this point of the screen can hit what the view shows. */
  boolean covers(Vec screenPoint);

  /** The point of the world that shows at a point of the screen. */
  Vec toWorld(Vec screenPoint);

  /** From the world to the coordinates of {@link #area}, after the latest step. */
  Affine transform();

  /** What the view fills. Parallax is measured from its middle. */
  Rect area();

  /** Whether the view's filter lets an entity through. */
  boolean shows(Entity entity);
}
