package dev.inlay.art.jumper;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;

/** The frog and the wasp, both facing right. */
final class Creatures {
  private static final String BODY =
      """
      ..lll...lll
      .lwwwl.lwwwl
      .gwwkgggwwkg
      .gwwkgggwwkg
      gggggggggggggg
      giigggggggggii
      ggggFFFFFFFggg
      .gggccccccggg
      .GgccccccccgG
      """;

  private static final String LEGS_FOLDED =
      """
      .gg..........gg
      gggG........Gggg
      gggG........Gggg
      .GGGGggccggGGGG
      llll.ll..ll.llll
      """;

  private static final String LEGS_STRETCHED =
      """
      .
      ...GggccccggG
      ...Ggg....ggG
      ....gg....gg
      ....gg....gg
      ...lll....lll
      """;

  private static final String LEGS_SPREAD =
      """
      l..............l
      lg............gl
      .ggGggccccggGgg
      ..ggG......Ggg
      .lll........lll
      """;

  private static final String WASP =
      """
      ...yyKKyy.yyy
      ..YyyKKyyKywky
      KKyyyKKyyKywky
      ..ooyKKyoKyyyy
      ...ooKKoo.ooo
      .....K..K
      """;

  private Creatures() {}

  /** It is 20 by 20 pixels, with its feet on the lowest row. */
  static AsepriteFile frog() {
    Canvas sitting = frog(8, LEGS_FOLDED, 14);
    return new AsepriteFile()
        .loop("sit", 500, sitting, frog(9, LEGS_FOLDED, 14))
        .once("jump", 70, sitting, frog(4, LEGS_STRETCHED, 12))
        .loop("fall", 110, frog(5, LEGS_SPREAD, 12), frog(5, LEGS_SPREAD, 11));
  }

  private static Canvas frog(int bodyTop, String legs, int legsTop) {
    return new Canvas(20, 20)
        .paste(Canvas.of(legs), 2, legsTop)
        .paste(Canvas.of(BODY), 3, bodyTop)
        .outlined(Hue.INK);
  }

  static AsepriteFile wasp() {
    return new AsepriteFile().loop("fly", 50, wasp(3), wasp(1.5));
  }

  private static Canvas wasp(double wing) {
    return new Canvas(18, 16)
        .oval(6.5, 7.5 - wing, 2, wing, Hue.ICE)
        .oval(10, 7.5 - wing, 2, wing, Hue.WHITE)
        .paste(Canvas.of(WASP), 2, 7)
        .outlined(Hue.INK);
  }
}
