package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static dev.inlay.tilemap.Art.level;
import static dev.inlay.tilemap.Art.object;
import static dev.inlay.tilemap.Art.objects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.util.List;
import org.junit.jupiter.api.Test;

class TileMapTest {
  private static final Level ROOM =
      level(
          TileLayer.builder("Floor").fill(new CellArea(0, 0, 4, 3), TILES.tile(0)).build(),
          objects("Things", object(1, "Coin").name("first").position(8, 8))
              .className("Spawns")
              .build(),
          TileLayer.builder("Roof").set(1, 1, TILES.tile(2)).property("fades", true).build());

  @Test
  void aCellCanBeSetFlippedAndClearedAnywhere() {
    MapTileLayer floor = new TileMap(ROOM).tileLayer("Floor");
    floor.set(-1_000_000, 7, TILES.tile(3), Flip.TURN_90);
    floor.clear(1, 1);

    MapTile far = floor.tileAt(-1_000_000, 7).orElseThrow();
    assertThat(List.of(far.tile(), far.flip())).containsExactly(TILES.tile(3), Flip.TURN_90);
    assertThat(floor.hasTile(1, 1)).isFalse();
    assertThat(floor.hasTile(2, 1)).isTrue();
  }

  @Test
  void aLayerTakesTilesOfATilesetThatTheLevelNeverUsed() {
    Tileset other = Art.plain(8, 8).name("other").build();
    MapTileLayer floor = new TileMap(ROOM).tileLayer("Floor");
    floor.fill(new CellArea(0, 0, 2, 1), other.tile(1));

    assertThat(floor.findTiles(tile -> tile.tileset().equals(other)))
        .extracting(MapTile::cell)
        .containsExactly(new Cell(0, 0), new Cell(1, 0));
    assertThat(floor.tileAt(2, 0).orElseThrow().tile()).isEqualTo(TILES.tile(0));
  }

  @Test
  void twoMapsOfOneLevelKeepTheirOwnChanges() {
    TileMap first = new TileMap(ROOM);
    TileMap second = new TileMap(ROOM);
    first.tileLayer("Floor").clear(0, 0);

    assertThat(second.tileLayer("Floor").hasTile(0, 0)).isTrue();
    assertThat(ROOM.tileLayer("Floor").tileAt(0, 0)).isPresent();
  }

  @Test
  void cellToWorldToCellIsTheIdentityInEveryOrientationUnderAnyPlacement() {
    for (Grid grid : Art.everyGrid()) {
      TileMap map =
          new TileMap(
              level(grid, TileLayer.builder("a").offset(Vec.of(5, -9)).build()),
              Spawners.create(),
              Vec.of(100, 40));
      map.transform().setScale(2, 3);
      map.transform().setRotation(0.4);
      MapTileLayer layer = map.tileLayer("a");
      for (int i = 0; i < 49; i++) {
        Cell cell = new Cell(i % 7 - 3, i / 7 - 3);
        assertThat(map.cellAt(map.centerOf(cell.x(), cell.y()))).isEqualTo(cell);
        assertThat(layer.cellAt(layer.centerOf(cell.x(), cell.y()))).isEqualTo(cell);
        assertThat(layer.outlineOf(cell.x(), cell.y()).contains(layer.centerOf(cell.x(), cell.y())))
            .isTrue();
      }
    }
  }

  @Test
  void anOffsetMovesCellsBoundsAndObjectsAlike() {
    TileMap map = new TileMap(ROOM, Spawners.create(), Vec.of(100, -50));

    assertThat(map.centerOf(1, 2)).isEqualTo(Vec.of(124, -10));
    assertThat(map.bounds()).isEqualTo(new Rect(100, -50, 64, 48));
    assertThat(map.object("first").position()).isEqualTo(Vec.of(108, -42));
  }

