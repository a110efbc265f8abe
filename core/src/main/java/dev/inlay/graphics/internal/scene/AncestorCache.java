package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.internal.paint.DrawState;
import org.jspecify.annotations.Nullable;

/** An entity's ancestors, noted down so that drawing need not look for them in each frame. */
final class AncestorCache {
  final Transform transform;
  final @Nullable Drawable drawable;
  final @Nullable AncestorCache parent;
  final boolean screenSpace;

  private AncestorCache(Entity entity) {
    transform = entity.transform();
    drawable = entity.findComponent(Graphics.class).orElse(null);
    parent = entity.parent().map(AncestorCache::new).orElse(null);
    screenSpace = transform.isScreenSpace();
  }

  /** The entity's lineage, or nothing where it is a plain entity of the world. */
  static @Nullable AncestorCache of(Entity entity) {
    Transform transform = entity.transform();
    return transform.hasParent() || transform.isScreenSpace() ? new AncestorCache(entity) : null;
  }

  /** Whether this still describes the entity. */
  boolean describes(@Nullable Entity entity) {
    if (entity == null || entity.transform() != transform) {
      return false;
    }
    Entity above = entity.parent().orElse(null);
    return screenSpace == transform.isScreenSpace()
        && drawable == entity.findComponent(Graphics.class).orElse(null)
        && (parent == null ? above == null : parent.describes(above));
  }

  /** The product of all opacities from the top down to here. */
  double opacity() {
    double own = drawable == null ? 1 : drawable.opacity;
    return parent == null ? own : own * parent.opacity();
  }

  boolean isVisible() {
    return (drawable == null || drawable.visible) && (parent == null || parent.isVisible());
  }

  /** Applies all poses from the top down to here. */
  void enter(DrawState state, double fraction) {
    if (parent != null) {
      parent.enter(state, fraction);
    }
    enter(state, transform, fraction);
  }

  static void enter(DrawState state, Transform transform, double fraction) {
    PoseRow pose = PoseRow.of(transform);
    double angle = pose.rotationAt(fraction);
    double cos = angle == 0 ? 1 : Math.cos(angle);
    double sin = angle == 0 ? 0 : Math.sin(angle);
    double x = pose.scaleXAt(fraction);
    double y = pose.scaleYAt(fraction);
    state.concat(cos * x, sin * x, -sin * y, cos * y, pose.xAt(fraction), pose.yAt(fraction));
  }
}
