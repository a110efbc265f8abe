package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static dev.inlay.tilemap.Art.level;
import static dev.inlay.tilemap.Art.object;
import static dev.inlay.tilemap.Art.objects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Physics;
import dev.inlay.tilemap.internal.collision.LayerTerrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollisionTest {
  private static final Tileset CORNER =
      Art.plain(16, 16).tile(0, tile -> tile.collider(new Rect(0, 0, 8, 4))).build();
  private static final Level FLOOR =
      level(
          TileLayer.builder("floor")
              .fill(new CellArea(-4, 4, 8, 1), TILES.tile(0))
              .solid(true)
              .build());

  private final World world = new World();
  private final Physics physics = Physics.install(world);

  private boolean isSolidAt(Vec point) {
    return !physics.at(point).isEmpty();
  }

  private Entity crate(double x, double y) {
    physics.setGravity(Vec.of(0, 600));
    Entity crate = new Entity();
    crate.addComponent(new Body(BodyType.ACTIVE));
    crate.component(Body.class).setCollider(Collider.box(8, 8));
    crate.transform().setPosition(x, y);
    return world.add(crate);
  }

  private void run(double seconds) {
    for (int i = 0; i < seconds * 60; i++) {
      WorldControl.of(world).beginStep();
      world.update(1 / 60.0);
    }
  }

  @Test
  void aSolidCellIsSolidExactlyWithinItsOutlineInEveryOrientation() {
    Random random = new Random(2);
    for (Grid grid : Art.everyGrid()) {
      TileLayer.Builder layer = TileLayer.builder("a").offset(Vec.of(3, 5)).solid(true);
      for (int i = 0; i < 100; i++) {
        layer.set(random.nextInt(-7, 7), random.nextInt(-7, 7), TILES.tile(0));
      }
      TileMap map =
          world.add(new TileMap(level(grid, layer.build()), Spawners.create(), Vec.of(-200, 90)));
      run(0.01);
      for (int i = 0; i < 300; i++) {
        Vec point = map.centerOf(0, 0).plus(random.nextDouble(-60, 60), random.nextDouble(-60, 60));
        Cell cell = map.tileLayer("a").cellAt(point);

        assertThat(isSolidAt(point))
            .as("%s at %s", grid, point)
            .isEqualTo(map.tileLayer("a").hasTile(cell.x(), cell.y()));
      }
      map.kill();
    }
  }

  @Test
  void onlyTheTilesThatPassATestAreSolidInALayerThatIsNot() {
    TileLayer data =
        TileLayer.builder("a").set(0, 0, TILES.tile(0)).set(1, 0, TILES.tile(1)).build();
    MapTileLayer layer = world.add(new TileMap(level(data))).tileLayer("a");

    layer.setSolidTiles(TILES.tile(1)::equals);
    layer.set(2, 0, TILES.tile(1), Flip.HORIZONTAL);
    assertThat(solidColumns()).containsExactly(1, 2);

    layer.setCollisionGroup(CollisionGroup.named("water"));
    assertThat(solidColumns()).containsExactly(1, 2);

    layer.setSolidTiles(TILES.tile(0)::equals);
    assertThat(solidColumns()).containsExactly(0);

    layer.setSolid(true);
    assertThat(solidColumns()).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTilesThatPassATestHoldOnlyFromAboveWhetherOrNotTheLayerIsSolid(boolean solid) {
    TileLayer data =
        TileLayer.builder("a")
            .set(0, 0, TILES.tile(0))
            .set(2, 0, TILES.tile(1))
            .solid(solid)
            .build();
    MapTileLayer layer = world.add(new TileMap(level(data))).tileLayer("a");
    layer.setSolidTiles(tile -> true);
    layer.setOneWayTiles(TILES.tile(1)::equals);
    Entity underBlock = crate(8, 30);
    Entity underPlatform = crate(40, 30);
    underBlock.component(Body.class).setVelocityY(-300);
    underPlatform.component(Body.class).setVelocityY(-300);

    run(1.5);

    assertThat(underBlock.transform().worldY()).isGreaterThan(30);
    assertThat(underPlatform.transform().worldY()).isEqualTo(-4);
  }

  @Test
  void aOneWayTestAloneMakesItsTilesCollide() {
    TileLayer data =
        TileLayer.builder("a").set(0, 0, TILES.tile(0)).set(1, 0, TILES.tile(1)).build();
    world.add(new TileMap(level(data))).tileLayer("a").setOneWayTiles(TILES.tile(1)::equals);

    assertThat(solidColumns()).containsExactly(1);
  }

  @Test
  void editsOnEitherSideOfAChunksEdgeCollideAtOnce() {
    MapTileLayer layer = world.add(new TileMap(FLOOR)).tileLayer("floor");
    Random random = new Random(3);
    int[] places = {-33, -32, -1, 0, 31, 32};
    for (int i = 0; i < 300; i++) {
      int x = places[random.nextInt(places.length)];
      int y = places[random.nextInt(places.length)];
      boolean filled = random.nextBoolean();
      if (filled) {
        layer.set(x, y, TILES.tile(0));
      } else {
        layer.clear(x, y);
      }

      assertThat(isSolidAt(layer.centerOf(x, y))).as("(%s, %s)", x, y).isEqualTo(filled);
    }
  }

  private int[] solidColumns() {
    return IntStream.range(0, 4).filter(x -> isSolidAt(Vec.of(16 * x + 8, 8))).toArray();
  }

  @Test
  void aTilesOwnShapeIsFlippedAndTurnedWithIt() {
    List<Flip> flips =
        List.of(
            Flip.NONE, Flip.HORIZONTAL, Flip.VERTICAL, Flip.TURN_90, Flip.TURN_180, Flip.TURN_270);
    List<Rect> expected =
        List.of(
            new Rect(0, 0, 8, 4),
            new Rect(8, 0, 8, 4),
            new Rect(0, 12, 8, 4),
            new Rect(12, 0, 4, 8),
            new Rect(8, 12, 8, 4),
            new Rect(0, 8, 4, 8));
    MapTileLayer layer =
        world.add(new TileMap(level(TileLayer.builder("a").solid(true).build()))).tileLayer("a");
    for (int i = 0; i < flips.size(); i++) {
      layer.set(0, 0, CORNER.tile(0), flips.get(i));
      for (int spot = 0; spot < 16; spot++) {
        Vec point = Vec.of(spot % 4 * 4 + 2, spot / 4 * 4 + 2);
        assertThat(isSolidAt(point))
            .as("%s at %s", flips.get(i), point)
            .isEqualTo(expected.get(i).contains(point));
      }
    }
  }

  @Test
  void aShapeThatReachesFarBeyondItsCellStillCollides() {
    Tileset tree =
        Art.plain(16, 96).tile(0, tile -> tile.collider(new Rect(-40, 0, 100, 10))).build();
    world.add(
        new TileMap(level(TileLayer.builder("a").set(0, 0, tree.tile(0)).solid(true).build())));

    assertThat(List.of(isSolidAt(Vec.of(-35, -75)), isSolidAt(Vec.of(8, 8))))
        .containsExactly(true, false);
  }

  @Test
  void aShapeWithNoAreaIsSkippedAndTheRestCollides() {
    Tileset clicked =
        Art.plain(16, 16)
            .tile(
                0,
                tile ->
                    tile.collider(Polygon.of(Vec.ONE, Vec.ONE, Vec.ONE))
                        .collider(new Rect(0, 8, 16, 8)))
            .build();
    world.add(
        new TileMap(level(TileLayer.builder("a").set(0, 0, clicked.tile(0)).solid(true).build())));

    assertThat(List.of(isSolidAt(Vec.of(8, 12)), isSolidAt(Vec.of(8, 4))))
        .containsExactly(true, false);
  }

  @Test
  void aBodyLandsOnTheMapAndFallsAsSoonAsItsCellIsCleared() {
    TileMap map = world.add(new TileMap(FLOOR));
    Entity crate = crate(8, 0);
    List<Entity> touched = new ArrayList<>();
    crate.on(CollisionStart.class, hit -> touched.add(hit.other()));
    run(2);
    assertThat(crate.transform().y()).isCloseTo(60, within(0.5));
    assertThat(touched).containsExactly(map);
    map.tileLayer("floor").clear(0, 4);
    run(0.5);

    assertThat(crate.transform().y()).isGreaterThan(100);
  }

  @Test
  void codeCanMakeLayersSolidHiddenOnesToo() {
    TileMap map =
        world.add(
            new TileMap(
                level(
                    TileLayer.builder("cells").set(0, 0, TILES.tile(0)).visible(false).build(),
                    objects("walls", object(1, "").position(32, 0).shape(new Rect(0, 0, 16, 16)))
                        .build())));
    for (boolean solid : new boolean[] {true, false, true}) {
      map.layers().forEach(layer -> layer.setSolid(solid));
      run(0.01);

      assertThat(List.of(isSolidAt(Vec.of(8, 8)), isSolidAt(Vec.of(40, 8)))).containsOnly(solid);
    }
  }

  @Test
  void aTileObjectCollidesAsItsTilesShapesScaledAndFlipped() {
    world.add(
        new TileMap(
            level(
                objects(
                        "a",
                        object(1, "")
                            .position(100, 0)
                            .tile(new PlacedTile(CORNER.tile(0), Flip.HORIZONTAL))
                            .shape(new Rect(0, 0, 32, 64)))
                    .solid(true)
                    .build())));
    run(0.01);

    assertThat(
            List.of(
                isSolidAt(Vec.of(118, 15)), isSolidAt(Vec.of(114, 15)), isSolidAt(Vec.of(118, 17))))
        .containsExactly(true, false, false);
  }

  @Test
  void aOneWayLayerLetsABodyJumpThroughAndLand() {
    world.add(new TileMap(FLOOR)).layer("floor").setOneWay(true);
    Entity crate = crate(8, 100);
    crate.component(Body.class).setVelocity(0, -300);
    run(2);

    assertThat(crate.transform().y()).isCloseTo(60, within(0.5));
  }

  @Test
  void aLayerInACollisionGroupStopsOnlyWhatThatGroupCollidesWith() {
    CollisionGroup ghosts = CollisionGroup.named("ghosts");
    world
        .add(new TileMap(FLOOR))
        .tileLayer("floor")
        .setCollisionGroup(CollisionGroup.named("grate").ignoring(ghosts));
    Entity crate = crate(8, 0);
    Entity ghost = crate(40, 0);
    ghost.component(Body.class).setGroup(ghosts);
    run(1);

    assertThat(crate.transform().y()).isCloseTo(60, within(0.5));
    assertThat(ghost.transform().y()).isGreaterThan(200);
  }

  @Test
  void collidersSwapWithAReload() {
    TileMap map = world.add(new TileMap(FLOOR));
    Entity crate = crate(8, 0);
    run(1);
    map.reload(
        FLOOR,
        level(
            TileLayer.builder("floor")
                .fill(new CellArea(-4, 6, 8, 1), TILES.tile(0))
                .solid(true)
                .build()));
    run(1);

    assertThat(crate.transform().y()).isCloseTo(92, within(0.5));
  }

  @Test
  void onlyTheCellsNearABodyAreLookedAt() {
    TileMap map =
        new TileMap(
            level(
                TileLayer.builder("a")
                    .fill(new CellArea(0, 0, 300, 300), TILES.tile(0))
                    .solid(true)
                    .build()));
    int[] cells = {0};
    map.component(LayerTerrain.class).visit(1000, 1000, 1010, 1010, (x, y, shapes) -> cells[0]++);

    assertThat(cells[0]).isEqualTo(4);
  }
}
