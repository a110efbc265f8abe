package dev.inlay.art.jumper;

import static dev.inlay.art.kit.WavFile.Wave.NOISE;
import static dev.inlay.art.kit.WavFile.Wave.SINE;
import static dev.inlay.art.kit.WavFile.Wave.SQUARE;
import static dev.inlay.art.kit.WavFile.Wave.TRIANGLE;

import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.WavFile;

/** Writes the jumper's sprites, backdrops and sounds. */
public final class JumperArt {
  private JumperArt() {}

  /** Writes all the files. */
  public static void write(Folder folder) {
    Creatures.frog().write(folder, "frog");
    Creatures.wasp().write(folder, "wasp");
    Scenery.ledges().write(folder, "ledges");
    Scenery.signs().write(folder, "signs");
    folder.write("pond.png", Scenery.pond());
    folder.write("hills.png", Scenery.hills());
    folder.write("clouds.png", Scenery.clouds());
    folder.write("stars.png", Scenery.stars());

    new WavFile().tone(SINE, 0, 0.13, 240, 560, 0.45).write(folder, "hop");
    new WavFile().tone(TRIANGLE, 0, 0.4, 160, 1300, 0.5).write(folder, "boing");
    new WavFile()
        .notes(SQUARE, 0.08, 0.3, "E5 C5 G4 E4 - -")
        .tone(NOISE, 0, 0.15, 3000, 600, 0.2)
        .write(folder, "ouch");
  }
}
