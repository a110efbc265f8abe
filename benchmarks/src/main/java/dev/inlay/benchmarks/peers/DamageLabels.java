package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.BitmapFontCache;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.Pool;
import com.badlogic.gdx.utils.Queue;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Survivors;

/** The floating numbers of the survivors game. Each is laid out once, in a pooled font cache. */
final class DamageLabels {
  private static final float LIFE = Survivors.LABEL_MILLIS / 1000f;

  private final StringBuilder text = new StringBuilder();
  private final Queue<Floater> shown = new Queue<>();
  private final Pool<Floater> pool;

  DamageLabels(BitmapFont font) {
    pool =
        new Pool<>() {
          @Override
          protected Floater newObject() {
            return new Floater(font.newFontCache());
          }
        };
  }

  void show(int damage, float x, float y) {
    Floater floater = pool.obtain();
    text.setLength(0);
    floater.age = 0;
    floater.glyphs.setText(text.append(damage), x, y);
    shown.addLast(floater);
  }

  void update() {
    while (shown.notEmpty() && shown.first().age >= LIFE) {
      pool.free(shown.removeFirst());
    }
    for (int i = 0; i < shown.size; i++) {
      Floater floater = shown.get(i);
      floater.age += Display.STEP;
      floater.glyphs.translate(0, -Survivors.LABEL_RISE * Display.STEP / LIFE);
      floater.glyphs.setAlphas(Math.max(0, 1 - floater.age / LIFE));
    }
  }

  void draw(SpriteBatch batch) {
    for (int i = 0; i < shown.size; i++) {
      shown.get(i).glyphs.draw(batch);
    }
  }

  void clear() {
    while (shown.notEmpty()) {
      pool.free(shown.removeFirst());
    }
  }

  int count() {
    return shown.size;
  }

  private static final class Floater {
    final BitmapFontCache glyphs;
    float age;

    Floater(BitmapFontCache glyphs) {
      this.glyphs = glyphs;
    }
  }
}
