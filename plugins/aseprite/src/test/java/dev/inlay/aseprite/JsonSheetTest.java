package dev.inlay.aseprite;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.ImportException;
import dev.inlay.sprite.SpriteSheet;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonSheetTest {
  private final Sheets sheets = new Sheets();

  private SpriteSheet read(byte[] json) {
    return sheets.read(
        Aseprite.sheet("art/hero.json"),
        Map.of("art/hero.json", json, "art/sheet.png", Specimens.PNG));
  }

  private static void assertIsTheSpecimen(SpriteSheet sheet) {
    assertThat(sheet.frame(0).toImage())
        .isEqualTo(Image.of(3, 1, new int[] {0, 0xff000000, 0xff000001}));
    assertThat(sheet.frame(1).toImage()).isEqualTo(Image.of(3, 1, new int[] {0xff000002, 0, 0}));
    assertThat(sheet.frames())
        .extracting(frame -> frame.duration().toMillis())
        .containsExactly(80L, 120L);
    assertThat(sheet.tag("é").sequence()).containsExactly(1, 0, 1);
    assertThat(sheet.tag("é").userData().color()).contains(Color.hex("#10203040"));
    assertThat(sheet.slice("hand").at(1).orElseThrow().pivot()).contains(new Vec(1, -1));
    assertThat(sheet.slice("hand").userData().properties().getInt("reach")).isEqualTo(3);
    assertThat(sheet.layer("body/arm").celUserData(1).text()).isEqualTo("swing");
  }

  static Stream<byte[]> ordinaryForms() {
    String json = Specimens.JSON;
    return Stream.of(
        json.getBytes(UTF_8),
        json.getBytes(UTF_16),
        ("\ufeff" + json.replace("\n", "\r\n")).getBytes(UTF_8),
        json.replaceAll(": (-?\\d+)", ": \"$1\"").getBytes(UTF_8),
        json.replaceAll(": (-?\\d+)", ": $1.0").getBytes(UTF_8),
        json.replace("\"meta\": {", "\"meta\": {\"newer\": [{}],").getBytes(UTF_8),
        json.replace("\"a\": {", "\"b\": {").getBytes(UTF_8),
        json.replace("sheet.png", "..\\\\art\\\\sheet.png").getBytes(UTF_8),
        json.replace("sheet.png", "C:\\\\My art\\\\sheet.png").getBytes(UTF_8),
        json.replace("sheet.png", "../../../elsewhere/sheet.png").getBytes(UTF_8));
  }

  @ParameterizedTest(name = "form {index}")
  @MethodSource("ordinaryForms")
  void ordinaryFormsGiveTheSameSheet(byte[] json) {
    assertIsTheSpecimen(read(json));
    assertThat(sheets.warnings).isEmpty();
  }

  @Test
  void anUndeclaredCodePageIsNotGuessedSilently() {
    assertIsTheSpecimen(read(Specimens.JSON.getBytes(Charset.forName("windows-1252"))));
    assertThat(sheets.warnings)
        .singleElement()
        .asString()
        .startsWith("art/hero.json:7: this line is not valid UTF-8");
  }

  @Test
  void capitalsReadTheSameInATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertIsTheSpecimen(read(Specimens.JSON.replace("pingpong", "PINGPONG").getBytes(UTF_8)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aPictureInAnotherLetterCaseLoadsWithAWarning() {
    assertIsTheSpecimen(read(Specimens.JSON.replace("sheet.png", "SHEET.PNG").getBytes(UTF_8)));
    assertThat(sheets.warnings).hasSize(1);
  }

  @Test
  void aSheetThatNamesNoPictureTakesTheOneOfItsOwnName() {
    byte[] json = Specimens.JSON.replace("\"image\"", "\"other\"").getBytes(UTF_8);

    assertIsTheSpecimen(
        sheets.read(
            Aseprite.sheet("a.b.JSON"), Map.of("a.b.JSON", json, "a.b.png", Specimens.PNG)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "duration": 80 | "duration": "slow" | art/hero.json:3: frames.b.duration is "slow"
          "duration": 80 | "duration": -1     | art/hero.json:3: frames.b.duration is -1, but must be at least 0.
          "x": 2         | "x": 3             | art/hero.json:4: frames.a.frame is 1x1 at (3, 0), which does not fit
          "w": 2         | "w": 0             | art/hero.json:2: frames.b.frame.w is 0, but must be at least 1.
          "w": 2, "h": 1}, "d | "w": 1, "h": 1}, "d | frames.b.spriteSourceSize is 1x1, but must be the frame's 2x1
          "w": 3         | "w": 2000000000    | raise the limit IMAGE_PIXELS
          false          | true               | art/hero.json:2: frames.b is rotated
          pingpong       | sideways           | meta.frameTags[0].direction is "sideways_reverse", but must be forward
          "name": "hand" | "nom": "hand"      | meta.slices[0].name is missing, but must be text.
          "#10203040"    | "red"              | meta.frameTags[0].color is "red", but must be a colour
          sheet.png      | lost.png           | art/hero.json:6: "lost.png"
          sheet.png      | hero.json          | art/hero.json
          """)
  void aBrokenSheetsErrorSaysWhereAndWhy(String sound, String broken, String message) {
    assertThatThrownBy(() -> read(Specimens.JSON.replace(sound, broken).getBytes(UTF_8)))
        .isInstanceOf(ImportException.class)
        .hasMessageContaining(message)
        .hasNoCause();
  }

  @Test
  void layersCannotBeChosen() {
    assertThatThrownBy(
            () ->
                sheets.read(
                    Aseprite.layers("a.json", "arm"),
                    Map.of("a.json", Specimens.JSON.getBytes(UTF_8))))
        .hasMessageEndingWith("Load the .aseprite file.");
  }
}
