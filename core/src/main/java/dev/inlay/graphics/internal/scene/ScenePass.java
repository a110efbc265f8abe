package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Material;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.DrawnScene;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.PostChain;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import dev.inlay.image.Color;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Draws a world's entities from back to front, as one view sees them. Sprites go to the {@link
 * SpritePass}; this class readies the painter for hooks and for graphics that draw themselves.
 */
public final class ScenePass implements DrawnScene {
  private final Painter painter;
  private final DrawState state;
  private final SpritePass sprites;
  private final PreDraw preDraw;
  private final PostDraw postDraw;

  // The painter's state in screen coordinates, in world coordinates, and for the entity in hand.
  private final DrawState screen = new DrawState();
  private final DrawState camera = new DrawState();
  private final DrawState entity = new DrawState();

  private @Nullable RenderWorld aimedAt;
  private Viewpoint viewpoint = new Viewpoint();
  private DrawState space = camera;
  private int graphicsDrawn;

  /** A pass that draws with this painter. */
  public ScenePass(Painter painter) {
    this.painter = painter;
    state = painter.state;
    sprites = new SpritePass(painter);
    preDraw = new PreDraw(painter);
    postDraw = new PostDraw(painter);
  }

  /**
   * Chooses the world and the view for what follows. The painter must be in screen coordinates, and
   * is left in the world's.
   */
  public void aim(RenderWorld world, Viewpoint from) {
    aimedAt = world;
    viewpoint = from;
    painter.scene = this;
    painter.fraction = from.fraction;
    painter.gameTime = world.animations.time();
    Rect area = from.area;
    if (area != null) {
      state.narrowView(
          state.deviceX(area.x(), area.y()),
          state.deviceY(area.x(), area.y()),
          area.width() * state.a,
          area.height() * state.d);
    }
    screen.copy(state);
    state.lookThrough(from.view, from.snapsToPixels);
    camera.copy(state);
    screen.time = painter.gameTime;
  }

  /** Lets go of the world, at the end of a frame. */
  public void finish() {
    aimedAt = null;
    painter.scene = null;
  }

  /** The painter, reset to the coordinates of the world that the pass is aimed at. */
  public Draw inWorld() {
    painter.rewind(camera);
    return painter;
  }

  /** Fills the whole view with a colour. */
  public void fill(Color color) {
    painter.rewind(screen);
    state.place(1, 0, 0, 1, state.clipLeft, state.clipTop);
    painter.fillRect(
        0, 0, state.clipRight - state.clipLeft, state.clipBottom - state.clipTop, color);
  }

  /** Passes all that the view shows so far through materials. */
  public void postProcess(List<Material> materials) {
    painter.rewind(screen);
    int width = materials.isEmpty() ? 0 : state.clipRight - state.clipLeft;
    int height = state.clipBottom - state.clipTop;
    OffscreenImage copy = viewpoint.copy;
    if (copy != null && (copy.width() != width || copy.height() != height)) {
      painter.textures.release(copy);
      copy = null;
    }
    if (width > 0 && height > 0) {
      copy = copy == null ? new OffscreenImage(width, height) : copy;
      PostChain.runInPlace(painter, copy, materials);
    }
    viewpoint.copy = copy;
  }

  /**
   * Draws one band of the entities. The world must have been {@linkplain RenderWorld#update
   * updated}.
   */
  public void draw(Band band) {
    RenderWorld world = Objects.requireNonNull(aimedAt);
    int from = world.order.start(band);
    int to = world.order.end(band);
    if (from == to) {
      return;
    }
    double hookTime = camera.time;
    camera.time = painter.gameTime;
    space = band == Band.WORLD ? camera : screen;
    painter.space = space;
    sprites.begin(space, viewpoint.fraction);
    world.drawnPoses.begin(viewpoint.fraction, band == Band.WORLD ? viewpoint.followed : null);
    int depth = painter.open();
    world.beingDrawn = true;
    try {
      drawRange(world, band == Band.HUD ? null : viewpoint.filter, from, to);
    } finally {
      world.beingDrawn = false;
      camera.time = hookTime;
    }
    painter.close(depth);
  }

