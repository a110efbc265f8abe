package dev.inlay.art.jumper;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.Nature;
import dev.inlay.geom.Rect;

/** What the frog jumps on and past. */
final class Scenery {
  private static final int WIDTH = 192;
  private static final int HEIGHT = 256;

  private static final String HEART =
      """
      .rr...rr
      riir.rrrr
      rirrrrrrr
      rrrrrrrrR
      .rrrrrrR
      ..rrrrR
      ...rrR
      ....R
      """;

  private Scenery() {}

  /** Each is 36 by 20 pixels, and is stood on 2 pixels below its top. */
  static AsepriteFile ledges() {
    return new AsepriteFile()
        .loop("turf", 100, turf())
        .loop("raft", 70, raft(7), raft(4), raft(1), raft(4))
        .loop("cloud", 400, cloud(0), cloud(0.6))
        .loop("mushroom", 100, mushroom());
  }

  private static Canvas turf() {
    Canvas turf = new Canvas(36, 20);
    for (int x = 1; x < 35; x++) {
      int inward = Math.min(x - 1, 34 - x);
      int bottom = 7 + Math.min(6, inward * 2 / 3) + (int) (Canvas.scatter(x / 2, 0, 4) * 2.5);
      int top = inward == 0 ? 3 : 2;
      turf.line(x, top, x, bottom, Hue.CLAY).line(x, bottom - 2, x, bottom, Hue.SOIL);
      turf.line(x, top, x, x % 4 < 2 ? 6 : 5, Hue.MOSS)
          .line(x, top, x, x % 4 < 2 ? 5 : 4, Hue.GRASS);
      turf.set(x, top, Hue.LIME);
    }
    return turf.rect(12, 8, 2, 1, Hue.SAND).rect(22, 9, 2, 1, Hue.SAND).outlined(Hue.INK);
  }

  private static Canvas raft(int blade) {
    Canvas raft =
        new Canvas(36, 20)
            .rect(1, 2, 34, 5, Hue.SAND)
            .rect(1, 2, 34, 1, Hue.CREAM)
            .rect(1, 6, 34, 1, Hue.CLAY);
    for (int x = 7; x < 34; x += 7) {
      raft.line(x, 3, x, 6, Hue.CLAY);
    }
    raft.rect(15, 7, 6, 2, Hue.STONE).rect(17, 9, 2, 3, Hue.SLATE);
    return raft.rect(18 - blade, 12, 2 * blade, 1, Hue.MIST).outlined(Hue.INK);
  }

  private static Canvas cloud(double breath) {
    Canvas cloud = new Canvas(36, 20);
    for (Hue hue : new Hue[] {Hue.SILVER, Hue.WHITE}) {
      double y = hue == Hue.WHITE ? 6 : 8;
      cloud.oval(7, y + 1, 6, 3.5 + breath, hue).oval(29, y + 1, 6, 3.5 + breath, hue);
      cloud.oval(14, y + 0.5, 6, 5 - breath, hue).oval(22, y + 0.5, 6, 5 - breath, hue);
    }
    return cloud.rect(15, 6, 1, 2, Hue.SLATE).rect(20, 6, 1, 2, Hue.SLATE).outlined(Hue.SLATE);
  }

  private static Canvas mushroom() {
    return new Canvas(36, 20)
        .oval(18, 10, 17, 9, Hue.RED)
        .rect(0, 10, 36, 10, Hue.CLEAR)
        .rect(2, 9, 32, 2, Hue.WINE)
        .oval(10, 6, 2.5, 1.6, Hue.WHITE)
        .oval(19, 4, 3, 1.6, Hue.WHITE)
        .oval(27, 6.5, 2, 1.5, Hue.WHITE)
        .rect(14, 11, 8, 5, Hue.CREAM)
        .rect(15, 16, 6, 1, Hue.CREAM)
        .rect(14, 11, 8, 1, Hue.SAND)
        .outlined(Hue.INK);
  }

