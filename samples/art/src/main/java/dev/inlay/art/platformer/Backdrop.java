package dev.inlay.art.platformer;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;
import java.util.Locale;

/** The sky and the far country at one time of day. Each picture repeats sideways. */
enum Backdrop {
  DAY("baaA", "wA", "3w4", "mT", "", ""),
  DUSK("NPRro", "ie", "PpP", "NK", "lgGFtdsb", "mTFKdDtB");

  static final int WIDTH = 320;
  static final int HEIGHT = 180;

  private final String skyDownward;
  private final String cloud;
  private final String mountain;
  private final String hill;
  private final String dayColors;
  private final String ownColors;

  Backdrop(
      String skyDownward,
      String cloud,
      String mountain,
      String hill,
      String dayColors,
      String ownColors) {
    this.skyDownward = skyDownward;
    this.cloud = cloud;
    this.mountain = mountain;
    this.hill = hill;
    this.dayColors = dayColors;
    this.ownColors = ownColors;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Something in the foreground, as it looks in this light. */
  Canvas lit(Canvas byDay) {
    return byDay.recolored(dayColors, ownColors);
  }

  Hue zenith() {
    return Hue.of(skyDownward.charAt(0));
  }

  Canvas sky() {
    int band = 124 / skyDownward.length();
    Canvas sky =
        Canvas.of(
            WIDTH,
            HEIGHT,
            (x, y) -> {
              // The next band starts early in every other row, which blends the two.
              int early = y % 2 == 0 ? 5 : 0;
              return Hue.of(
                  skyDownward.charAt(Math.min(skyDownward.length() - 1, (y + early) / band)));
            });
    if (this == DAY) {
      return sky.oval(254, 46, 14, 14, Hue.ICE)
          .oval(254, 46, 11, 11, Hue.LEMON)
          .oval(254, 46, 9, 9, Hue.WHITE);
    }
    sky.paint((x, y) -> y < 56 && Canvas.scatter(x, y, 3) < 0.003 ? Hue.CREAM : Hue.CLEAR);
    return sky.oval(230, 88, 22, 22, Hue.ORANGE)
        .oval(230, 88, 19, 19, Hue.GOLD)
        .oval(230, 88, 14, 14, Hue.LEMON);
  }

  Canvas clouds() {
    Canvas clouds = new Canvas(WIDTH, HEIGHT);
    for (int[] place : new int[][] {{14, 30}, {112, 52}, {178, 22}, {256, 62}}) {
      Canvas puff =
          new Canvas(56, 16).oval(11, 14, 10, 6, Hue.WHITE).oval(45, 15, 10, 5, Hue.WHITE);
      puff.oval(23, 11, 10, 10, Hue.WHITE).oval(35, 13, 9, 8, Hue.WHITE);
      puff.paint((x, y) -> puff.isFilled(x, y) && y > 12 + (x / 7) % 2 ? Hue.ICE : Hue.CLEAR);
      clouds.paste(place[1] > 40 ? puff.mirrored() : puff, place[0], place[1]);
    }
    return clouds.recolored("wA", cloud);
  }

  Canvas mountains() {
    Canvas range = new Canvas(WIDTH, HEIGHT);
    for (int[] peak : new int[][] {{112, 84}, {262, 92}, {40, 66}, {172, 72}, {300, 82}}) {
      range.paint(
          (x, y) -> {
            int aside = Math.floorMod(x - peak[0] + WIDTH / 2, WIDTH) - WIDTH / 2;
            int below = y - peak[1];
            if (below < Math.abs(aside) * 0.9 + Math.abs(aside) / 5 % 2) {
              return Hue.CLEAR;
            }
            boolean snow = y < 84 + Math.abs(Math.floorMod(x, 10) - 5);
            boolean shade = aside > Math.abs(below % 16 - 8) - 4 + below / 5;
            return Hue.of(mountain.charAt(snow ? (shade ? 2 : 1) : (shade ? 0 : 2)));
          });
    }
    return range;
  }

  Canvas hills() {
    Canvas hills = Canvas.of(WIDTH, HEIGHT, (x, y) -> y > ridge(x, 118, 0) ? Hue.MINT : Hue.CLEAR);
    hills.paint((x, y) -> y > ridge(x, 136, 2) ? Hue.TEAL : Hue.CLEAR);
    for (int x = 8; x < WIDTH - 8; x += 9) {
      if (Canvas.scatter(x, 0, 5) < 0.55) {
        fir(hills, x, (int) ridge(x, 136, 2) + 2, 11 + (int) (Canvas.scatter(x, 1, 5) * 9));
      }
    }
    return hills.recolored("mT", hill);
  }

  private static void fir(Canvas hills, int x, int foot, int height) {
    for (int row = 0; row < height; row++) {
      int half = row / 4 + row % 4 / 2;
      hills.rect(x - half, foot - height + row, 2 * half + 1, 1, Hue.TEAL);
    }
  }

  private static double ridge(int x, int level, double phase) {
    double turn = 2 * Math.PI * x / WIDTH;
    return level + 7 * StrictMath.sin(2 * turn + phase) + 3 * StrictMath.sin(5 * turn + 1);
  }
}
