package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.DrawState;
import org.jspecify.annotations.Nullable;

/** Finds whether a point lies on an entity as it is drawn, after the latest step. */
public final class HitTest {
  private final RenderWorld world;
  private final WorldPoses poses;
  private final DrawState view = new DrawState();
  private final DrawState state = new DrawState();

  // The point, in the coordinates that the view leads to.
  private double x;
  private double y;

  /** A test for the entities of one world. */
  public HitTest(RenderWorld world) {
    this.world = world;
    poses = new WorldPoses(world.poses);
  }

  /**
   * Chooses the point for the questions that follow.
   *
   * @param point in the coordinates of the entities that will be asked about
   * @param toScreen the camera's transform, which decides where parallax puts a graphic
   * @param area the part of the screen that the camera fills
   */
  public void aim(Vec point, Affine toScreen, Rect area) {
    view.place(1, 0, 0, 1, 0, 0);
    view.narrowView(area.x(), area.y(), area.width(), area.height());
    view.lookThrough(toScreen, false);
    x = view.deviceX(point.x(), point.y());
    y = view.deviceY(point.x(), point.y());
    poses.begin(1, null);
  }

  /** Whether the entity is hidden, or an ancestor hides it or clips it away at the point. */
  public boolean isHidden(Entity entity) {
    Hierarchy hierarchy = world.poses.hierarchy();
    int own = Poses.rowOf(entity.transform());
    for (int row = own; row != Hierarchy.NONE; row = hierarchy.parent(row)) {
      Drawable drawable = world.sprites.drawable(row);
      if (drawable != null && !drawable.visible) {
        return true;
      }
      if (drawable != null && drawable.childClip != null && row != own) {
        enterEntity(row);
        if (!contains(drawable.childClip)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the point lies within the bounds of the entity's graphic. */
  public boolean hitsGraphic(Entity entity) {
    Graphic graphic = enterContent(entity);
    return graphic != null && !Drawable.isUnbounded(graphic.bounds()) && contains(graphic.bounds());
  }

  /** Whether the point lies in a shape around the entity, which parallax moves with its graphic. */
  public boolean hitsShape(Entity entity, Shape shape) {
    Vec shift = parallaxShift(entity);
    state.copy(view);
    state.translate(shift.x(), shift.y());
    poses.of(Poses.rowOf(entity.transform())).enter(state);
    return state.determinant() != 0
        && shape.contains(new Vec(state.localX(x, y), state.localY(x, y)));
  }

  /** How far parallax draws the entity's graphic from the entity, in the point's coordinates. */
  public Vec parallaxShift(Entity entity) {
    Scrolling scrolling = scrollingOf(entity);
    if (scrolling == null) {
      return Vec.ZERO;
    }
    enterGraphic(entity);
    double fromX = state.tx;
    double fromY = state.ty;
    scrolling.enterContent(state, Double.NaN, Double.NaN);
    Vec shift =
        new Vec(
            view.localX(state.tx, state.ty) - view.localX(fromX, fromY),
            view.localY(state.tx, state.ty) - view.localY(fromX, fromY));
    return shift.isFinite() ? shift : Vec.ZERO;
  }

  private static @Nullable Scrolling scrollingOf(Entity entity) {
    Drawable drawable = Drawable.of(entity);
    return drawable == null ? null : drawable.scrolling;
  }

  private @Nullable Graphic enterContent(Entity entity) {
    Graphic graphic = enterGraphic(entity);
    Scrolling scrolling = scrollingOf(entity);
    if (scrolling == null) {
      return graphic;
    }
    scrolling.enterContent(state, x, y);
    return scrolling.content();
  }

  private @Nullable Graphic enterGraphic(Entity entity) {
    Drawable drawable = Drawable.of(entity);
    if (drawable == null || drawable.shown == null) {
      return null;
    }
    enterEntity(Poses.rowOf(entity.transform()));
    drawable.enter(state, drawable.shown, drawable.shown.bounds());
    state.time = drawable.timeAt(1);
    return drawable.shown;
  }

  private void enterEntity(int row) {
    state.copy(view);
    poses.of(row).enter(state);
  }

  private boolean contains(Rect area) {
    double localX = state.localX(x, y);
    double localY = state.localY(x, y);
    return localX >= area.x()
        && localX < area.right()
        && localY >= area.y()
        && localY < area.bottom();
  }
}
