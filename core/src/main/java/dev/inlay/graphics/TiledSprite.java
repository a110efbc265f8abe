package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.paint.Painter;

/**
 * A rectangle covered with copies of a sprite or an animation, cut off at its edges. Only the
 * copies on screen cost anything. It is immutable.
 */
public final class TiledSprite implements Graphic {
  private final Graphic tile;
  private final Rect bounds;
  private final Vec shift;

  private TiledSprite(Graphic tile, double width, double height, Vec shift) {
    this.tile = tile;
    this.shift = shift;
    bounds =
        new Rect(
            0,
            0,
            Arguments.notNegative("tiled sprite's width", width),
            Arguments.notNegative("tiled sprite's height", height));
  }

  /** A rectangle of this size, tiled from its top left. */
  public static TiledSprite of(Sprite tile, double width, double height) {
    return new TiledSprite(tile, width, height, Vec.ZERO);
  }

  /** A rectangle of this size, tiled with an animation whose frames are all sprites. */
  public static TiledSprite of(Animation tile, double width, double height) {
    if (!tile.frames().stream().allMatch(frame -> frame.graphic() instanceof Sprite)) {
      throw Arguments.refused("Cannot tile " + tile + ": not every frame is a Sprite.");
    }
    return new TiledSprite(tile, width, height, Vec.ZERO);
  }

  /** This pattern on a rectangle of another size. */
  public TiledSprite withSize(double width, double height) {
    return new TiledSprite(tile, width, height, shift);
  }

  /** This rectangle with the pattern moved so far within it. */
  public TiledSprite withShift(double x, double y) {
    Arguments.finite("shift", x + y);
    return new TiledSprite(tile, bounds.width(), bounds.height(), new Vec(x, y));
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    Graphic due = tile instanceof Animation animation ? animation.graphicAt(draw.time()) : tile;
    if (due instanceof Sprite sprite) {
      Tiling.fill(
          Painter.of(draw),
          sprite,
          0,
          0,
          bounds.width(),
          bounds.height(),
          sprite.width(),
          sprite.height(),
          shift.x(),
          shift.y());
    }
  }

  @Override
  public TiledSprite reloaded(Object before, Object after) {
    Graphic fresh = tile.reloaded(before, after);
    return fresh == tile ? this : new TiledSprite(fresh, bounds.width(), bounds.height(), shift);
  }
}
