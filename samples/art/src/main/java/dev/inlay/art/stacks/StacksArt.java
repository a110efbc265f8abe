package dev.inlay.art.stacks;

import static dev.inlay.art.kit.WavFile.Wave.NOISE;
import static dev.inlay.art.kit.WavFile.Wave.SQUARE;

import dev.inlay.art.kit.AsepriteFile;
import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.WavFile;

/** Writes the blocks, the cannon, the sounds and the levels. */
public final class StacksArt {
  private StacksArt() {}

  /** Writes all the files. */
  public static void write(Folder folder) {
    new AsepriteFile()
        .loop("crate", 100, crate())
        .loop("stone", 100, stone())
        .loop("gold", 160, gold(-9), gold(-9), gold(-9), gold(-9), gold(8), gold(15), gold(22))
        .loop("powder", 100, powder())
        .loop("ball", 100, new Canvas(16, 16).paste(ball(), 2, 2))
        .loop("carriage", 100, carriage())
        .loop("slat", 100, slat())
        .write(folder, "pieces");
    new AsepriteFile().loop("ball", 100, wreckingBall()).write(folder, "wrecking-ball");
    new AsepriteFile()
        .loop("plank", 100, new Canvas(48, 16).paste(plank(), 0, 4))
        .loop("barrel", 100, barrel())
        .write(folder, "beams");
    new WavFile().tone(NOISE, 0, 0.25, 900, 120, 0.5).write(folder, "shot");
    new WavFile().tone(NOISE, 0, 0.6, 500, 40, 0.7).write(folder, "blast");
    new WavFile().tone(SQUARE, 0, 0.05, 170, 90, 0.3).write(folder, "knock");
    new WavFile().tone(NOISE, 0, 0.3, 2500, 6000, 0.15).write(folder, "splash");
    new WavFile().notes(SQUARE, 0.07, 0.25, "C5 E5 G5 C6 - -").write(folder, "chime");
    Bay.write(folder);
  }

  private static Canvas slab(int width, int height, Hue edge, Hue shade, Hue face, Hue light) {
    return new Canvas(width, height)
        .rect(0, 0, width, height, edge)
        .rect(1, 1, width - 2, height - 2, shade)
        .rect(1, 1, width - 3, height - 3, light)
        .rect(2, 2, width - 4, height - 4, face);
  }

  private static Canvas crate() {
    Canvas crate =
        slab(16, 16, Hue.BARK, Hue.CLAY, Hue.SAND, Hue.CREAM).rect(3, 3, 10, 10, Hue.SOIL);
    crate.rect(4, 4, 9, 9, Hue.CLAY).rect(7, 4, 1, 9, Hue.SOIL).rect(10, 4, 1, 9, Hue.SOIL);
    return crate
        .line(3, 12, 12, 3, Hue.SAND)
        .line(3, 11, 11, 3, Hue.CREAM)
        .line(4, 12, 12, 4, Hue.SAND);
  }

  private static Canvas stone() {
    return slab(16, 16, Hue.NIGHT, Hue.STONE, Hue.SILVER, Hue.MIST)
        .line(9, 2, 8, 6, Hue.STONE)
        .line(8, 6, 10, 8, Hue.STONE)
        .rect(4, 11, 3, 1, Hue.STONE);
  }

  private static Canvas gold(int glint) {
    Canvas star = Canvas.of("...oo...\n...oo...\noooooooo\n.oooooo.\n..oooo..\n.oo..oo.\n.o....o.");
    Canvas gold = slab(16, 16, Hue.BARK, Hue.ORANGE, Hue.GOLD, Hue.LEMON).paste(star, 4, 4);
    return gold.paint(
        (x, y) ->
            Math.abs(x + y - glint) < 2 && gold.get(x, y) == Hue.GOLD ? Hue.WHITE : Hue.CLEAR);
  }

  private static Canvas powder() {
    Canvas flame = Canvas.of("...Y..\n..YY..\n.YYY.Y\n.YyYYY\nYYyyYY\nYyooyY\nYyooyY\n.YyyY.");
    return slab(16, 16, Hue.INK, Hue.WINE, Hue.RED, Hue.PINK).paste(flame, 5, 4);
  }

  private static Canvas plank() {
    return slab(48, 8, Hue.BARK, Hue.CLAY, Hue.SAND, Hue.CREAM)
        .rect(9, 3, 12, 1, Hue.CLAY)
        .rect(27, 4, 11, 1, Hue.CLAY)
        .rect(3, 3, 2, 2, Hue.SOIL)
        .rect(43, 3, 2, 2, Hue.SOIL);
  }

  private static Canvas ball() {
    return new Canvas(12, 12)
        .oval(6, 6, 6, 6, Hue.INK)
        .oval(5.7, 5.7, 4.7, 4.7, Hue.SLATE)
        .oval(4, 4, 1.6, 1.6, Hue.SILVER);
  }

  /** A log with the rope that runs through it. */
  private static Canvas slat() {
    return new Canvas(16, 16)
        .rect(1, 6, 14, 4, Hue.BARK)
        .rect(1, 7, 14, 2, Hue.CREAM)
        .paste(slab(10, 6, Hue.BARK, Hue.SOIL, Hue.CLAY, Hue.SAND), 3, 5);
  }

  private static Canvas wreckingBall() {
    return new Canvas(28, 28)
        .rect(11, 0, 6, 5, Hue.INK)
        .rect(12, 1, 4, 3, Hue.GOLD)
        .oval(14, 14, 11, 11, Hue.INK)
        .oval(14, 14, 10, 10, Hue.NIGHT)
        .oval(13, 13, 8.5, 8.5, Hue.SLATE)
        .oval(11, 11, 4, 4, Hue.STONE)
        .oval(10, 10, 1.6, 1.6, Hue.MIST);
  }

  /** It turns about the middle of the frame. */
  private static Canvas barrel() {
    return new Canvas(48, 16)
        .oval(22, 8, 8, 7, Hue.SLATE)
        .rect(22, 2, 21, 12, Hue.SLATE)
        .rect(20, 11, 23, 3, Hue.NIGHT)
        .rect(19, 4, 24, 1, Hue.SILVER)
        .rect(32, 2, 2, 12, Hue.GOLD)
        .rect(42, 1, 4, 14, Hue.STONE)
        .outlined(Hue.INK);
  }

  private static Canvas carriage() {
    return new Canvas(16, 16)
        .oval(8, 8, 8, 8, Hue.BARK)
        .oval(8, 8, 7, 7, Hue.SAND)
        .oval(8, 8, 5, 5, Hue.SOIL)
        .rect(7, 2, 2, 12, Hue.SAND)
        .rect(2, 7, 12, 2, Hue.SAND)
        .rect(7, 7, 2, 2, Hue.GOLD);
  }
}
