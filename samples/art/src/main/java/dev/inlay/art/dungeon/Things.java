package dev.inlay.art.dungeon;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;

/** What stands in the dungeon or is picked up there, and the sweep of the sword. */
final class Things {
  private Things() {}

  static AsepriteFile sheet() {
    return new AsepriteFile()
        .loop("torch", 120, torch(0), torch(1), torch(2), torch(1))
        .loop("gem", 160, gem(0), gem(0), gem(0), gem(1), gem(2))
        .loop("key", 300, key(), key().shifted(0, -1))
        .loop("heart", 1000, heart())
        .loop("door", 1000, door(0))
        .once("opening", 70, door(3), door(6), door(9), door(12))
        .loop("chest", 1000, chest(false))
        .loop("treasure", 1000, chest(true))
        .once("slash", 45, slash(-1.5), slash(-0.5), slash(0.5), slash(1.2));
  }

  static Canvas torch(int flicker) {
    return new Canvas(16, 16)
        .rect(7, 8, 2, 6, Hue.SOIL)
        .rect(6, 8, 4, 2, Hue.BARK)
        .outlined(Hue.INK)
        .oval(8, 5.5, 2.6, 3, Hue.ORANGE)
        .rect(6 + flicker, 1 + flicker % 2, 2, 3, Hue.ORANGE)
        .oval(8, 6, 1.6, 2.2, Hue.GOLD)
        .rect(7 + flicker % 2, 6, 1, 2, Hue.WHITE);
  }

  static Canvas gem(int glint) {
    Canvas gem =
        icon(
            """
        .AAabb.
        AwAabbB
        aabbbBB
        .abbBB.
        ..bbB..
        ...B...
        """);
    return glint == 0
        ? gem
        : gem.line(10 - glint, 5, 10 + glint, 5, Hue.WHITE)
            .line(10, 5 - glint, 10, 5 + glint, Hue.WHITE);
  }

  static Canvas key() {
    return icon(
        """
        .YYy........
        Yy.yy.......
        Y...yYYYYYYy
        yy.yo...yoyo
        .yoo....o.o.
        """);
  }

  static Canvas heart() {
    return icon(
        """
        .rr.rr.
        rerrrrr
        rrrrrrR
        .rrrrR.
        ..rrR..
        ...R...
        """);
  }

  private static Canvas icon(String picture) {
    Canvas icon = Canvas.of(picture);
    return new Canvas(16, 16).paste(icon, (16 - icon.width()) / 2, 5).outlined(Hue.INK);
  }

  /** A door that has been raised by so many pixels. */
  static Canvas door(int raised) {
    Canvas planks =
        Canvas.of(
            16,
            16,
            (x, y) ->
                y == 15
                    ? Hue.INK
                    : y == 3 || y == 12
                        ? Hue.SLATE
                        : x % 4 == 3 ? Hue.BARK : x % 4 == 0 ? Hue.CLAY : Hue.SOIL);
    planks.rect(5, 5, 6, 6, Hue.GOLD).rect(5, 10, 6, 1, Hue.ORANGE).rect(7, 6, 2, 3, Hue.INK);
    return planks
        .shifted(0, -raised)
        .rect(0, 0, 1, 16, Hue.SILVER)
        .rect(15, 0, 1, 16, Hue.STONE)
        .rect(0, 0, 16, 1, Hue.SILVER);
  }

  static Canvas chest(boolean open) {
    Canvas chest = new Canvas(16, 16).rect(1, 9, 14, 6, Hue.WINE).rect(1, 9, 14, 1, Hue.GOLD);
    if (open) {
      chest
          .rect(2, 1, 12, 6, Hue.BARK)
          .rect(2, 1, 12, 1, Hue.GOLD)
          .oval(8, 7.5, 6, 2.5, Hue.GOLD)
          .rect(5, 5, 3, 2, Hue.LEMON)
          .rect(10, 6, 2, 2, Hue.SKY);
    } else {
      chest
          .rect(1, 5, 14, 4, Hue.RED)
          .rect(2, 4, 12, 1, Hue.PINK)
          .rect(3, 4, 1, 5, Hue.GOLD)
          .rect(12, 4, 1, 5, Hue.GOLD);
    }
    return chest
        .rect(3, 9, 1, 6, Hue.ORANGE)
        .rect(12, 9, 1, 6, Hue.ORANGE)
        .rect(7, 9, 2, 3, Hue.LEMON)
        .outlined(Hue.INK);
  }

  /** A crescent on the right, of which the part near this height, from -1 to 1, is bright. */
  private static Canvas slash(double tip) {
    Canvas crescent = new Canvas(16, 16).oval(5, 8, 10, 8, Hue.WHITE).oval(0, 8, 10, 7, Hue.CLEAR);
    return Canvas.of(
        16,
        16,
        (x, y) -> {
          double behind = tip + 1 - (y - 8) / 8.0;
          return !crescent.isFilled(x, y) || behind < 0 || behind > 2
              ? Hue.CLEAR
              : behind > 1.3 ? Hue.SKY : Hue.WHITE;
        });
  }
}
