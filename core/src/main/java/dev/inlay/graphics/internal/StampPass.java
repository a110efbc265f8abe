package dev.inlay.graphics.internal;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.graphics.Sampling;
import org.jspecify.annotations.Nullable;

/** The fast path: draws runs of plain sprites from flat arrays, and leaves turning to the GPU. */
final class StampPass {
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
  StampPass(Painter painter, DrawState view) {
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
    Stamps stamps = order.stamps;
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
      int at = i * Stamps.STRIDE;
      int row = numbers[at + Stamps.ROW];
      if (region == null
          || (poses.isMarked(row, Poses.LISTENED_TO) && StagePass.isHooked(order.at(i).owner))) {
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
      if (isOffScreen(x, y, number(numbers, at + Stamps.RADIUS), scaleX, scaleY)) {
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
          number(numbers, at + Stamps.LEFT) * scaleX,
          number(numbers, at + Stamps.TOP) * scaleY,
          number(numbers, at + Stamps.WIDTH) * scaleX,
          number(numbers, at + Stamps.HEIGHT) * scaleY,
          angle,
          numbers[at + Stamps.COLOR],
          sampling);
    }
    return to;
  }

  private boolean isOffScreen(double x, double y, double radius, double scaleX, double scaleY) {
    if (x >= view.clipLeft && x <= view.clipRight && y >= view.clipTop && y <= view.clipBottom) {
      return false;
    }
    double reach = radius * Math.max(Math.abs(scaleX), Math.abs(scaleY)) + 1;
    return x + reach < view.clipLeft
        || x - reach > view.clipRight
        || y + reach < view.clipTop
        || y - reach > view.clipBottom;
  }

  private static double number(int[] numbers, int at) {
    return Float.intBitsToFloat(numbers[at]);
  }
}