  @Test
  void layersTilesAndObjectsAreFoundByNameClassAndPropertyInAnyCase() {
    Tileset marked =
        Art.plain(16, 16).tile(1, tile -> tile.className("Spike").property("hurts", 3)).build();
    TileMap map = new TileMap(ROOM);
    map.tileLayer("roof").set(3, 0, marked.tile(1));

    assertThat(map.findLayers(Match.className("spawns")))
        .extracting(MapLayer::name)
        .containsExactly("Things");
    assertThat(map.findLayers(Match.property("Fades")))
        .extracting(MapLayer::name)
        .containsExactly("Roof");
    assertThat(map.findTiles(Match.className("spike").and(Match.property("hurts", 3))))
        .extracting(MapTile::center)
        .containsExactly(Vec.of(56, 8));
    assertThat(map.findTiles(Match.property("hurts", 4))).isEmpty();
    assertThat(map.findObjects(Match.name("FIRST"))).containsExactly(map.object("first"));
    assertThat(map.tilesAt(Vec.of(20, 20)))
        .extracting(tile -> tile.tile().id())
        .containsExactly(2, 0);
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> new TileMap(ROOM).tileLayer("Things"))
        .hasMessage("No tile layer \"Things\" in the map. Available: Floor, Roof.");
  }

  @Test
  void layersLieBehindAPlainActorUnlessTheLevelStatesAZ() {
    Level stated =
        level(
            TileLayer.builder("a").build(),
            TileLayer.builder("b").z(10).build(),
            TileLayer.builder("c").build());

    assertThat(new TileMap(ROOM).layers())
        .extracting(MapLayer::z)
        .containsExactly(-3.0, -2.0, -1.0);
    assertThat(new TileMap(stated).layers())
        .extracting(MapLayer::z)
        .containsExactly(0.0, 10.0, 2.0);
  }

  @Test
  void theLayersOfAGroupWithAZStartFromIt() {
    GroupLayer front =
        GroupLayer.builder("front")
            .z(20)
            .layer(TileLayer.builder("a").build())
            .layer(TileLayer.builder("b").build())
            .build();

    assertThat(new TileMap(level(TileLayer.builder("back").build(), front)).tileLayers())
        .extracting(MapLayer::z)
        .containsExactly(0.0, 20.0, 21.0);
  }

  @Test
  void movingAGroupMovesItsCellsAndEntities() {
    GroupLayer group =
        GroupLayer.builder("all").layer(ROOM.layer("Floor")).layer(ROOM.layer("Things")).build();
    TileMap map = new TileMap(level(group), Spawners.create().on("Coin", SpawnersTest.Thing::new));
    Entity coin = map.object("first").entity(Entity.class);
    map.layer("all").setOffset(Vec.of(10, 0));
    map.layer("Things").setZ(7);

    assertThat(map.tileLayer("Floor").centerOf(0, 0)).isEqualTo(Vec.of(18, 8));
    assertThat(coin.transform().position()).isEqualTo(Vec.of(18, 8));
    assertThat(coin.transform().z()).isEqualTo(7);
  }

  @Test
  void killingAMapRemovesAllThatCameFromIt() {
    World world = new World();
    TileMap map =
        world.add(new TileMap(ROOM, Spawners.create().on("Coin", SpawnersTest.Thing::new)));
    world.update(0);
    assertThat(world.findAll("first")).hasSize(1);
    map.kill();
    world.update(0);

    assertThat(world.entities()).isEmpty();
  }

  @Test
  void aWorldIsOneMapWithTheLayersAndObjectsOfItsParts() {
    TileMap map =
        new TileMap(
            Level.builder(Art.SQUARES).part(ROOM, Vec.ZERO).part(ROOM, Vec.of(64, 0)).build());

    assertThat(map.objects())
        .extracting(MapObject::position)
        .containsExactly(Vec.of(8, 8), Vec.of(72, 8));
    assertThat(map.tilesAt(Vec.of(70, 5)))
        .extracting(MapTile::cell)
        .containsExactly(new Cell(0, 0));
    assertThat(map.bounds()).isEqualTo(new Rect(0, 0, 128, 48));
  }

  @Test
  void badValuesAreRefusedByName() {
    MapTileLayer floor = new TileMap(ROOM).tileLayer("Floor");

    assertThatThrownBy(() -> floor.setOpacity(2))
        .hasMessage("The opacity of layer \"Floor\" must be from 0 to 1, but is 2.0.");
    assertThatThrownBy(() -> floor.set(Integer.MAX_VALUE, 0, TILES.tile(0)))
        .hasMessageContaining("Cell (2147483647, 0) of layer \"Floor\"");
  }
}
