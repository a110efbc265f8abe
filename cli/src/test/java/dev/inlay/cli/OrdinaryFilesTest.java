package dev.inlay.cli;

import static dev.inlay.cli.Result.inlay;
import static dev.inlay.cli.Result.shown;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in which real files differ from clean ones change nothing, in any format. */
class OrdinaryFilesTest {
  @TempDir Path folder;

  private String clean(Specimen specimen) throws IOException {
    String facts =
        inlay("inspect", "--json", specimen.writeTo(folder.resolve("clean"))).succeeded();
    assertThat(facts).contains("Höhle");
    return facts;
  }

  private static void assertSame(String clean, Path variant) {
    assertThat(inlay("inspect", "--json", variant)).isEqualTo(new Result(0, clean, ""));
  }

  @ParameterizedTest
  @EnumSource
  void encodingsAndLineEnds(Specimen specimen) throws IOException {
    String clean = clean(specimen);
    Path file = specimen.writeTo(folder);
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1")) {
      String mark = name.startsWith("UTF") ? "\ufeff" : "";
      Files.writeString(
          file,
          mark + specimen.text.replace("UTF-8", name).replace("\n", "\r\n"),
          Charset.forName(name));
      if (name.startsWith("UTF") || specimen.text.contains("encoding=\"UTF-8\"")) {
        assertSame(clean, file);
      } else {
        // JSON cannot declare a legacy encoding, so reading it is a guess, which must be told.
        Result guessed = inlay("inspect", "--json", file);
        assertThat(guessed.succeeded()).isEqualTo(clean);
        assertThat(guessed.err().lines()).singleElement().asString().contains("Windows-1252");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void numbersAsStringsOrWithAFraction(Specimen specimen) throws IOException {
    String clean = clean(specimen);

    assertSame(clean, specimen.writeTo(folder, specimen.text.replace("16", "16.0")));
    assertSame(
        clean, specimen.writeTo(folder, specimen.text.replaceAll(": ([\\d.]+)", ": \"$1\"")));
  }

  @ParameterizedTest
  @EnumSource
  void unknownFieldsAndADoctype(Specimen specimen) throws IOException {
    String newer =
        specimen
            .text
            .replace("{\"", "{\"newer\": {\"a\": [1]}, \"")
            .replace("<map ", "<!DOCTYPE map SYSTEM \"map.dtd\"><map newer=\"1\" ")
            .replace("</layer>", "<newer><data/></newer></layer>");
    assertSame(clean(specimen), specimen.writeTo(folder, newer));
  }

  @ParameterizedTest
  @EnumSource
  void anUpperCaseExtensionInATurkishOrGermanLocale(Specimen specimen) throws IOException {
    String clean = clean(specimen);
    Path file = specimen.writeTo(folder);
    Path upper =
        Files.move(
            file,
            folder.resolve(
                specimen.fileName.replaceFirst("\\..*", "")
                    + specimen.fileName.replaceFirst("[^.]*", "").toUpperCase(Locale.ROOT)));
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("tr", "de")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertSame(clean, upper);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void spacesBackslashesAndAWayUp(Specimen specimen) throws IOException {
    String way = specimen == Specimen.TILED_XML ? "..\\my art\\" : "..\\\\my art\\\\";
    specimen.writeTo(folder.resolve("my art"));
    Path file =
        specimen.writeTo(
            folder.resolve("my maps"), specimen.text.replace("tiles.png", way + "tiles.png"));
    Files.delete(file.resolveSibling("tiles.png"));
    assertSame(clean(specimen), file);
  }

  @ParameterizedTest
  @EnumSource
  void theWrongLetterCaseGivesAWarningAndTheSameResult(Specimen specimen) throws IOException {
    Path file = specimen.writeTo(folder);
    // By way of another name, since Windows and macOS would take the two for the same.
    Path aside = folder.resolve("aside");
    Files.move(Files.move(folder.resolve("tiles.png"), aside), folder.resolve("TILES.PNG"));
    Files.move(
        Files.move(folder.resolve("spritesheet.png"), aside), folder.resolve("SpriteSheet.png"));

    Result result = inlay("inspect", "--json", file);

    assertThat(result.succeeded()).isEqualTo(clean(specimen));
    assertThat(result.err())
        .hasLineCount(1)
        .startsWith("warning: " + shown(file))
        .contains("letter case");
  }
}