  /** Hearts, and a button that stretches as a nine-slice. */
  static AsepriteFile signs() {
    Canvas heart = new Canvas(12, 12).paste(Canvas.of(HEART), 1, 2).outlined(Hue.INK);
    Canvas button =
        new Canvas(12, 12)
            .rect(1, 1, 10, 10, Hue.ORANGE)
            .rect(1, 1, 10, 8, Hue.GOLD)
            .rect(2, 1, 8, 1, Hue.LEMON)
            .outlined(Hue.INK);
    return new AsepriteFile()
        .loop("button", 100, button)
        .loop("heart", 100, heart)
        .loop("lost", 100, heart.recolored("riR", "111"))
        .slice("button", new Rect(0, 0, 12, 12), new Rect(4, 4, 4, 3));
  }

  /** The bank that the frog starts on, 48 pixels below the top, and the water in front. */
  static Canvas pond() {
    Canvas pond = new Canvas(WIDTH, 80).paste(Nature.tree(), 8, 0).paste(Nature.hedge(), 146, 32);
    pond.paste(Nature.rock(), 130, 32).paste(Nature.bush(), 34, 32);
    pond.paste(Nature.flower(Hue.PINK), 58, 41).paste(Nature.flower(Hue.GOLD), 120, 41);
    pond.rect(0, 48, WIDTH, 14, Hue.CLAY).rect(0, 58, WIDTH, 4, Hue.SOIL);
    for (int x = 0; x < WIDTH; x++) {
      pond.line(x, 48, x, x % 6 < 3 ? 54 : 53, Hue.MOSS)
          .line(x, 48, x, x % 6 < 3 ? 52 : 51, Hue.GRASS);
    }
    pond.rect(0, 48, WIDTH, 1, Hue.LIME)
        .rect(0, 62, WIDTH, 18, Hue.AZURE)
        .rect(0, 62, WIDTH, 1, Hue.ICE);
    for (int i = 0; i < 14; i++) {
      pond.rect(i * 14, 65 + (int) (Canvas.scatter(i, 0, 2) * 14), 7, 1, Hue.SKY);
    }
    return pond.oval(40, 70, 9, 3, Hue.MOSS)
        .oval(40, 69, 8, 2.4, Hue.GRASS)
        .oval(150, 73, 9, 3, Hue.MOSS)
        .oval(150, 72, 8, 2.4, Hue.GRASS);
  }

  static Canvas hills() {
    return new Canvas(WIDTH, 160)
        .oval(30, 90, 75, 80, Hue.ICE)
        .oval(150, 100, 85, 100, Hue.ICE)
        .oval(100, 130, 90, 85, Hue.MINT)
        .oval(0, 130, 70, 70, Hue.MINT)
        .oval(180, 150, 80, 85, Hue.TEAL)
        .oval(40, 170, 110, 85, Hue.TEAL);
  }

  /** It repeats upward and sideways. */
  static Canvas clouds() {
    Canvas sky = new Canvas(WIDTH, HEIGHT);
    for (int i = 0; i < 4; i++) {
      int x = 36 + i * 83 % 125;
      int y = 34 + i * 62;
      sky.oval(x, y, 16, 14, Hue.WHITE)
          .oval(x - 19, y + 2, 13, 9, Hue.WHITE)
          .oval(x + 18, y + 3, 15, 8, Hue.WHITE);
      sky.rect(0, y + 4, WIDTH, 14, Hue.CLEAR);
    }
    return sky;
  }

  /** It repeats upward. */
  static Canvas stars() {
    Canvas sky =
        Canvas.of(WIDTH, HEIGHT, (x, y) -> Canvas.scatter(x, y, 7) < 0.002 ? Hue.MIST : Hue.CLEAR);
    for (int i = 0; i < 10; i++) {
      int x = 4 + (int) (Canvas.scatter(i, 1, 9) * (WIDTH - 8));
      int y = 8 + i * 25;
      sky.line(x - 1, y, x + 1, y, Hue.LEMON).line(x, y - 1, x, y + 1, Hue.LEMON);
    }
    return sky;
  }
}
