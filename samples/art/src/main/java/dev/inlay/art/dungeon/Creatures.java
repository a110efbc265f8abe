package dev.inlay.art.dungeon;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;

/** The monsters, facing right. */
final class Creatures {
  private static final Canvas GOBLIN =
      Canvas.of(
          """
      ................
      .....gllgg....3.
      .g..gllgggg...4.
      .ggggggggggg.343
      ..GGggYkgYkg..t.
      ...Ggggggggg..t.
      ....GgkwkwG...t.
      .....GGGGG....t.
      ....dttttdgggGg.
      ...gdttttd....t.
      ...GDDyDDD....t.
      ....dtdtdd....t.
      """);

  private Creatures() {}

  static AsepriteFile sheet() {
    return new AsepriteFile()
        .loop("goblin", 130, goblin(0), goblin(1), goblin(2), goblin(3))
        .loop("slime", 140, slime(0), slime(1), slime(2), slime(1));
  }

  static Canvas goblin(int frame) {
    int stride = frame % 2 == 0 ? 0 : 2 - frame;
    return new Canvas(16, 16)
        .rect(4 + stride, 12, 2, stride > 0 ? 2 : 3, Hue.MOSS)
        .rect(8 - stride, 12, 2, stride < 0 ? 2 : 3, Hue.GRASS)
        .paste(GOBLIN, 0, 1 - frame % 2)
        .outlined(Hue.INK);
  }

  /** From squat, at 0, to stretched, at 2. */
  static Canvas slime(int stretch) {
    double across = 7 - 0.7 * stretch;
    int top = 7 - stretch;
    return new Canvas(16, 16)
        .oval(8, 13, across, 13 - top, Hue.TEAL)
        .oval(7.5, 11.5, across - 1, 11.5 - top, Hue.MINT)
        .rect(0, 15, 16, 1, Hue.CLEAR)
        .rect(5, top + 1, 2, 1, Hue.WHITE)
        .rect(7, top + 3, 1, 2, Hue.INK)
        .rect(11, top + 3, 1, 2, Hue.INK)
        .outlined(Hue.INK);
  }
}
