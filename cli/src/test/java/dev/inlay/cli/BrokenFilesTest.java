package dev.inlay.cli;

import static dev.inlay.cli.Result.inlay;
import static dev.inlay.cli.Result.shown;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A broken file gets one line that names it, and exit status 1. */
class BrokenFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anEmptyOrCutOffFile(Specimen specimen) throws IOException {
    Path file = specimen.writeTo(folder, "");
    assertThat(inlay("inspect", file).refused()).startsWith(shown(file) + ": the file is empty");

    specimen.writeTo(folder, specimen.text.substring(0, specimen.text.length() / 2));
    assertThat(inlay("inspect", file).refused())
        .startsWith(shown(file) + ":")
        .containsPattern(":\\d+: ");
  }

  @ParameterizedTest
  @EnumSource
  void aPictureThatIsMissingOrIsNotOne(Specimen specimen) throws IOException {
    Path file = specimen.writeTo(folder);
    Path picture =
        folder.resolve(specimen == Specimen.SPRITE_FUSION ? "spritesheet.png" : "tiles.png");

    Files.writeString(picture, "Not found");
    assertThat(inlay("inspect", file).refused()).contains(shown(picture), "not a PNG");

    Files.delete(picture);
    assertThat(inlay("inspect", file).refused())
        .startsWith(shown(file))
        .contains(picture.getFileName().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TILED_XML|0,1|0|Höhle",
        "TILED_JSON|0,1|0|Höhle",
        "TILED_XML|0,1|0,x|x",
        "TILED_JSON|0,1|0,\"x\"|\"x\"",
        "TILED_XML|tilewidth=\"16\"|tilewidth=\"0\"|0",
        "SPRITE_FUSION|\"tileSize\": 16|\"tileSize\": 0|tileSize",
        "ASEPRITE_SHEET|\"x\": 16|\"x\": 99|frame"
      })
  void anImpossibleValue(Specimen specimen, String sound, String broken, String named)
      throws IOException {
    Path file = specimen.writeTo(folder, specimen.text.replace(sound, broken));
    assertThat(inlay("inspect", file).refused().substring(shown(file).length()))
        .matches(":\\d+: .*")
        .contains(named);
  }

  @Test
  void aMissingFileAndAFolder() {
    assertThat(inlay("inspect", folder.resolve("a.tmx")).refused())
        .contains("a.tmx: the file was not found");
    assertThat(inlay("inspect", folder).refused()).endsWith("is a folder, not a file.");
  }

  @Test
  void onlyDebugAddsAStackTrace() {
    assertThat(inlay("inspect", "--debug", folder.resolve("a.tmx")).err())
        .contains("\tat dev.inlay.");
  }

  @Test
  void aLimitCanBeLowered() throws IOException {
    Path file = Specimen.TILED_XML.writeTo(folder);

    assertThat(inlay("inspect", file, "--limit", "cells=3").refused())
        .contains("4 cells, and the limit is 3");
    inlay("--limit", "CELLS=4", "inspect", file).succeeded();
  }
}
