package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static dev.inlay.tiled.Folder.csvLayer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Layer;
import dev.inlay.level.LayerStyle;
import dev.inlay.level.Level;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.TileLayer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private final Folder folder = Folder.specimen();

  @Test
  void theSameMapLoadsEqualFromXmlAndJson() {
    assertThat(folder.read("map.tmj")).isEqualTo(folder.read("map.tmx"));
    assertThat(folder.warnings).isEmpty();
  }

  @Test
  void aMapKeepsItsGridColourAndOrderOfLayers() {
    Level level = folder.read("map.tmx");
    assertThat(level.grid())
        .isEqualTo(Grid.orthogonal(16, 16).withRenderOrder(Grid.RenderOrder.LEFT_UP));
    assertThat(level.backgroundColor()).contains(new Color(0x10, 0x20, 0x30, 0x80));
    assertThat(level.parallaxOrigin()).isEqualTo(Vec.of(24, 8));
    assertThat(level.allLayers())
        .extracting(Layer::name)
        .containsExactly("walls", "décor", "packed", "sky", "things");
    assertThat(level.layer("things").source()).hasToString("map.tmx:32");
  }

  @Test
  void aCellNamesTheTilesetWithTheLargestFirstGidNotAboveIt() {
    Level level = folder.read("map.tmx");
    TileLayer walls = level.tileLayer("walls");
    assertThat(walls.tileAt(0, 1))
        .contains(new PlacedTile(level.tileset("ground").tile(2), Flip.HORIZONTAL));
    assertThat(walls.tileAt(1, 1))
        .contains(new PlacedTile(level.tileset("props").tile(4), Flip.NONE));
    assertThat(walls.tileAt(2, 0)).isEmpty();
  }

  @Test
  void aGroupHandsDownItsStyle() {
    Level level = folder.read("map.tmx");
    LayerStyle style = level.effectiveStyle(level.layer("packed"));
    assertThat(style.offset()).isEqualTo(Vec.of(1.5, -2));
    assertThat(style.opacity()).isEqualTo(0.5);
    assertThat(style.tint()).isEqualTo(Color.rgb(0xff8000));
    assertThat(style.parallax()).isEqualTo(Vec.of(0.5, 1));
  }

  @Test
  void allThirteenBlendModesAreKnown() {
    assertThat(
            Stream.of(
                    "normal add multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion"
                        .split(" "))
                .map(
                    mode ->
                        folder
                            .readMap("", "<group mode='" + mode + "'/>")
                            .layers()
                            .get(0)
                            .style()
                            .blendMode()))
        .containsExactly(BlendMode.values());
  }

  @Test
  void anImageLayerRepeatsAndLosesItsTransparentColour() {
    ImageLayer sky = (ImageLayer) folder.read("map.tmx").layer("sky");
    assertThat(sky.isRepeatedX()).isTrue();
    assertThat(sky.isRepeatedY()).isFalse();
    assertThat(sky.image().orElseThrow().color(0, 0)).isEqualTo(Color.TRANSPARENT);
    assertThat(sky.image().orElseThrow().color(3, 2)).isEqualTo(Color.rgb(0, 3, 2));
  }

  @Test
  void theOldXAndYAreCellsOnATileLayerAndPixelsOnAnImageLayer() {
    Level level =
        folder.readMap(
            "",
            TILESET
                + "<layer name='a' x='3' y='-1'><data encoding='csv'>1,0</data></layer><imagelayer name='b' x='3' y='-1'><image source=''/></imagelayer>");
    assertThat(level.tileLayer("a").cells().bounds()).isEqualTo(new CellArea(3, -1, 1, 1));
    assertThat(level.layer("b").style().offset()).isEqualTo(Vec.of(3, -1));
  }

  @Test
  void theThirdAndFourthFlagTurnATileOnlyOnAHexagonalMap() {
    String layer = TILESET + csvLayer(0x30000001 + "," + 0x50000001);
    TileLayer square = folder.readMap("", layer).tileLayer("ground");
    TileLayer hex =
        folder.readMap("orientation='hexagonal' hexsidelength='8'", layer).tileLayer("ground");
    assertThat(square.tileAt(0, 0).map(PlacedTile::flip)).contains(new Flip(false, false, true, 0));
    assertThat(square.tileAt(1, 0).map(PlacedTile::flip)).contains(Flip.VERTICAL);
    assertThat(hex.tileAt(0, 0).map(PlacedTile::flip)).contains(new Flip(false, false, false, 3));
    assertThat(hex.tileAt(1, 0).map(PlacedTile::flip)).contains(new Flip(false, true, false, 2));
  }

  @Test
  void anInfiniteMapIsFramedOnMultiplesOfSixteen() {
    Level level = folder.read("room_-1_2.tmx");
    assertThat(level.grid()).isEqualTo(Grid.hexagonal(16, 16, 8, Grid.Stagger.EVEN_COLUMNS));
    assertThat(level.area()).isEqualTo(new CellArea(-16, 0, 48, 16));
    assertThat(level.tileLayer("packed").cells().code(17, 0)).isEqualTo(4);
    assertThat(folder.readMap("infinite='1'", csvLayer("")).area())
        .isEqualTo(new CellArea(0, 0, 1, 1));
  }

  @Test
  void aLayerTooWideForOneBandIsReadInPieces() {
    TileLayer layer =
        folder
            .readMap("width='70000' height='2'", TILESET + csvLayer("0,".repeat(139_998) + "3,4"))
            .tileLayer("ground");
    assertThat(layer.cells().bounds()).isEqualTo(new CellArea(69_998, 1, 2, 1));
  }

  @Test
  void aJsonLayerThatDoesNotSayItIsVisibleIsHiddenAsInTiled() {
    folder.with(
        "a.tmj",
        "{\"width\":1,\"height\":1,\"tilewidth\":8,\"tileheight\":8,\"layers\":[{\"type\":\"group\",\"name\":\"g\",\"opacity\":1}]}");
    assertThat(folder.read("a.tmj").layer("g").style().isVisible()).isFalse();
    assertThat(folder.warnings).singleElement().asString().contains("has no \"visible\"");
  }

  @Test
  void aWorldPlacesItsListedMapsAndThenThoseThatMatch() {
    Level world = folder.with("room_7_7.tmx.bak", "not a map").read("all.world");
    assertThat(world.parts())
        .extracting(part -> part.level().name())
        .containsExactly("map", "room_-1_2");
    assertThat(world.parts())
        .extracting(Level.Part::position)
        .containsExactly(Vec.of(-48, 0), Vec.of(52, 64));
    assertThat(world.properties().getInt("act")).isEqualTo(2);
    assertThat(world.camera()).contains(new Level.CameraStart(Vec.of(-41, 8), 1));
    assertThat(world.bounds()).isEqualTo(new Rect(-140, 0, 580, 328));
  }

  @Test
  void theMapsOfAWorldShareTheirTilesets() {
    Level world =
        folder
            .with(
                "two.world",
                "{\"maps\":[{\"fileName\":\"map.tmx\"},{\"fileName\":\"room_-1_2.tmx\"}]}")
            .read("two.world");
    assertThat(world.parts().get(0).level().tileset("ground"))
        .isSameAs(world.parts().get(1).level().tileset("ground"));
  }
}
