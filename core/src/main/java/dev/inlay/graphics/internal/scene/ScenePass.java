package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a stage's entities from back to front, leaving out those that are off screen. */
public final class ScenePass {
  private final Painter painter;
  private final SpritePass stamps;
  private final DrawState state;
  private final PreDraw preDraw;
  private final PostDraw postDraw;
  private final HookCall beneath;
  private final HookCall above;
  private final DrawState screen = new DrawState();
  private final DrawState world = new DrawState();
  private final List<Drawable> interleaved = new ArrayList<>();
  private double interleavedZ;
  private double interleavedY;
  private double fraction;
  private int drawn;

  public ScenePass(Painter painter) {
    this.painter = painter;
    state = painter.state;
    stamps = new SpritePass(painter, world);
    preDraw = new PreDraw(painter);
    postDraw = new PostDraw(painter);
    beneath = new HookCall(painter, true);
    above = new HookCall(painter, false);
  }

  /** Draws through a view that leads to the painter's present coordinates. */
  public void draw(RenderWorld stage, Affine view, double stepFraction) {
    fraction = stepFraction;
    painter.fraction = stepFraction;
    painter.gameTime = stage.time();
    int depth = painter.open();
    screen.copy(state);
    painter.lookThrough(view);
    state.time = stage.time();
    world.copy(state);
    stamps.begin(stepFraction);
    interleaved.clear();
    DrawOrder order = stage.order();
    stage.beingDrawn = true;
    painter.order = order;
    try {
      drawAll(stage, order);
    } finally {
      stage.beingDrawn = false;
      painter.order = null;
    }
    painter.close(depth);
  }

  private void drawAll(RenderWorld stage, DrawOrder order) {
    boolean usesY = order.usesY();
    for (int i = 0, end = order.size(); i < end; ) {
      if ((usesY && defer(order, i)) || order.stamps.isBlank(i)) {
        i++;
        continue;
      }
      // Tiles that are waiting must be looked at before each entity.
      int next = stamps.draw(order, i, interleaved.isEmpty() ? end : i + 1);
      if (next == i) {
        Drawable drawable = order.at(next++);
        if (drawable.stage == stage && drawable.owner != null) {
          drawGeneral(drawable, drawable.owner, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
      }
      i = next;
    }
    drawInterleaved(Double.POSITIVE_INFINITY);
  }

  static boolean isHooked(@Nullable Entity entity) {
    return entity != null
        && (entity.hasHandlers(PreDraw.class)
            || entity.hasHandlers(PostDraw.class)
            || entity.hasHandlers(HookCall.class));
  }

  /** How many entities were on screen since {@link #startCounting}. */
  public int drawn() {
    return drawn + stamps.drawn;
  }

  public void startCounting() {
    drawn = 0;
    stamps.drawn = 0;
  }

  /**
   * Draws the tiles that stand behind the entity here, and says whether it is such tiles itself.
   */
  private boolean defer(DrawOrder order, int index) {
    if (order.z(index) != interleavedZ || !order.isSortedByY(index)) {
      drawInterleaved(Double.POSITIVE_INFINITY);
    }
    if (order.isInterleaved(index)) {
      interleaved.add(order.at(index));
      interleavedZ = order.z(index);
      interleavedY = Double.NEGATIVE_INFINITY;
      return true;
    }
    drawInterleaved(order.y(index));
    return false;
  }

  private void drawInterleaved(double toY) {
    if (!interleaved.isEmpty() && toY > interleavedY) {
      for (int i = 0; i < interleaved.size(); i++) {
        Drawable layer = interleaved.get(i);
        if (layer.stage != null && layer.owner != null) {
          drawGeneral(layer, layer.owner, interleavedY, toY);
        }
      }
      interleavedY = toY;
      if (toY == Double.POSITIVE_INFINITY) {
        interleaved.clear();
      }
    }
  }

  private void drawGeneral(Drawable drawable, Entity owner, double fromY, double toY) {
    AncestorCache lineage = drawable.lineage;
    double opacity = lineage != null ? lineage.opacity() : drawable.opacity;
    boolean hooked = isHooked(owner);
    boolean before = hooked && fromY == Double.NEGATIVE_INFINITY;
    boolean after = hooked && toY == Double.POSITIVE_INFINITY;
    if (opacity == 0 || !drawable.isShowing() || (drawable.graphic == null && !before && !after)) {
      return;
    }
    int depth = painter.open();
    painter.space = lineage != null && lineage.screenSpace ? screen : world;
    if (lineage == null) {
      AncestorCache.enter(state, owner.transform(), fraction);
    } else {
      if (lineage.screenSpace) {
        state.place(screen.a, screen.b, screen.c, screen.d, screen.tx, screen.ty);
      }
      lineage.enter(state, fraction);
    }
    state.opacity *= opacity;
    if (before) {
      emit(owner, preDraw);
      emit(owner, beneath);
    }
    drawGraphic(drawable, fromY, toY, after);
    if (after) {
      emit(owner, postDraw);
      emit(owner, above);
    }
    painter.close(depth);
  }

  private void drawGraphic(Drawable drawable, double fromY, double toY, boolean keepState) {
    Graphic graphic = drawable.shown();
    if (graphic == null || state.determinant() == 0) {
      return;
    }
    int depth = keepState ? painter.open() : 0;
    Rect bounds = graphic.bounds();
    drawable.enter(state, graphic, bounds);
    if (Drawable.isUnbounded(bounds)
        || state.shows(bounds.x(), bounds.y(), bounds.width(), bounds.height())) {
      state.tint = Argb.times(state.tint, drawable.tint);
      state.blend = drawable.look.blend;
      state.effects = drawable.look.effects;
      state.material = drawable.look.material;
      state.time = drawable.time(fraction);
      drawn += toY == Double.POSITIVE_INFINITY ? 1 : 0;
      boolean whole = fromY == Double.NEGATIVE_INFINITY && toY == Double.POSITIVE_INFINITY;
      if (!whole && graphic instanceof TileGraphic tiles) {
        tiles.drawBetween(painter, fromY, toY);
      } else {
        graphic.draw(painter);
      }
    }
    if (keepState) {
      painter.close(depth);
    }
  }

  private void emit(Entity owner, Object event) {
    // The handler may set the uniforms of a material that is still waiting to be drawn.
    if (painter.batch.call.material != null) {
      painter.batch.flush();
    }
    int depth = painter.open();
    owner.emit(event);
    painter.close(depth);
  }
}
