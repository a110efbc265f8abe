package dev.inlay.particle;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.device.ParticleRecord;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.SpriteBrush;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.image.Color;

/** Draws a pool's particles, each where it was at the moment that the frame shows. */
final class ParticleGraphic implements Graphic {
  /** From this many particles on, a draw call of their own costs less than placing each here. */
  static final int LEAST_FOR_GPU = 256;

  /** More than the error of a life that is kept as a float. */
  private static final double ROUNDING = 1e-5;

  private final ParticlePool pool;
  private final Particles kind;
  private Graphic graphic;

  /** Whether the graphic is a sprite, or an animation of nothing but sprites. */
  private final boolean onlySprites;

  ParticleGraphic(ParticlePool pool, Particles kind) {
    this.pool = pool;
    this.kind = kind;
    graphic = kind.graphic;
    onlySprites =
        graphic instanceof Sprite
            || (graphic instanceof Animation animation
                && animation.frames().stream()
                    .allMatch(frame -> frame.graphic() instanceof Sprite));
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public Graphic reloaded(Object before, Object after) {
    graphic = graphic.reloaded(before, after);
    return this;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    if (!kind.attached) {
      painter.leaveEntity();
    }
    Rect shape = graphic.bounds();
    double largest = kind.size.most() * Math.max(1, kind.endScale);
    if (!pool.mayShow(painter, largest * (1 + shape.height() / shape.width()))) {
      return;
    }
    double now = pool.time - pool.latestStep * (1 - painter.fraction());
    boolean brushing = onlySprites && painter.brush.begin(pool.turned);
    boolean loaded = brushing && graphic instanceof Sprite && load(painter, 0);
    float[] uniforms = painter.brush.particleUniforms();
    if (loaded && uniforms != null && pool.count >= LEAST_FOR_GPU) {
      drawAll(painter.brush, uniforms, now);
    } else {
      drawEach(painter, now, brushing, loaded);
    }
  }

  /** Hands the records over as they are, and the vertex shader places the particles. */
  private void drawAll(SpriteBrush brush, float[] uniforms, double now) {
    Color endColor = kind.endColor;
    SpriteBrush.put(
        uniforms,
        ParticleRecord.MOTION,
        kind.acceleration.x() * pool.pull,
        kind.acceleration.y() * pool.pull,
        kind.drag,
        kind.endScale - 1);
    SpriteBrush.put(
        uniforms,
        ParticleRecord.CLOCK,
        now,
        pool.time,
        endColor == null ? 0 : 1,
        kind.fadeOut ? 1 : 0);
    SpriteBrush.putColor(
        uniforms, ParticleRecord.END_COLOR, endColor == null ? 0 : endColor.toArgb());
    brush.drawParticles(
        pool.records,
        pool.start,
        pool.end,
        pool.originX,
        pool.originY,
        1 / graphic.bounds().width());
  }

  /** Places each particle here, with the arithmetic of the vertex shader. */
  private void drawEach(Painter painter, double now, boolean brushing, boolean loaded) {
    double perSize = 1 / graphic.bounds().width();
    for (int i = pool.start; i < pool.end; i++) {
      double age = pool.ageAt(i, now);
      if (!pool.isAlive(i) || age < -ROUNDING) {
        continue;
      }
      double spent = age / pool.get(i, ParticleRecord.LIFE);
      double pulled = pool.pulled(age);
      double bySpeed = (1 - kind.drag * age * pulled) * age;
      double byPull = pool.pull * pulled * age * age;
      double x =
          pool.originX
              + pool.get(i, ParticleRecord.X)
              + pool.get(i, ParticleRecord.SPEED_X) * bySpeed
              + kind.acceleration.x() * byPull;
      double y =
          pool.originY
              + pool.get(i, ParticleRecord.Y)
              + pool.get(i, ParticleRecord.SPEED_Y) * bySpeed
              + kind.acceleration.y() * byPull;
      double scale = pool.get(i, ParticleRecord.SIZE) * (1 + (kind.endScale - 1) * spent) * perSize;
      double angle = pool.get(i, ParticleRecord.ROTATION) + pool.get(i, ParticleRecord.SPIN) * age;
      int color =
          kind.endColor == null
              ? pool.color(i)
              : Argb.mixed(pool.color(i), kind.endColor.toArgb(), spent);
      color = kind.fadeOut ? Argb.faded(color, 1 - spent) : color;
      if (loaded || (brushing && load(painter, age + ROUNDING))) {
        painter.brush.draw(x, y, scale, angle, color);
      } else {
        drawGraphic(painter, x, y, scale, angle, color, age + ROUNDING);
      }
    }
  }

  /** Loads the brush with the sprite that shows at this age, and says whether it could. */
  private boolean load(Painter painter, double age) {
    SpriteData sprite = painter.spriteOf(graphic, age);
    Rect shape = graphic.bounds();
    return sprite != null
        && painter.brush.load(
            sprite, shape.x() + shape.width() / 2, shape.y() + shape.height() / 2);
  }

  /** Has the graphic draw one particle itself. */
  private void drawGraphic(
      Painter painter, double x, double y, double scale, double angle, int color, double age) {
    Rect shape = graphic.bounds();
    double reach = scale * Math.max(shape.width(), shape.height());
    if (painter.shows(x - reach, y - reach, 2 * reach, 2 * reach)) {
      int depth = painter.open();
      painter.translate(x, y);
      painter.rotate(angle);
      painter.scale(scale, scale);
      painter.translate(-shape.x() - shape.width() / 2, -shape.y() - shape.height() / 2);
      painter.tint(color);
      painter.setTime(age);
      graphic.draw(painter);
      painter.close(depth);
    }
  }
}
