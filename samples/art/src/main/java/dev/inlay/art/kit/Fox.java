package dev.inlay.art.kit;

/**
 * The samples' hero, facing right on a canvas of 24 by 24 pixels with its feet on the lowest row.
 */
public final class Fox {
  private static final int SIZE = 24;

  private static final String HEAD =
      """
      .D......D
      .DD....DD
      .oeo..oeo
      .oooooooo
      oooooooooo
      ooookookoo
      ooookookowwk
      wwoooowwwww
      .wwwwwwwww
      """;

  private static final String BODY =
      """
      BbbbbbbB
      .oBbwww
      .ooowww
      .ooowww
      .oooooo
      """;

  private static final String TAIL =
      """
      ww
      www
      wwoo
      .oooo
      .ooooo
      ..ooooo
      """;

  private Fox() {}

  /** A sprite with the tags {@code idle} and {@code run}. */
  public static AsepriteFile walker() {
    Canvas rest = pose(0, 0, -1, 2, 0, 0);
    Canvas breath = pose(1, 1, -1, 2, 0, 0);
    return new AsepriteFile()
        .loop("idle", 260, rest, rest, breath, breath, rest, rest, blink(breath), breath)
        .loop(
            "run",
            75,
            pose(0, 1, -3, 4, 0, 0),
            pose(1, 2, -2, 2, 1, 0),
            pose(0, 1, 0, 0, 2, 0),
            pose(-1, 0, 3, -2, 0, 1),
            pose(1, 2, 1, -1, 0, 1),
            pose(0, 1, -1, 2, 0, 2));
  }

  /** The walker, with the tags {@code jump}, {@code fall}, {@code duck} and {@code hurt} too. */
  public static AsepriteFile athlete() {
    Canvas duck =
        new Canvas(SIZE, SIZE).paste(Canvas.of(TAIL), 1, 17).paste(Canvas.of(BODY), 6, 18);
    Canvas hurt = blink(pose(0, -2, -3, 5, 2, 2));
    return walker()
        .loop("jump", 100, pose(-1, 2, -3, 4, 0, 2))
        .loop("fall", 90, pose(-1, -3, -2, 3, 1, 0), pose(-1, -2, -2, 3, 0, 1))
        .loop("duck", 100, duck.paste(Canvas.of(HEAD).shifted(0, -1), 9, 15).outlined(Hue.INK))
        .loop("hurt", 80, hurt, hurt.recolored("oD", "ww"));
  }

  /** The head alone, 14 by 11 pixels. */
  public static Canvas portrait() {
    return Canvas.of(HEAD).cropped(-1, -1, 14, 11).outlined(Hue.INK);
  }

  /** Body and tail sink by so many pixels; each foot reaches forward and lifts by so many. */
  private static Canvas pose(
      int sink, int tailSink, int backReach, int frontReach, int backLift, int frontLift) {
    Canvas fox = new Canvas(SIZE, SIZE).paste(Canvas.of(TAIL), 2, 13 + tailSink);
    leg(fox, 10, backReach, backLift);
    leg(fox, 12, frontReach, frontLift);
    return fox.paste(Canvas.of(BODY), 8, 15 + sink)
        .paste(Canvas.of(HEAD), 7, 6 + sink)
        .outlined(Hue.INK);
  }

  private static void leg(Canvas fox, int hip, int reach, int lift) {
    int foot = 11 + reach - (hip == 10 ? 1 : 0);
    fox.line(hip, 19, foot, 21 - lift, Hue.ORANGE)
        .line(hip + 1, 19, foot + 1, 21 - lift, Hue.ORANGE);
    fox.rect(foot, 22 - lift, 2, 1, Hue.SOIL);
  }

  /** Closes the upper pixel of each eye. */
  private static Canvas blink(Canvas fox) {
    return Canvas.of(
        SIZE,
        SIZE,
        (x, y) ->
            fox.get(x, y) == Hue.INK
                    && fox.get(x - 1, y) == Hue.ORANGE
                    && fox.get(x + 1, y) == Hue.ORANGE
                    && y < 13
                    && fox.get(x, y - 1) == Hue.ORANGE
                ? Hue.ORANGE
                : fox.get(x, y));
  }
}
