package dev.inlay.art.platformer;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.geom.Rect;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The platformer's creatures, furniture and buttons. */
final class Props {
  private static final int SIZE = 16;

  private static final String SNAIL =
      """
      ...pppp....w.w
      ..piippp...k.k
      .pippPPpp..c.c
      .pipPppPp..ccc
      .ppPpPpPp.cccc
      .ppPppPpp.cccs
      .PppPPppPcccs
      ..PPpppPcccc
      sscccccccccs
      """;

  private static final String BEE =
      """
      ...yKyKyy
      ..YYKYKYYY
      KKyyKyKyky
      ..yyKyKyyy
      ...oKoKoo
      """;

  private static final String HEART =
      """
      .rr.rr
      rwrrrrr
      rrrrrrr
      .rrrrR
      ..rrR
      ...R
      """;

  private Props() {}

  static void write(Folder folder) {
    Canvas lantern = lantern();
    new AsepriteFile()
        .loop("coin", 90, frames(6, Props::coin))
        .once("sparkle", 60, frames(4, Props::sparkle))
        .loop("snail", 240, frames(2, Props::snail))
        .loop("bee", 60, frames(2, Props::bee))
        .loop("spikes", 100, spikes())
        .loop("sign", 100, sign())
        .loop("lantern", 100, lantern.recolored("Yy", "11"))
        .loop("lit", 200, lantern, lantern.recolored("Yy", "wY"))
        .loop("heart", 100, Canvas.of(HEART).cropped(-4, -5, SIZE, SIZE).outlined(Hue.INK))
        .write(folder, "props");
    new AsepriteFile().loop("wave", 130, frames(4, Props::flag)).write(folder, "flag");
    new AsepriteFile()
        .loop("still", 100, panels())
        .slice("plank", new Rect(0, 0, 24, 8), new Rect(8, 0, 8, 8))
        .slice("raft", new Rect(0, 8, 24, 8), new Rect(8, 0, 8, 8))
        .slice("paper", new Rect(24, 0, 16, 16), new Rect(4, 4, 8, 8))
        .write(folder, "panels");
    Canvas arrow =
        Canvas.of(24, 24, (x, y) -> x >= 9 && Math.abs(y - 11.5) < 16 - x ? Hue.WHITE : Hue.CLEAR);
    new AsepriteFile()
        .loop("right", 100, button(arrow))
        .loop("duck", 100, button(arrow.turned()))
        .loop("left", 100, button(arrow.mirrored()))
        .loop("jump", 100, button(arrow.mirrored().turned()))
        .write(folder, "buttons");
  }

  private static Canvas[] frames(int count, IntFunction<Canvas> frame) {
    return IntStream.range(0, count).mapToObj(frame).toArray(Canvas[]::new);
  }

  private static Canvas coin(int frame) {
    double half = new double[] {4, 4, 3, 1, 3, 4}[frame];
    Canvas coin =
        new Canvas(SIZE, SIZE)
            .oval(8, 8, half + 0.3, 5, Hue.ORANGE)
            .oval(7.6, 7.5, half - 0.2, 4.4, Hue.GOLD);
    return coin.rect(frame == 4 ? 8 : 7, 5, 1, 5, frame == 0 ? Hue.WHITE : Hue.LEMON)
        .outlined(Hue.SOIL);
  }

  private static Canvas sparkle(int frame) {
    Canvas ray =
        new Canvas(SIZE, SIZE)
            .rect(7, 5 - frame * 5 / 3, 2, frame < 2 ? 3 : 1, Hue.WHITE)
            .set(10 + frame, 5 - frame, Hue.LEMON);
    Canvas half = ray.paste(ray.turned(), 0, 0);
    return half.paste(half.turned().turned(), 0, 0);
  }

  private static Canvas snail(int frame) {
    Canvas snail = Canvas.of(SNAIL).cropped(-1, -6, SIZE, SIZE);
    return Canvas.of(SIZE, SIZE, (x, y) -> snail.get(x > 9 && y < 12 ? x + frame : x, y))
        .outlined(Hue.INK);
  }

