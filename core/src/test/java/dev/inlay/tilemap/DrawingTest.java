package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static dev.inlay.tilemap.Art.level;
import static dev.inlay.tilemap.Art.object;
import static dev.inlay.tilemap.Art.objects;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Cells;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelText;
import dev.inlay.level.Palette;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.tilemap.internal.layer.CellRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private final Viewer viewer = new Viewer(Sampling.NEAREST);

  @AfterEach
  void close() {
    viewer.close();
  }

  private Entity block(Color color, int width, int height, Vec at) {
    Entity entity = new Entity();
    entity.addComponent(new Graphics(Sprite.of(Image.filled(width, height, color))));
    entity.transform().setPosition(at);
    return viewer.world.add(entity);
  }

  @Test
  void overlappingTilesKeepTheirOrderAcrossChunksOnEveryGrid() {
    for (Grid grid : Art.everyGrid()) {
      for (Vec size : List.of(Vec.of(40, 36), Vec.of(16, 36), Vec.of(40, 8))) {
        Tileset tiles = Art.plain((int) size.x(), (int) size.y()).build();
        Random random = new Random(5);
        TileLayer.Builder builder = TileLayer.builder("a");
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < 12 * 12; i++) {
          if (random.nextInt(3) > 0) {
            cells.add(new Cell(i % 12 - 6, i / 12 - 6));
            builder.set(i % 12 - 6, i / 12 - 6, tiles.tile(random.nextInt(4)));
          }
        }
        TileLayer layer = builder.build();
        cells.sort(Comparator.comparingLong(cell -> grid.drawOrder(cell.x(), cell.y())));
        Vec corner = CellRange.corner(grid, 0, 0).plus(-40, -40);
        int[] painted = new int[80 * 80];
        for (Cell cell : cells) {
          var placed = layer.tileAt(cell.x(), cell.y()).orElseThrow();
          Rect box = placed.boxIn(grid, cell.x(), cell.y());
          for (int i = 0; i < painted.length; i++) {
            if (box.contains(corner.plus(i % 80 + 0.5, i / 80 + 0.5))) {
              painted[i] = Art.COLORS.get(placed.tile().id()).toArgb();
            }
          }
        }
        TileMap map = viewer.add(level(grid, layer));

        assertThat(viewer.look(Affine.translation(-corner.x(), -corner.y()), 80, 80))
            .as("%s with tiles of %s", grid, size)
            .isEqualTo(Image.of(80, 80, painted));
        map.kill();
      }
    }
  }

  @Test
  void everyViewIsRightAsChunksComeAndGoAndTheMeshGrowsAndShrinks() {
    // Holes give the chunks different sizes, and x = 16,384 is where their origin changes.
    IntBinaryOperator codeAt = (x, y) -> (x * 7 + y * 13) % (3 + x / 32 % 5 + y / 32 % 3) % 5;
    viewer.add(
        level(
            TileLayer.builder("a")
                .cells(Palette.of(TILES), Cells.generate(1200, 300, codeAt))
                .build()));
    Random random = new Random(3);
    int left = 950;
    int top = 0;
    for (int view = 0; view < 60; view++) {
      int side = view % 20 == 10 ? 200 : 24;
      left = Math.max(900, Math.min(1000, left + random.nextInt(-30, 40)));
      top = Math.max(0, Math.min(100, top + random.nextInt(-30, 31)));
      Image picture =
          viewer.look(
              Affine.scaling(1 / 16.0, 1 / 16.0).then(Affine.translation(-left, -top)), side, side);

      int[] expected = new int[side * side];
      int[] shown = new int[side * side];
      for (int i = 0; i < shown.length; i++) {
        int code = codeAt.applyAsInt(left + i % side, top + i / side);
        expected[i] = code == 0 ? 0 : Art.COLORS.get(code - 1).toArgb();
        shown[i] = picture.argb(i % side, i / side);
      }
      assertThat(shown).as("view %s", view).isEqualTo(expected);
    }
  }

  @Test
  void aChangedCellShowsInTheNextFrameAlsoFromANewTileset() {
    MapTileLayer layer =
        viewer
            .add(
                level(TileLayer.builder("a").fill(new CellArea(0, 0, 2, 1), TILES.tile(0)).build()))
            .tileLayer("a");
    viewer.look(48, 16);
    layer.clear(0, 0);
    layer.set(1, 0, TILES.tile(2));
    layer.set(2, 40, Tileset.sheet(Image.filled(16, 700, Color.CYAN), 16, 700).build().tile(0));
    Image picture = viewer.look(48, 16);

    assertThat(List.of(picture.color(8, 8), picture.color(24, 8), picture.color(40, 8)))
        .containsExactly(Color.TRANSPARENT, Color.BLUE, Color.CYAN);
  }

  @Test
  void cellsAndTileObjectsAnimateOnOneClockAndKeepTheirFlips() {
    TileAnimation blink =
        TileAnimation.of(
            List.of(
                new TileAnimation.Frame(1, Duration.ofMillis(100)),
                new TileAnimation.Frame(2, Duration.ofMillis(400))));
    Image leftHalves =
        Image.generate(64, 16, (x, y) -> x % 16 < 8 ? Art.COLORS.get(x / 16).toArgb() : 0);
    Tileset tiles =
        Tileset.sheet(leftHalves, 16, 16).tile(0, tile -> tile.animation(blink)).build();
    viewer.add(
        level(
            TileLayer.builder("a").set(0, 0, tiles.tile(0), Flip.HORIZONTAL).build(),
            objects("b", object(1, "").tile(tiles.tile(0)).position(16, 0)).build()));
    List<Color> shown = new ArrayList<>();
    for (double dt : new double[] {0, 0.099, 0.002, 0.398, 0.002}) {
      viewer.world.update(dt);
      Image picture = viewer.look(32, 16);
      assertThat(picture.color(4, 8)).isEqualTo(Color.TRANSPARENT);
      assertThat(picture.color(20, 8)).isEqualTo(picture.color(12, 8));
      shown.add(picture.color(12, 8));
    }

    assertThat(shown)
        .containsExactly(Color.GREEN, Color.GREEN, Color.BLUE, Color.BLUE, Color.GREEN);
  }

  @Test
  void parallaxMovesEachKindOfLayerByTheViewsDistanceFromItsOrigin() {
    GroupLayer far =
        GroupLayer.builder("far")
            .parallax(Vec.of(0.5, 1))
            .layer(TileLayer.builder("tiles").set(0, 0, TILES.tile(0)).build())
            .layer(
                ImageLayer.builder("image")
                    .image(Image.filled(16, 16, Color.GREEN))
                    .offset(Vec.of(0, 16))
                    .build())
            .layer(
                objects(
                        "things",
                        object(1, "").tile(TILES.tile(2)).position(16, 32).rotation(Math.PI / 2))
                    .build())
            .build();
    viewer.world.add(
        new TileMap(
            Level.builder(Art.SQUARES).parallaxOrigin(Vec.of(10, 0)).layer(far).build(),
            Spawners.create(),
            Vec.of(1000, 0)));
    // The view's centre is at 1050, which is 40 past the origin, so the layers move by 20.
    Image picture = viewer.look(Affine.translation(-1000, 0), 100, 48);

    assertThat(picture)
        .isEqualTo(
            Image.generate(
                100, 48, (x, y) -> x >= 20 && x < 36 ? Art.COLORS.get(y / 16).toArgb() : 0));
  }

  @Test
  void aRepeatedImageFillsTheViewAlongItsAxisOnly() {
    Image pair = Image.generate(3, 2, (x, y) -> Art.COLORS.get(x).toArgb());
    viewer.add(
        level(
            ImageLayer.builder("a")
                .image(pair)
                .repeated(true, false)
                .offset(Vec.of(1, 2))
                .build()));

    assertThat(viewer.look(Affine.translation(3000, 0), 600, 6))
        .isEqualTo(
            Image.generate(
                600, 6, (x, y) -> y == 2 || y == 3 ? Art.COLORS.get((x + 2) % 3).toArgb() : 0));
  }

  @Test
  void aTintLightensPartTransparentPixelsAsTheEditorDoes() {
    Tileset glass = Tileset.sheet(Image.filled(16, 16, Color.argb(0x80000000)), 16, 16).build();
    TileMap map = viewer.add(level(TileLayer.builder("a").set(0, 0, glass.tile(0)).build()));
    assertThat(viewer.look(1, 1).color(0, 0)).isEqualTo(Color.argb(0x80000000));
    map.layer("a").setTint(Color.RED);

    // tint * (c * a + 1 - a) with c = 0 and a = 0.5.
    assertThat(viewer.look(1, 1).color(0, 0).red()).isBetween(125, 129);
  }

  @Test
  void eachTileOfABlendedLayerBlendsWithTheTilesBeforeIt() {
    Tileset wide = Tileset.sheet(Image.filled(32, 16, Color.rgb(0x404040)), 32, 16).build();
    viewer.add(
        level(
            ImageLayer.builder("paper").image(Image.filled(48, 16, Color.WHITE)).build(),
            TileLayer.builder("ink")
                .fill(new CellArea(0, 0, 2, 1), wide.tile(0))
                .blendMode(BlendMode.DIFFERENCE)
                .build()));
    Image picture = viewer.look(48, 16);

    assertThat(
            List.of(
                picture.color(8, 8).red(), picture.color(24, 8).red(), picture.color(40, 8).red()))
        .containsExactly(191, 127, 191);
  }

  @Test
  void opacityMixesAnAddedLayersClampedSumWithWhatWasBeneath() {
    Image light = Image.filled(16, 16, Color.rgb(200, 200, 20));
    viewer.add(
        level(
            ImageLayer.builder("paper").image(light).build(),
            ImageLayer.builder("glow").image(light).blendMode(BlendMode.ADD).opacity(0.5).build()));
    Color mixed = viewer.look(1, 1).color(0, 0);

    assertThat(mixed.red()).as("halfway from 200 to 255").isBetween(226, 229);
    assertThat(mixed.blue()).as("halfway from 20 to 40").isBetween(29, 31);
  }

  @Test
  void aTileLargerThanAnAtlasPageIsWhole() {
    Image wide = Image.generate(4200, 2, (x, y) -> 0xff000000 | x << 8 | y);
    viewer.add(
        level(
            Grid.orthogonal(2, 2),
            TileLayer.builder("a")
                .set(0, 0, Tileset.sheet(wide, 4200, 2).build().tile(0))
                .build()));

    assertThat(viewer.look(4200, 2)).isEqualTo(wide);
  }

  @Test
  void hidingAGroupHidesItsLayersAndDefaultsButNotWhatSpawnersMade() {
    GroupLayer group =
        GroupLayer.builder("all")
            .layer(TileLayer.builder("a").set(0, 0, TILES.tile(0)).build())
            .layer(
                objects(
                        "b",
                        object(1, "").tile(TILES.tile(1)).position(16, 0),
                        object(2, "Hero").tile(TILES.tile(2)).position(32, 0))
                    .build())
            .build();
    TileMap map =
        viewer.world.add(
            new TileMap(
                level(group),
                Spawners.create()
                    .on(
                        "Hero",
                        at -> {
                          Entity hero = new SpawnersTest.Thing(at);
                          hero.addComponent(new Graphics(at.graphic()));
                          return hero;
                        })));
    assertThat(viewer.look(48, 16)).isEqualTo(TILES.tile(0).image().crop(0, 0, 48, 16));
    map.layer("all").setVisible(false);

    assertThat(viewer.look(48, 16))
        .isEqualTo(Image.generate(48, 16, (x, y) -> x < 32 ? 0 : Color.BLUE.toArgb()));
  }

  @Test
  void anActorCanStandBetweenTwoLayers() {
    TileMap map =
        viewer.add(
            level(
                TileLayer.builder("floor").fill(new CellArea(0, 0, 2, 1), TILES.tile(0)).build(),
                TileLayer.builder("roof").set(1, 0, TILES.tile(1)).build()));
    Entity actor = block(Color.CYAN, 32, 16, Vec.of(16, 8));
    assertThat(viewer.look(32, 16).color(24, 8)).as("with no z of its own").isEqualTo(Color.CYAN);
    actor.transform().setZ(map.layer("floor").z() + 0.5);
    Image picture = viewer.look(32, 16);

    assertThat(List.of(picture.color(8, 8), picture.color(24, 8)))
        .containsExactly(Color.CYAN, Color.GREEN);
  }

  @Test
  void anActorAmongTilesIsInFrontOfThoseBehindItAndBehindTheRest() {
    Tileset towers = Art.plain(16, 64).build();
    for (Grid grid :
        List.of(Grid.isometric(16, 8, 0), Art.SQUARES.withRenderOrder(Grid.RenderOrder.RIGHT_UP))) {
      int slant = grid.orientation() == Grid.Orientation.ISOMETRIC ? 1 : 0;
      TileMap map =
          viewer.add(
              level(
                  grid,
                  TileLayer.builder("walls")
                      .set(-slant, -1, towers.tile(0))
                      .set(slant, 1, towers.tile(1))
                      .build()));
      Entity actor = block(Color.CYAN, 4, 400, Vec.ZERO);
      map.tileLayer("walls").sortAmongTiles(actor);
      // Down the actor's column the far tower starts first, and then the near one.
      Vec farTop = Vec.of(map.centerOf(0, 0).x(), grid.tileBottom(-slant, -1) - 62);
      Vec nearTop = farTop.withY(grid.tileBottom(slant, 1) - 62);
      List<Color> seen = new ArrayList<>();
      for (int row = -2; row <= 2; row += 2) {
        actor.transform().teleport(map.centerOf(slant * row, row));
        for (Vec spot : List.of(farTop, nearTop)) {
          seen.add(viewer.look(Affine.translation(-spot.x(), -spot.y()), 1, 1).color(0, 0));
        }
      }

      assertThat(seen)
          .as("%s", grid)
          .containsExactly(Color.RED, Color.GREEN, Color.CYAN, Color.GREEN, Color.CYAN, Color.CYAN);
      map.kill();
      actor.kill();
    }
  }

  @Test
  void aTextIsShownWhereItIsAlignedAndClippedToItsBox() {
    LevelText short1 =
        LevelText.builder("Hi")
            .color(Color.RED)
            .align(LevelText.Horizontal.RIGHT, LevelText.Vertical.BOTTOM)
            .build();
    LevelText overlong = LevelText.builder("MMMMMMMMMMMMMMM").color(Color.BLUE).build();
    viewer.add(
        level(
            objects(
                    "a",
                    object(1, "").text(short1).shape(new Rect(0, 0, 80, 60)),
                    object(2, "").text(overlong).position(0, 60).shape(new Rect(0, 0, 30, 20)))
                .build()));
    Image picture = viewer.look(100, 100);
    List<Vec> red = new ArrayList<>();
    List<Vec> blue = new ArrayList<>();
    for (int i = 0; i < 100 * 100; i++) {
      Color color = picture.color(i % 100, i / 100);
      if (color.alpha() > 0) {
        (color.red() > 0 ? red : blue).add(Vec.of(i % 100, i / 100));
      }
    }

    assertThat(red).isNotEmpty().allMatch(new Rect(50, 35, 30, 25)::contains);
    assertThat(blue).isNotEmpty().allMatch(new Rect(0, 60, 30, 20)::contains);
  }

  @Test
  void theGraphicThatASpawnerTookShowsTheNewArtAfterAReload() {
    Tileset repainted =
        Tileset.sheet(Image.filled(16, 16, Color.CYAN), 16, 16).name("plain").build();
    Level before = level(objects("a", object(1, "").name("coin").tile(TILES.tile(0))).build());
    Graphics own = block(Color.BLACK, 1, 1, Vec.of(8, 8)).component(Graphics.class);
    own.use(new TileMap(before).object("coin").graphic());
    own.reload(before, level(objects("a", object(1, "").tile(repainted.tile(0))).build()));

    assertThat(viewer.look(16, 16)).isEqualTo(Image.filled(16, 16, Color.CYAN));
  }

  @Test
  void reloadsShowTheNewTilesAndRemovalFreesEverything() {
    Level current = level(TileLayer.builder("a").set(0, 0, TILES.tile(0)).build());
    TileMap map = viewer.add(current);
    for (int i = 0; i < 200; i++) {
      Level next =
          level(TileLayer.builder("a").set(0, 0, Art.plain(16, 16).build().tile(i % 4)).build());
      map.reload(current, next);
      current = next;
      assertThat(viewer.look(1, 1).color(0, 0)).isEqualTo(Art.COLORS.get(i % 4));
    }
    assertThat(List.of(viewer.renderer.stats().textures(), viewer.renderer.stats().meshes()))
        .containsExactly(1, 1);
    map.kill();
    viewer.look(1, 1);

    assertThat(List.of(viewer.renderer.stats().textures(), viewer.renderer.stats().meshes()))
        .containsExactly(0, 0);
  }
}
