package dev.inlay.art.islands;

import static dev.inlay.art.kit.WavFile.Wave.NOISE;
import static dev.inlay.art.kit.WavFile.Wave.SINE;
import static dev.inlay.art.kit.WavFile.Wave.SQUARE;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.WavFile;

/** Writes the islands sample's files. */
public final class IslandsArt {
  /** The left half of the flying boat, nose up. */
  private static final Canvas WING =
      Canvas.of(
          """
          ............
          ...........y
          ..........yY
          ......1...yY
          .....323..Ba
          .....3w3..Bb
          .rrYYYYYYYYY
          rrryyyyyyyyy
          Rrryyyyyyyyy
          .RRoooooooyy
          ......2...oy
          ..........yY
          ..........yY
          ..........yY
          ..........oy
          ...........y
          .......rryyr
          .......RRoor
          ...........R
          """);

  private IslandsArt() {}

  /** Writes them all. */
  public static void write(Folder folder) {
    Ground.tileset().write(folder);
    new AsepriteFile().loop("fly", 50, ship(2), ship(1)).write(folder, "ship");
    new AsepriteFile().pingPong("swell", 320, sea(0), sea(1), sea(2), sea(3)).write(folder, "sea");
    folder.write("clouds.png", clouds());
    new WavFile().tone(NOISE, 0, 0.3, 9000, 3000, 0.22).write(folder, "hiss");
    new WavFile()
        .tone(NOISE, 0, 0.12, 5000, 900, 0.35)
        .tone(NOISE, 0.05, 0.9, 500, 90, 0.5)
        .tone(SINE, 0, 0.6, 80, 40, 0.4)
        .write(folder, "thunder");
    new WavFile().notes(SQUARE, 0.07, 0.25, "E5 G5 C6 - -").write(folder, "clear");
  }

  private static Canvas ship(int bladeReach) {
    Canvas half = new Canvas(14, 24).paste(WING, 2, 2);
    Canvas ship =
        new Canvas(28, 24).paste(half, 0, 0).paste(half.mirrored(), 14, 0).outlined(Hue.INK);
    for (int hub : new int[] {8, 19}) {
      ship.line(hub - bladeReach, 4, hub + bladeReach, 4, Hue.MIST);
    }
    return ship.turned();
  }

  /** Open water that tiles, with crests that rise and fall out of step. */
  private static Canvas sea(int frame) {
    Canvas sea = Canvas.of(96, 96, (x, y) -> Hue.OCEAN);
    for (int i = 0; i < 16; i++) {
      int x = i % 4 * 24 + 5 + (int) (Canvas.scatter(i, 0, 1) * 14);
      int y = i / 4 * 24 + 2 + (int) (Canvas.scatter(i, 0, 2) * 20);
      int reach = i % 3 == 0 ? 3 - frame : frame;
      if (reach > 0) {
        sea.line(x - reach + 1, y, x + reach - 1, y, Hue.AZURE);
        sea.set(x - reach, y + 1, Hue.AZURE).set(x + reach, y + 1, Hue.AZURE);
      }
    }
    return sea;
  }

  private static Canvas clouds() {
    Canvas sky = new Canvas(720, 520);
    int[][] places = {{90, 60}, {430, 130}, {230, 290}, {620, 370}, {110, 460}};
    int[][] puffs = {{-26, 5, 13}, {28, 6, 12}, {-11, -3, 17}, {11, -6, 15}, {4, 6, 16}};
    for (int i = 0; i < places.length; i++) {
      int side = i % 2 == 0 ? 1 : -1;
      for (int[] puff : puffs) {
        int x = places[i][0] + side * puff[0];
        int y = places[i][1] + puff[1];
        sky.oval(x, y, puff[2], puff[2] * 0.7, Hue.MIST);
        sky.oval(x - 1, y - 2, puff[2] - 1, puff[2] * 0.7 - 2, Hue.WHITE);
      }
    }
    return sky;
  }
}
