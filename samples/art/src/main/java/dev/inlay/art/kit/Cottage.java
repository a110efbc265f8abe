package dev.inlay.art.kit;

/** The fox's home. */
public final class Cottage {
  private Cottage() {}

  /** The house, 80 by 48 pixels. */
  public static Canvas draw() {
    Canvas house = new Canvas(80, 48).rect(4, 22, 72, 25, Hue.CREAM).rect(4, 26, 72, 2, Hue.SAND);
    house.rect(4, 44, 72, 3, Hue.STONE).rect(4, 22, 2, 22, Hue.SOIL).rect(74, 22, 2, 22, Hue.SOIL);
    house.paint(
        (x, y) ->
            y >= 4 && y < 26 && Math.min(x, 79 - x) > (25 - y) / 3 ? shingle(x, y) : Hue.CLEAR);
    house.rect(58, 1, 8, 10, Hue.STONE).rect(57, 1, 10, 2, Hue.SILVER).rect(64, 3, 2, 8, Hue.SLATE);
    house.oval(40, 35, 6, 6, Hue.BARK).rect(34, 35, 12, 12, Hue.BARK);
    house.oval(40, 35, 5, 5, Hue.CLAY).rect(35, 35, 10, 12, Hue.CLAY);
    house.rect(38, 31, 1, 16, Hue.SOIL).rect(41, 31, 1, 16, Hue.SOIL).set(43, 39, Hue.GOLD);
    for (int left : new int[] {14, 54}) {
      house
          .rect(left, 30, 12, 10, Hue.SOIL)
          .rect(left + 1, 31, 10, 8, Hue.SKY)
          .rect(left + 1, 31, 3, 2, Hue.ICE);
      house
          .rect(left + 5, 31, 2, 8, Hue.SOIL)
          .paste(Canvas.of("GiGGwGiGGwGiGG\ntttttttttttttt"), left - 1, 39);
    }
    return house.outlined(Hue.BARK);
  }

  private static Hue shingle(int x, int y) {
    boolean seam = y % 4 == 1 || (x + y / 4 * 4 + (y % 4 == 0 ? 4 : 0)) % 8 == 0;
    return y == 4 ? Hue.ORANGE : seam ? Hue.WINE : Hue.RED;
  }
}
