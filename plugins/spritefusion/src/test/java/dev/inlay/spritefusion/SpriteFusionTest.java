package dev.inlay.spritefusion;

import static dev.inlay.spritefusion.Maps.EXPORT;
import static dev.inlay.spritefusion.Maps.PROJECT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PlacedTile;
import dev.inlay.plugin.ImportException;
import dev.inlay.support.Damage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteFusionTest {
  private final Maps maps = new Maps();

  @Test
  void theFirstLayerIsOnTopAndOnlyCollidersAreSolid() {
    Level level = maps.read(EXPORT);
    assertThat(level.layers()).extracting(Layer::name).containsExactly("Empty", "Ground", "Décor");
    assertThat(level.layers()).extracting(Layer::isSolid).containsExactly(false, true, false);
    assertThat(level.bounds()).isEqualTo(new Rect(0, 0, 32, 24));
    assertThat(maps.warnings).isEmpty();
  }

  @Test
  void idsCountFromZeroAcrossTheSheetsRealWidth() {
    Level level = maps.read(EXPORT);
    assertThat(level.tileLayer("Ground").tileAt(0, 2).orElseThrow().tile().region())
        .isEqualTo(new Rect(0, 0, 8, 8));
    assertThat(level.tileLayer("Ground").tileAt(1, 2).orElseThrow().tile().region())
        .isEqualTo(new Rect(8, 8, 8, 8));
    assertThat(level.tileLayer("Ground").tileAt(2, 2)).isEmpty();
  }

  @Test
  void aTileWithAttributesIsDrawnAndIsAnObjectToo() {
    Level level = maps.read(EXPORT);
    LevelObject door = level.object("Zoë's");
    assertThat(level.tileLayer("Décor").cellObjects()).containsExactly(door);
    assertThat(door.tile()).isPresent().isEqualTo(level.tileLayer("Décor").tileAt(3, 0));
    assertThat(door.cell()).contains(new Cell(3, 0));
    assertThat(door.position()).isEqualTo(Vec.of(24, 0));
    assertThat(door.className()).isEqualTo("Door");
    assertThat(door.properties())
        .hasToString(
            "{entity=\"Door\", name=\"Zoë's\", to=\"Cave\", locks=[1, 2.5, unset], light={on=true}}");
    assertThat(door.source()).hasToString("map.json:3");
  }

  @Test
  void spacesTypedAroundAClassDoNotCount() {
    assertThat(maps.read(EXPORT.replace("Door", " Door ")).objects())
        .extracting(LevelObject::className)
        .containsExactly("Door");
  }

  @Test
  void everyTileOfAnObjectLayerIsAnObjectThatIsNeitherDrawnNorSolid() {
    Level level = maps.read(EXPORT, SpriteFusionOptions.DEFAULT.withObjectLayer("Ground"));
    assertThat(level.objectLayer("Ground").isSolid()).isFalse();
    assertThat(level.objectLayer("Ground").objects())
        .noneMatch(LevelObject::isVisible)
        .extracting(object -> object.tile().orElseThrow().tile().id())
        .containsExactly(0, 4);
    assertThatThrownBy(
            () -> maps.read(EXPORT, SpriteFusionOptions.DEFAULT.withObjectLayer("Spawns")))
        .hasMessage(
            "map.json: No layer \"Spawns\" in the map. Available: Décor, Ground, Empty. It was named to be read as objects.");
  }

  @Test
  void theSheetAndTheClassAttributeCanBeChosen() {
    maps.files.put("art/tiles.png", maps.files.remove("spritesheet.png"));
    assertThatThrownBy(() -> maps.read(EXPORT))
        .hasMessageStartingWith("map.json: \"spritesheet.png\" was not found.");
    Level level =
        maps.read(
            EXPORT,
            SpriteFusionOptions.DEFAULT.withSpriteSheet("art\\tiles.png").withClassAttribute("to"));
    assertThat(level.objects()).extracting(LevelObject::className).containsExactly("Cave");
  }

  @Test
  void aSavedProjectIsCroppedToItsTilesAndBringsItsOwnSheets() {
    maps.files.clear();
    Level level = maps.read(PROJECT);
    assertThat(level.name() + level.properties()).isEqualTo("Cave{description=\"Damp\"}");
    assertThat(level.area()).isEqualTo(new CellArea(0, 0, 4, 3));
    assertThat(level.tileLayer("Top").tileAt(3, 0))
        .contains(new PlacedTile(level.tileset("b").tile(1), Flip.HORIZONTAL));
    assertThat(level.tileLayer("Ground").tileAt(0, 2))
        .contains(new PlacedTile(level.tileset("a").tile(4), Flip.NONE));
    assertThat(level.objects()).extracting(LevelObject::className).containsExactly("Rock");
  }

  @Test
  void idsPastTheSheetAreLeftEmptyWithOneWarning() {
    Level level =
        maps.read(
            EXPORT
                .replace("\"id\": \"0\"", "\"id\": \"6\"")
                .replace("\"id\": \"4\"", "\"id\": \"-1\""));
    assertThat(level.tileLayer("Ground").cells().count()).isZero();
    assertThat(maps.warnings)
        .singleElement()
        .asString()
        .startsWith(
            "map.json:7: cell (0, 2) of layer \"Ground\" holds tile 6, but the sheet has 6 tiles")
        .endsWith("The map has 2 such tiles.");
  }

  @Test
  void ordinaryVariantsGiveWhatTheCleanFileDoes() {
    Level clean = maps.read(EXPORT);
    for (String variant :
        List.of(
            "\ufeff" + EXPORT.replace("\n", "\r\n"),
            EXPORT.replace("\"tiles\"", "\"newer\": [{}], \"tiles\""),
            EXPORT.replaceAll("(Size|Width|x|y)\": (\\d+)", "$1\": \"$2\""),
            EXPORT.replaceAll("\": (\\d+)", "\": $1.0"))) {
      assertThat(maps.read(variant)).isEqualTo(clean);
    }
    assertThat(maps.read(EXPORT.getBytes(UTF_16), SpriteFusion.map("map.JSON"))).isEqualTo(clean);
    assertThat(maps.read(EXPORT.getBytes(ISO_8859_1), SpriteFusion.map("map.json")))
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "tileSize": 8   | "tileSize": 0          | map.json:1: tileSize is 0, but must be at least 1.
      "tileSize": 8,  | ''                     | map.json:1: tileSize is missing
      "tileSize": 8   | "tileSize": 32         | map.json:1: tileSize is 32, but spritesheet.png is only a 24x16 image.
      "layers"        | "levels"               | map.json:1: layers is missing.
      "mapWidth": 4   | "mapWidth": 2000000000 | map.json:1: there are 6,000,000,000 cells
      "id": "4"       | "id": "rock"           | map.json:8: layers[1].tiles[1].id is "rock", but must be a number.
      "x": 3          | "x": 2000000000        | map.json:3: layers[0].tiles[0].x is 2000000000, which is more than
      [] } ] }        | [] }                   | the JSON ends too early.
      """)
  void aBrokenExportIsRefusedWithItsPlaceAndCause(String sound, String broken, String message) {
    assertThatThrownBy(() -> maps.read(EXPORT.replace(sound, broken)))
        .isInstanceOf(ImportException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aProjectIsRefusedWhereItsSheetIsMissingOrNotEmbedded() {
    assertThatThrownBy(() -> maps.read(PROJECT.replace("Id\": \"a\"", "Id\": \"c\"")))
        .hasMessageContaining("is \"c\", but the project has no such sheet");
    assertThatThrownBy(() -> maps.read(PROJECT.replace("data:image/png;base64,", "sheet")))
        .hasMessageContaining("must be an embedded image");
    assertThatThrownBy(() -> maps.read(PROJECT.replace("base64,", "base64,!")))
        .hasMessageContaining("not valid base64");
  }

  @Property(seed = "5", tries = 600, shrinking = ShrinkingMode.OFF)
  void anyMutationOfASoundFileLoadsOrIsRefusedInWords(@ForAll boolean project, @ForAll long seed) {
    MapFuzzer.fuzzerTestOneInput(
        Damage.mutate((project ? PROJECT : EXPORT).getBytes(StandardCharsets.UTF_8), seed));
  }
}
