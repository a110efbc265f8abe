package dev.inlay.graphics.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a stage's entities from back to front, leaving out those that are off screen. */
final class StagePass {
  int drawn;
  private final Painter painter;
  private final DrawState state;
  private final PreDraw preDraw;
  private final PostDraw postDraw;
  private final DrawState screen = new DrawState();
  private final DrawState world = new DrawState();
  private final List<Drawable> interleaved = new ArrayList<>();
  private double interleavedZ;
  private double interleavedY;
  private double fraction;
  private double zoomX;
  private double zoomY;
  private double turn;
  private boolean keepsAngles;
  private @Nullable Region lastRegion;
  private @Nullable Texture lastTexture;

  StagePass(Painter painter) {
    this.painter = painter;
    state = painter.state;
    preDraw = new PreDraw(painter);
    postDraw = new PostDraw(painter);
  }

  /** Draws through a view that leads to the painter's present coordinates. */
  void draw(Stage stage, Affine view, double stepFraction) {
    fraction = stepFraction;
    painter.fraction = stepFraction;
    painter.gameTime = stage.time();
    int depth = painter.open();
    screen.copy(state);
    painter.lookThrough(view);
    state.time = stage.time();
    world.copy(state);
    boolean plain = analyseView();
    painter.prepare();
    lastRegion = null;
    interleaved.clear();
    DrawOrder order = stage.order();
    boolean usesY = order.usesY();
    for (int i = 0, end = order.size(); i < end; i++) {
      Drawable drawable = order.at(i);
      Entity owner = drawable.owner;
      if (drawable.stage != stage || owner == null || (usesY && defer(order, i))) {
        continue;
      }
      boolean hooked = owner.hasHandlers(PreDraw.class) || owner.hasHandlers(PostDraw.class);
      if (!plain || hooked || !drawSprite(drawable)) {
        drawGeneral(drawable, owner, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    }
    drawInterleaved(Double.POSITIVE_INFINITY);
    lastRegion = null;
    painter.close(depth);
  }

  /** Whether the view is a zoom, a turn and a shift, with nothing else that changes a sprite. */
  private boolean analyseView() {
    boolean level = world.b == 0 && world.c == 0;
    zoomX = level ? world.a : Math.hypot(world.a, world.b);
    zoomY = level ? world.d : zoomX;
    turn = level ? 0 : Math.atan2(world.b, world.a);
    keepsAngles = Math.abs(world.a - world.d) + Math.abs(world.b + world.c) < 1e-9;
    return (level || keepsAngles)
        && world.opacity == 1
        && world.tint == Argb.WHITE
        && world.material == null;
  }

  /** Takes the fast path, if it serves this entity, and says whether it did. */
  private boolean drawSprite(Drawable drawable) {
    Region region = drawable.region;
    Transform pose = drawable.transform;
    if (region == null || pose == null || drawable.lineage != null) {
      return false;
    }
    double localX = pose.xAt(fraction);
    double localY = pose.yAt(fraction);
    double x = world.deviceX(localX, localY);
    double y = world.deviceY(localX, localY);
    double scaleX = zoomX * pose.scaleXAt(fraction);
    double scaleY = zoomY * pose.scaleYAt(fraction);
    double angle = turn + pose.rotationAt(fraction);
    if (angle != 0 && !keepsAngles) {
      return false;
    }
    double most = Math.abs(scaleX) > Math.abs(scaleY) ? Math.abs(scaleX) : Math.abs(scaleY);
    double reach = drawable.radius * most + 1;
    if (x + reach < world.clipLeft
        || x - reach > world.clipRight
        || y + reach < world.clipTop
        || y - reach > world.clipBottom) {
      return true;
    }
    Texture texture = textureOf(region);
    if (texture == null) {
      return false;
    }
    drawn++;
    painter.quads.sprite(
        texture,
        region,
        x,
        y,
        drawable.left * scaleX,
        drawable.top * scaleY,
        drawable.width * scaleX,
        drawable.height * scaleY,
        angle,
        drawable.color,
        painter.or(region.sampling()));
    return true;
  }

  private @Nullable Texture textureOf(Region region) {
    if (!isSame(region, lastRegion)) {
      Texture[] textures = painter.uploads.of(region.image()).textures;
      lastTexture = textures.length == 1 ? textures[0] : null;
      lastRegion = region;
      painter.prepare();
    }
    return lastTexture;
  }

  private static boolean isSame(Object one, @Nullable Object other) {
    return one == other;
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
    Lineage lineage = drawable.lineage;
    double opacity = lineage != null ? lineage.opacity() : drawable.opacity;
    boolean before = fromY == Double.NEGATIVE_INFINITY && owner.hasHandlers(PreDraw.class);
    boolean after = toY == Double.POSITIVE_INFINITY && owner.hasHandlers(PostDraw.class);
    if (opacity == 0 || !drawable.isShowing() || (drawable.graphic == null && !before && !after)) {
      return;
    }
    lastRegion = null;
    int depth = painter.open();
    painter.space = lineage != null && lineage.screenSpace ? screen : world;
    if (lineage == null) {
      Lineage.enter(state, owner.transform(), fraction);
    } else {
      if (lineage.screenSpace) {
        state.place(screen.a, screen.b, screen.c, screen.d, screen.tx, screen.ty);
      }
      lineage.enter(state, fraction);
    }
    state.opacity *= opacity;
    if (before) {
      emit(owner, preDraw);
    }
    drawGraphic(drawable, fromY, toY, after);
    if (after) {
      emit(owner, postDraw);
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
