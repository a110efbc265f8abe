package dev.inlay.art.platformer;

import static dev.inlay.art.kit.WavFile.Wave.NOISE;
import static dev.inlay.art.kit.WavFile.Wave.SINE;
import static dev.inlay.art.kit.WavFile.Wave.SQUARE;
import static dev.inlay.art.kit.WavFile.Wave.TRIANGLE;

import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.WavFile;

/** The platformer's effects and its tune. */
final class Sounds {
  private static final String MELODY =
      """
      E5 - G5 E5 D5 - C5 D5   E5 - C5 A4 C5 - - .   A4 C5 F5 - E5 - C5 A4   B4 - D5 G5 D5 - - .
      E5 - G5 A5 G5 - E5 D5   C5 - E5 C5 A4 - - .   F5 E5 D5 C5 D5 - B4 D5   C5 - - - . . G4 .
      """;

  private static final String BASS =
      """
      C3 G3 E3 G3   A2 E3 C3 E3   F2 C3 A2 C3   G2 D3 B2 D3
      C3 G3 E3 G3   A2 E3 C3 E3   F2 C3 G2 D3   C3 G3 C3 G2
      """;

  private Sounds() {}

  static void write(Folder folder) {
    new WavFile().tone(SQUARE, 0, 0.14, 260, 620, 0.3).write(folder, "jump");
    new WavFile().notes(SQUARE, 0.05, 0.3, "G5 D6 - - -").write(folder, "coin");
    new WavFile()
        .tone(SINE, 0, 0.16, 420, 90, 0.6)
        .tone(NOISE, 0, 0.06, 3000, 1000, 0.2)
        .write(folder, "stomp");
    new WavFile()
        .notes(SQUARE, 0.09, 0.35, "A4 F4 D4 A3 - -")
        .tone(NOISE, 0, 0.2, 4000, 500, 0.25)
        .write(folder, "hurt");
    new WavFile().notes(SQUARE, 0.09, 0.3, "C5 E5 G5 C6 - G5 C6 - - -").write(folder, "fanfare");
    new WavFile()
        .notes(TRIANGLE, 0.2, 0.22, MELODY)
        .notes(TRIANGLE, 0.4, 0.2, BASS)
        .write(folder, "music");
  }
}
