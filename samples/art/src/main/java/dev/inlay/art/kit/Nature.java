package dev.inlay.art.kit;

/** Plants and stones that more than one game uses. */
public final class Nature {
  private Nature() {}

  /** A broad tree of 32 by 48 pixels, whose trunk stands in the middle of its lowest row. */
  public static Canvas tree() {
    Canvas trunk = new Canvas(32, 48).rect(13, 26, 6, 21, Hue.SOIL).rect(11, 45, 10, 2, Hue.SOIL);
    trunk.rect(17, 26, 2, 21, Hue.BARK).rect(13, 26, 6, 9, Hue.BARK).rect(14, 37, 1, 6, Hue.CLAY);
    Canvas crown = new Canvas(32, 48);
    int[][] clumps = {{16, 10, 9}, {9, 17, 8}, {23, 17, 8}, {8, 25, 7}, {24, 25, 7}, {16, 24, 8}};
    for (int[] clump : clumps) {
      clump(crown, clump[0], clump[1], clump[2]);
    }
    return trunk.outlined(Hue.BARK).paste(crown.outlined(Hue.PINE), 0, 0);
  }

  /** A bush of 32 by 16 pixels. */
  public static Canvas hedge() {
    Canvas hedge = new Canvas(32, 16);
    clump(hedge, 16, 9, 8);
    clump(hedge, 7, 12, 6);
    clump(hedge, 25, 12, 6);
    return hedge.outlined(Hue.PINE);
  }

  /** A round bush of 16 by 16 pixels. */
  public static Canvas bush() {
    Canvas bush = new Canvas(16, 16);
    clump(bush, 8, 8, 7);
    return bush.outlined(Hue.PINE).set(4, 9, Hue.RED).set(10, 6, Hue.RED).set(9, 11, Hue.RED);
  }

  /** A ball of leaves, lit from the top left. */
  private static void clump(Canvas canvas, int x, int y, int radius) {
    canvas.oval(x, y, radius, radius, Hue.MOSS);
    canvas.oval(x - 0.8, y - 1.6, radius - 1.8, radius - 2.2, Hue.GRASS);
    canvas.oval(x - radius * 0.3, y - radius * 0.5, radius * 0.38, radius * 0.24, Hue.LIME);
    canvas.set(x + 2, y - radius / 2, Hue.LIME).set(x - radius / 2, y, Hue.LIME);
    canvas.line(x, y + 1, x + 1, y + 1, Hue.MOSS).set(x + 2, y, Hue.MOSS);
  }

  /** A boulder of 16 by 16 pixels. */
  public static Canvas rock() {
    return Canvas.of(
            """
            ....3333
            ..33444332
            .3344333322
            .33333333222
            333333232222
            3333322222221
            2332222212221
            2222222122211
            .11222111111
            """)
        .cropped(-1, -6, 16, 16)
        .outlined(Hue.NIGHT);
  }

  /** A flower of 5 by 7 pixels with petals of one colour. */
  public static Canvas flower(Hue petals) {
    Canvas stem =
        new Canvas(5, 7).rect(2, 3, 1, 4, Hue.MOSS).set(3, 5, Hue.MOSS).set(4, 4, Hue.MOSS);
    return stem.rect(1, 1, 3, 1, petals)
        .rect(2, 0, 1, 3, petals)
        .set(2, 1, petals == Hue.GOLD ? Hue.ORANGE : Hue.GOLD);
  }
}