  /** How many entities were on screen since {@link #startCounting}, once for each view. */
  public int drawn() {
    return graphicsDrawn + sprites.drawn;
  }

  /** Starts the count of a new frame. */
  public void startCounting() {
    graphicsDrawn = 0;
    sprites.drawn = 0;
  }

  @Override
  public boolean holdsAtMost(int count, double fromZ, double toZ) {
    return aimedAt != null && aimedAt.beingDrawn && aimedAt.order.countBetween(fromZ, toZ) <= count;
  }

  @Override
  public int viewIndex() {
    return viewpoint.index;
  }

  @Override
  public Affine deviceTransformOf(Entity target) {
    Transform transform = target.transform();
    Affine outer = (transform.isScreenSpace() ? screen : camera).transform();
    return Objects.requireNonNull(aimedAt).drawnTransform(target, viewpoint).then(outer);
  }

  private void drawRange(RenderWorld world, @Nullable IntPredicate filter, int from, int to) {
    DrawOrder order = world.order;
    for (int i = from; i < to; ) {
      int row = order.rows[i];
      if (!SpritePass.needsPainter(world.sprites.rows[row * SpriteTable.STRIDE + SpriteTable.FLAGS])
          || (filter != null && !filter.test(row))) {
        painter.rewind(space);
        i = sprites.drawRun(world, filter, i, to);
      } else if (order.is(DrawOrder.Kind.TILES, row)) {
        i = drawAmongTiles(world, filter, i, to);
      } else {
        drawEntity(world, row);
        i++;
      }
    }
  }

  /**
   * Draws the tile layers from this place on, with the sorted entities of their z standing among
   * their rows. Returns the place after those.
   */
  private int drawAmongTiles(
      RenderWorld world, @Nullable IntPredicate filter, int first, int limit) {
    DrawOrder order = world.order;
    int layersEnd = order.endOfRun(first);
    boolean anyAmong =
        layersEnd < limit && order.shareDepth(order.rows[first], order.rows[layersEnd]);
    int end = anyAmong ? order.endOfRun(layersEnd) : layersEnd;
    double doneY = Double.NEGATIVE_INFINITY;
    int next = layersEnd;
    while (doneY < Double.POSITIVE_INFINITY) {
      double toY = next < end ? order.ys[next] : Double.POSITIVE_INFINITY;
      double nextRowY = Double.POSITIVE_INFINITY;
      for (int i = first; i < layersEnd; i++) {
        if (filter == null || filter.test(order.rows[i])) {
          nextRowY = Math.min(nextRowY, drawTiles(world, order.rows[i], doneY, toY));
        }
      }
      doneY = toY;
      int from = next;
      while (next < end && (next == from || order.ys[next] <= toY || order.ys[next] < nextRowY)) {
        next++;
      }
      drawRange(world, filter, from, next);
    }
    return next;
  }

  /** Draws a layer's rows within a range of y, and returns the y from which it has more. */
  private double drawTiles(RenderWorld world, int row, double fromY, double toY) {
    boolean last = toY == Double.POSITIVE_INFINITY;
    double nextY = Double.POSITIVE_INFINITY;
    if (fromY == Double.NEGATIVE_INFINITY && last) {
      drawEntity(world, row);
    } else if (!has(world, row, SpriteTable.HIDDEN)) {
      enterEntity(world, row);
      if (fromY == Double.NEGATIVE_INFINITY) {
        callPreDraw(world, row);
      }
      if (enterGraphic(world, row) instanceof TileGraphic tiles) {
        graphicsDrawn += last ? 1 : 0;
        nextY = tiles.drawBetween(painter, fromY, toY);
      }
      if (last) {
        callPostDraw(world, row);
      }
    }
    return nextY;
  }