  private static Canvas bee(int frame) {
    Canvas bee =
        new Canvas(SIZE, SIZE).oval(7 - frame, 7 + frame, 2 + frame, 3 - frame * 1.5, Hue.ICE);
    return bee.oval(10, 7.5 + frame, 1.5, 2.5 - frame, Hue.WHITE)
        .paste(Canvas.of(BEE), 3, 9)
        .outlined(Hue.INK);
  }

  private static Canvas spikes() {
    Canvas spike = Canvas.of(".w\n.4\n.4\n432\n432\n432\n432");
    return new Canvas(SIZE, SIZE)
        .paste(spike, 2, 9)
        .paste(spike, 6, 8)
        .paste(spike, 6, 9)
        .paste(spike, 10, 9)
        .outlined(Hue.INK);
  }

  private static Canvas sign() {
    Canvas sign =
        new Canvas(SIZE, SIZE)
            .rect(7, 9, 2, 7, Hue.CLAY)
            .rect(1, 2, 14, 8, Hue.SAND)
            .rect(1, 2, 14, 1, Hue.CREAM);
    return sign.rect(3, 4, 10, 1, Hue.SOIL).rect(3, 7, 7, 1, Hue.SOIL).outlined(Hue.BARK);
  }

  private static Canvas lantern() {
    Canvas lantern =
        new Canvas(SIZE, SIZE).rect(7, 9, 2, 7, Hue.STONE).rect(5, 14, 6, 2, Hue.STONE);
    lantern.rect(5, 4, 6, 5, Hue.GOLD).rect(6, 5, 4, 3, Hue.LEMON).rect(5, 9, 6, 1, Hue.SILVER);
    return lantern
        .rect(4, 3, 8, 1, Hue.RED)
        .rect(6, 2, 4, 1, Hue.RED)
        .rect(7, 1, 2, 1, Hue.RED)
        .outlined(Hue.INK);
  }

  private static Canvas flag(int frame) {
    Canvas flag = new Canvas(40, 48).rect(19, 4, 1, 44, Hue.WHITE).rect(20, 4, 1, 44, Hue.SILVER);
    for (int x = 0; x < 16; x++) {
      double ripple = StrictMath.sin(x / 2.5 - frame * Math.PI / 2);
      int top = 7 + x / 3 + (int) Math.round(ripple * x / 9);
      flag.rect(21 + x, top, 1, 12 - x / 3 * 2, ripple > 0.5 ? Hue.WINE : Hue.RED);
    }
    return flag.oval(20, 4, 2.4, 2.4, Hue.GOLD).rect(16, 44, 8, 4, Hue.STONE).outlined(Hue.INK);
  }

  private static Canvas panels() {
    Canvas plank =
        new Canvas(24, 8)
            .rect(1, 1, 22, 5, Hue.SAND)
            .rect(1, 1, 22, 1, Hue.CREAM)
            .rect(1, 5, 22, 1, Hue.CLAY);
    plank
        .rect(3, 6, 3, 1, Hue.CLAY)
        .rect(18, 6, 3, 1, Hue.CLAY)
        .set(4, 3, Hue.SOIL)
        .set(19, 3, Hue.SOIL);
    Canvas outlined = plank.outlined(Hue.BARK);
    Canvas paper =
        new Canvas(16, 16)
            .rect(1, 1, 14, 14, Hue.WHITE)
            .rect(1, 14, 14, 1, Hue.CREAM)
            .outlined(Hue.INK);
    return new Canvas(40, 16)
        .paste(outlined, 0, 0)
        .paste(outlined.recolored("sctdD", "roRYk"), 0, 8)
        .paste(paper, 24, 0);
  }

  private static Canvas button(Canvas symbol) {
    return new Canvas(24, 24)
        .oval(12, 12, 12, 12, Hue.WHITE)
        .oval(12, 12, 11, 11, Hue.NIGHT)
        .paste(symbol, 0, 0);
  }
}
