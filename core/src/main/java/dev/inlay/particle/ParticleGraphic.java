package dev.inlay.particle;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.Painter;

/** Draws a pool's particles, each where it was at the moment that the frame shows. */
final class ParticleGraphic implements Graphic {
  private final ParticlePool pool;
  private final Particles kind;
  private Graphic graphic;

  ParticleGraphic(ParticlePool pool, Particles kind) {
    this.pool = pool;
    this.kind = kind;
    graphic = kind.graphic;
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
    double back = pool.latestStep * (1 - painter.fraction());
    double[] values = pool.values;
    for (int i = 0; i < pool.count; i++) {
      int at = i * ParticlePool.FIELDS;
      double age = values[at + ParticlePool.AGE] - back;
      double spent = age / values[at + ParticlePool.LIFE];
      double x = values[at + ParticlePool.X] - values[at + ParticlePool.SPEED_X] * back;
      double y = values[at + ParticlePool.Y] - values[at + ParticlePool.SPEED_Y] * back;
      double scale =
          values[at + ParticlePool.SIZE] * (1 + (kind.endScale - 1) * spent) / shape.width();
      double reach = scale * Math.max(shape.width(), shape.height());
      if (age < 0 || !painter.shows(x - reach, y - reach, 2 * reach, 2 * reach)) {
        continue;
      }
      int depth = painter.open();
      painter.translate(x, y);
      painter.rotate(values[at + ParticlePool.ROTATION] + values[at + ParticlePool.SPIN] * age);
      painter.scale(scale, scale);
      painter.translate(-shape.x() - shape.width() / 2, -shape.y() - shape.height() / 2);
      painter.tint(colorOf(i, spent));
      painter.setTime(age);
      graphic.draw(painter);
      painter.close(depth);
    }
  }

  private int colorOf(int particle, double spent) {
    int start = pool.colors[particle];
    int now = kind.endColor == null ? start : ParticlePool.mix(start, kind.endColor, spent);
    return kind.fadeOut ? Argb.faded(now, 1 - spent) : now;
  }
}