  private void drawEntity(RenderWorld world, int row) {
    if (has(world, row, SpriteTable.HIDDEN)) {
      return;
    }
    enterEntity(world, row);
    if (has(world, row, SpriteTable.PRE_DRAW_EVENT | SpriteTable.PRE_DRAW_HOOK)) {
      callPreDraw(world, row);
    }
    if (has(world, row, SpriteTable.SPRITE)) {
      if (has(world, row, SpriteTable.STYLED)) {
        applyStyle(Objects.requireNonNull(world.sprites.drawable(row)));
      }
      sprites.draw(world, row);
    } else if (has(world, row, SpriteTable.GRAPHIC)) {
      Graphic graphic = enterGraphic(world, row);
      if (graphic != null) {
        graphicsDrawn++;
        graphic.draw(painter);
      }
    }
    callPostDraw(world, row);
  }

  /** Puts the painter into an entity's coordinates, with the opacity and clips that it inherits. */
  private void enterEntity(RenderWorld world, int row) {
    painter.rewind(space);
    if (has(world, row, SpriteTable.CLIPPED)) {
      clipByAncestors(world, row);
    }
    world.drawnPoses.of(row).enter(state);
    state.opacity = world.sprites.opacities[row];
    entity.copy(state);
  }

  private void clipByAncestors(RenderWorld world, int row) {
    Hierarchy hierarchy = world.poses.hierarchy();
    for (int above = hierarchy.parent(row);
        above != Hierarchy.NONE;
        above = hierarchy.parent(above)) {
      Drawable ancestor = world.sprites.drawable(above);
      if (ancestor != null && ancestor.childClip != null) {
        world.drawnPoses.of(above).enter(state);
        painter.clip(ancestor.childClip);
        state.placeAs(space);
      }
    }
  }

  /** Readies the painter for an entity's graphic, and returns the graphic if it is on screen. */
  private @Nullable Graphic enterGraphic(RenderWorld world, int row) {
    Drawable drawable = world.sprites.drawable(row);
    Graphic graphic = drawable == null ? null : drawable.shown;
    if (drawable == null || graphic == null || state.determinant() == 0) {
      return null;
    }
    Rect bounds = graphic.bounds();
    drawable.enter(state, graphic, bounds);
    if (!Drawable.isUnbounded(bounds)
        && !state.shows(bounds.x(), bounds.y(), bounds.width(), bounds.height())) {
      return null;
    }
    state.tint = drawable.tint;
    state.time = drawable.timeAt(viewpoint.fraction);
    applyStyle(drawable);
    return graphic;
  }

  private void applyStyle(Drawable drawable) {
    state.setStyle(drawable.blend, drawable.effects, drawable.material);
  }

  private void callPreDraw(RenderWorld world, int row) {
    if (has(world, row, SpriteTable.PRE_DRAW_EVENT)) {
      beforeHook(world, row).emit(preDraw);
    }
    if (has(world, row, SpriteTable.PRE_DRAW_HOOK) && world.hooks != null) {
      world.hooks.preDraw(beforeHook(world, row), painter);
    }
    painter.rewind(entity);
  }

  private void callPostDraw(RenderWorld world, int row) {
    if (has(world, row, SpriteTable.POST_DRAW_EVENT)) {
      beforeHook(world, row).emit(postDraw);
    }
    if (has(world, row, SpriteTable.POST_DRAW_HOOK) && world.hooks != null) {
      world.hooks.postDraw(beforeHook(world, row), painter);
    }
  }

  private Entity beforeHook(RenderWorld world, int row) {
    // The hook may set the uniforms of a material that is still waiting to be drawn.
    if (painter.batch.call.material != null) {
      painter.batch.flush();
    }
    painter.rewind(entity);
    world.drawnPoses.forget();
    return Objects.requireNonNull(world.sprites.entities[row]);
  }

  /** Reads the table anew each time, since a hook may have changed or removed the entity. */
  private static boolean has(RenderWorld world, int row, int flags) {
    return (world.sprites.rows[row * SpriteTable.STRIDE + SpriteTable.FLAGS] & flags) != 0;
  }
}
