package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.texture.Region;
import org.jspecify.annotations.Nullable;

/** The fast path: draws runs of plain sprites from flat arrays, and leaves turning to the GPU. */
final class SpritePass {
  int drawn;
  private final Painter painter;
  private final DrawState view;
  private double behind;
  private double zoomX;
  private double zoomY;
  private double turn;
  private boolean keepsAngles;
  private boolean usable;

  /** {@code view} leads from the world to device pixels. */
  SpritePass(Painter painter, DrawState view) {
    this.painter = painter;
    this.view = view;
  }

  /** Takes the view as it now is. The fast path serves one that only zooms, turns and shifts. */
  void begin(double fraction) {
    behind = 1 - fraction;
    boolean level = view.b == 0 && view.c == 0;
    zoomX = level ? view.a : Math.hypot(view.a, view.b);
    zoomY = level ? view.d : zoomX;
    turn = level ? 0 : Math.atan2(view.b, view.a);
    keepsAngles = Math.abs(view.a - view.d) + Math.abs(view.b + view.c) < 1e-9;
    usable = level || keepsAngles;
  }

  /** Draws from one place in the order on, and returns the first that it cannot draw. */
  int draw(DrawOrder order, int from, int to) {
    SpriteTable stamps = order.stamps;
    if (!usable || stamps.regions[from] == null) {
      return from;
    }
    painter.prepare();
    @Nullable Region[] regions = stamps.regions;
    int[] numbers = stamps.numbers;
    Poses poses = stamps.poses;
    Object loaded = null;
    Texture texture = null;
    Sampling sampling = Sampling.NEAREST;
    for (int i = from; i < to; i++) {
      Region region = regions[i];
      int at = i * SpriteTable.STRIDE;
      int row = numbers[at + SpriteTable.ROW];
      if (region == null
          || (poses.isMarked(row, Poses.LISTENED_TO) && ScenePass.isHooked(order.at(i).owner))) {
        return i;
      }
      double angle = turn + poses.rotation(row, behind);
      if (!keepsAngles && angle != 0) {
        return i;
      }
      double worldX = poses.x(row, behind);
      double worldY = poses.y(row, behind);
      double x = view.deviceX(worldX, worldY);
      double y = view.deviceY(worldX, worldY);
      double scaleX = zoomX * poses.scale(row, 0, behind);
      double scaleY = zoomY * poses.scale(row, 1, behind);
      if (!isInView(x, y, x, y) && isOffScreen(numbers, at, x, y, scaleX, scaleY, angle)) {
        continue;
      }
      if (loaded != region || texture == null) {
        Texture[] textures = painter.uploads.of(region.image()).textures;
        if (textures.length > 1) {
          return i;
        }
        texture = textures[0];
        sampling = painter.or(region.sampling());
        loaded = region;
      }
      drawn++;
      painter.quads.sprite(
          texture,
          region,
          x,
          y,
          number(numbers, at + SpriteTable.LEFT) * scaleX,
          number(numbers, at + SpriteTable.TOP) * scaleY,
          number(numbers, at + SpriteTable.WIDTH) * scaleX,
          number(numbers, at + SpriteTable.HEIGHT) * scaleY,
          angle,
          numbers[at + SpriteTable.COLOR],
          sampling);
    }
    return to;
  }

  private boolean isOffScreen(
      int[] numbers, int at, double x, double y, double scaleX, double scaleY, double angle) {
    if (angle != 0) {
      double reach =
          number(numbers, at + SpriteTable.RADIUS) * Math.max(Math.abs(scaleX), Math.abs(scaleY));
      return !isInView(x - reach, y - reach, x + reach, y + reach);
    }
    double x0 = x + number(numbers, at + SpriteTable.LEFT) * scaleX;
    double y0 = y + number(numbers, at + SpriteTable.TOP) * scaleY;
    double x1 = x0 + number(numbers, at + SpriteTable.WIDTH) * scaleX;
    double y1 = y0 + number(numbers, at + SpriteTable.HEIGHT) * scaleY;
    return !isInView(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }

  private boolean isInView(double left, double top, double right, double bottom) {
    return right > view.clipLeft
        && left < view.clipRight
        && bottom > view.clipTop
        && top < view.clipBottom;
  }

  private static double number(int[] numbers, int at) {
    return Float.intBitsToFloat(numbers[at]);
  }
}
