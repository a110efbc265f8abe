package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static dev.inlay.tiled.Folder.csvLayer;
import static dev.inlay.tiled.Folder.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenFilesTest {
  private final Folder folder = Folder.specimen();

  private static String packed(String compression, String base64) {
    return map(
        "",
        "<layer name='ground'><data encoding='base64' compression='"
            + compression
            + "'>"
            + base64
            + "</data></layer>");
  }

  static Stream<Arguments> maps() {
    return Stream.of(
        arguments("", "a.tmx: the file is empty."),
        arguments("hello", "a.tmx:1: the file is neither XML nor JSON."),
        arguments(
            "<html></html>", "a.tmx:1: a Tiled map was expected, but the file holds a \"html\"."),
        arguments(map("", "\n<layer></group>\n"), "a.tmx:2: this is not valid XML."),
        arguments(
            map("tilewidth='0'", ""),
            "a.tmx:1: tilewidth of the map is \"0\", but must be at least 1."),
        arguments(
            map("width='1,5'", ""), "a.tmx:1: width of the map is \"1,5\", but must be a number."),
        arguments(
            map("orientation='round'", ""),
            "a.tmx:1: orientation of the map is \"round\", but must be orthogonal,"),
        arguments(
            map("", csvLayer("1")),
            "a.tmx:1: layer \"ground\" has too few cells: 1, where its size of 2x1 needs 2."),
        arguments(map("", csvLayer("1,1,1")), "a.tmx:1: layer \"ground\" has too many cells"),
        arguments(
            map("", csvLayer("\n1,\n2x\n")),
            "a.tmx:3: cell (1, 0) of layer \"ground\" is \"2x\", but must be a whole number"),
        arguments(map("", csvLayer(",1")), "a.tmx:1: cell (0, 0) of layer \"ground\" is \"\""),
        arguments(
            map("", csvLayer("4294967296,1")),
            "a.tmx:1: cell (0, 0) of layer \"ground\" is \"4294967296\""),
        arguments(
            map("", csvLayer("1.5,1")), "a.tmx:1: cell (0, 0) of layer \"ground\" is \"1.5\""),
        arguments(map("", "<layer name='ground'/>"), "a.tmx:1: layer \"ground\" has no data."),
        arguments(packed("", "!!!!"), "a.tmx:1: the data of layer \"ground\" is not valid base64."),
        arguments(
            packed("", "AAAAAAA="), "a.tmx:1: the data of layer \"ground\" ends within a cell."),
        arguments(packed("zlib", "eJxj"), "a.tmx:1: the zlib data of layer \"ground\" is cut off."),
        arguments(
            packed("zlib", "AAAAAAAA"), "a.tmx:1: the zlib data of layer \"ground\" is damaged"),
        arguments(
            packed("zstd", "AAAAAAAAAAAAAAAAAAAA"),
            "a.tmx:1: the zstd data of layer \"ground\" is damaged"),
        arguments(
            packed("lzma", ""),
            "a.tmx:1: the compression of layer \"ground\" is \"lzma\", but must be gzip, zlib or zstd."),
        arguments(
            map("", "\n<tileset firstgid='1' source='gone.tsx'/>"),
            "a.tmx:2: \"gone.tsx\" was not found."),
        arguments(
            map("", "<tileset firstgid='1' source='map.tmx'/>"),
            "map.tmx:1: a Tiled tileset was expected, but the file holds a \"map\"."),
        arguments(
            map("", TILESET.replace("sheet.png", "gone.png")),
            "a.tmx:1: \"gone.png\" was not found."),
        arguments(map("", TILESET.replace("sheet.png", "crate.tx")), "crate.tx: this is not a PNG"),
        arguments(
            map("", TILESET.replace("sheet.png", "../sheet.png")),
            "a.tmx:1: \"../sheet.png\" lies outside the asset roots"),
        arguments(
            map("", TILESET.replace("'16'", "'0'")),
            "a.tmx:1: tilewidth of tileset \"t\" is \"0\", but must be at least 1."),
        arguments(
            map("", "<objectgroup><object id='7' name='Chest' x='far'/></objectgroup>"),
            "a.tmx:1: x of object 7 \"Chest\" is \"far\", but must be a number."),
        arguments(
            map("", "<objectgroup><object><polygon points='0,0 4'/></object></objectgroup>"),
            "a.tmx:1: a point of the polygon is \"4\""),
        arguments(
            map("", "<properties><property name='gold' type='int' value='lots'/></properties>"),
            "a.tmx:1: value of property \"gold\" is \"lots\", but must be a number."),
        arguments(
            "<!DOCTYPE map [\n<!ENTITY x SYSTEM 'sheet.png'>]>" + map("", "&x;"),
            "a.tmx:2: the file declares an XML entity"),
        arguments(
            "<!DOCTYPE map SYSTEM 'crate.tx'>" + map("class='&x;'", ""),
            "a.tmx:1: this is not valid XML."),
        arguments(
            "{\"width\":1,\"height\":1,\"tilewidth\":8,\"tileheight\":8,\"layers\":[\n{\"type\":\"tilelayer\",\"data\":[\"x\"]}]}",
            "a.tmx:2: layers[0].data[0] is \"x\", but must be a number."),
        arguments(
            "{\"width\":1,\"height\":1,\"tilewidth\":[8],\"tileheight\":8,\"layers\":[]}",
            "a.tmx:1: tilewidth of the map is \"an array\", but must be a number."));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void theErrorNamesTheFileThePlaceAndTheCause(String content, String start) {
    assertThat(folder.with("a.tmx", content).refusal("a.tmx"))
        .startsWith(start)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.tmx", "map.tmj"})
  void aFileThatIsCutOffAnywhereIsRefusedAsSuch(String name) {
    byte[] whole = folder.files.get(name);
    for (int length = 45; length < whole.length - 2; length += 37) {
      assertThat(folder.with(name, Arrays.copyOf(whole, length)).refusal(name))
          .startsWith(name + ":")
          .containsAnyOf("cut off", "not valid JSON");
    }
  }

  @Test
  void aTemplateThatRefersToItselfIsRefused() {
    folder.with("crate.tx", "<template>\n<object template='crate.tx'/></template>");
    assertThat(folder.refusal("map.tmx")).startsWith("crate.tx:2: ").contains("refers to itself");
  }

  @Test
  void aClassThatContainsItselfOrMultipliesWithoutBoundIsRefused() {
    folder.with("game.tiled-project", "{\"propertyTypes\":[" + type("Room", "Room") + "]}");
    assertThat(folder.refusal("map.tmx"))
        .startsWith("game.tiled-project:1: the class \"Room\" contains itself.");
    StringBuilder types = new StringBuilder(type("Room", "c0"));
    for (int i = 0; i < 60; i++) {
      types.append(',').append(type("c" + i, "c" + (i + 1)));
    }
    assertThat(
            folder
                .with("game.tiled-project", "{\"propertyTypes\":[" + types + "]}")
                .refusal("map.tmx"))
        .contains("more than 100000 members");
  }

  private static String type(String name, String memberType) {
    String member =
        "{\"name\":\"%s\",\"type\":\"class\",\"propertyType\":\"" + memberType + "\",\"value\":{}}";
    return "{\"type\":\"class\",\"name\":\""
        + name
        + "\",\"members\":["
        + member.formatted("a")
        + ","
        + member.formatted("b")
        + "]}";
  }

  @Test
  void aWorldIsRefusedForAMissingMapOrABadPattern() {
    assertThat(
            folder.with("a.world", "{\"maps\":[{\"fileName\":\"gone.tmx\"}]}").refusal("a.world"))
        .startsWith("a.world:1: \"gone.tmx\" was not found.");
    assertThat(
            folder.with("a.world", "{\"maps\":[{\"fileName\":\"all.world\"}]}").refusal("a.world"))
        .contains("a Tiled map was expected");
    assertThat(folder.with("a.world", "{\"patterns\":[{\"regexp\":\"(\"}]}").refusal("a.world"))
        .contains("must be a regular expression");
    assertThat(folder.with("a.world", "{\"patterns\":[{\"regexp\":\"(.)\"}]}").refusal("a.world"))
        .contains("two groups");
    folder.with("a".repeat(60) + ".tmx", "");
    assertThat(
            folder
                .with("a.world", "{\"patterns\":[{\"regexp\":\"(.*a){20}(b)\"}]}")
                .refusal("a.world"))
        .contains("takes too long");
  }
}
