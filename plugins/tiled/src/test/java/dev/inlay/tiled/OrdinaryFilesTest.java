package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static dev.inlay.tiled.Folder.csvLayer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.level.Level;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people, Windows and other tools save them give what the clean ones do. */
class OrdinaryFilesTest {
  private static final Level CLEAN = Folder.specimen().read("map.tmx");

  private final Folder folder = Folder.specimen();

  private void assertSame(String name, UnaryOperator<String> change) {
    String changed = change.apply(folder.text(name));
    assertThat(changed).isNotEqualTo(folder.text(name));
    assertThat(Folder.specimen().with(name, changed).read(name)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.tmx", "map.tmj"})
  void encodingsAndLineEndsMakeNoDifference(String name) {
    assertSame(name, text -> "\ufeff" + text);
    assertSame(name, text -> "\n " + text.replace("\n", "\r\n"));
    String text = folder.text(name);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_16),
            text.getBytes(UTF_16LE),
            text.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1))) {
      assertThat(folder.with(name, bytes).read(name)).isEqualTo(CLEAN);
    }
  }

  @Test
  void aDoctypeCommentsAndUnknownPartsAreSkipped() {
    assertSame(
        "map.tmx",
        text ->
            text.replace(
                "<map ",
                "<!DOCTYPE map SYSTEM \"no/such>file.dtd\" [<!-- it's ] --><!ELEMENT map ANY>]><map "));
    assertSame(
        "map.tmx",
        text ->
            text.replace(
                "<layer ",
                "<!-- <data>9</data> --><x:new><data>a > b</data></x:new><layer x:y='>' "));
    assertSame(
        "map.tmj", text -> text.replace("\"id\":", "\"newer\": {\"a\": [1, null]}, \"id\":"));
  }

  @Test
  void cellsMayBeWrappedInAnyWayThatXmlAllows() {
    assertSame(
        "map.tmx",
        text -> text.replace("1,2,0,", " 1 ,\t2.0,<!-- c -->0,").replace("13,8", "13,8,"));
    assertSame("map.tmx", text -> text.replace("1,2,0,", "<![CDATA[1,2]]>,0,&#13;"));
    assertSame("map.tmx", text -> text.replace("eJxjZGBg", "\n  eJxj\n\tZGBg"));
  }

  @Test
  void aNumberMayBeAStringOrHaveAFraction() {
    assertSame("map.tmx", text -> text.replaceAll("=\"(\\d+)\"", "=\"$1.0\""));
    assertSame("map.tmj", text -> text.replaceAll("(?<!speed\":)( \\d+)(?=[,}\\]])", "$1.0"));
    assertSame("map.tmj", text -> text.replaceAll(" (-?[\\d.]+)(?=[,}\\]])", " \"$1\""));
  }

  @Test
  void aFileOfEitherSyntaxMayHaveAnyOfItsNamesAndReferToTheOther() {
    for (String name : List.of("map.TMX", "map.xml", "map.tmj")) {
      assertThat(Folder.specimen().with(name, folder.text("map.tmx")).read(name)).isEqualTo(CLEAN);
    }
    assertThat(folder.with("map.JSON", folder.text("map.tmj")).read("map.JSON")).isEqualTo(CLEAN);
    assertSame(
        "map.tmx",
        text ->
            text.replace("sets/ground.tsx", ".\\sets\\..\\sets\\ground.tsj")
                .replace("crate.tx", "crate.tj"));
  }

  @Test
  void aReferenceInAnotherLetterCaseLoadsWithAWarning() {
    assertThat(
            folder
                .with("map.tmx", folder.text("map.tmx").replace("sets/ground", "Sets/Ground"))
                .read("map.tmx"))
        .isEqualTo(CLEAN);
    assertThat(folder.warnings).singleElement().asString().startsWith("map.tmx:15:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void theLocaleMakesNoDifference(String language) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(folder.read("map.tmx")).isEqualTo(CLEAN);
      assertThat(folder.read("map.tmj")).isEqualTo(CLEAN);
      assertThat(folder.warnings).isEmpty();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void strayTilesAreLeftEmptyWithOneWarning() {
    Level level =
        folder.readMap(
            "width='3'", TILESET + "\n" + csvLayer("1,9,2147483748") + csvLayer("200000000,0,0"));
    assertThat(level.tileLayer("ground").cells().count()).isEqualTo(1);
    assertThat(folder.warnings)
        .containsExactly(
            "a.tmx:2: cell (1, 0) of layer \"ground\" holds tile 9, which no tileset has, so it is left empty. The map has 3 such cells.");
  }

  @Test
  void aValueFromANewerTiledFallsBackWithAWarning() {
    folder.readMap("", "<group name='g' mode='plasma'/>");
    assertThat(folder.warnings)
        .containsExactly(
            "a.tmx:1: group \"g\" has the unknown mode \"plasma\", so \"normal\" is used.");
  }
}
