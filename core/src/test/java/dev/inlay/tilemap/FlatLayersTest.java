package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Cell;
import dev.inlay.level.Cells;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.Palette;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Plays the same changes on a map that is flattened and on one that cannot be, and compares them.
 */
class FlatLayersTest {
  private static final Tileset LARGE = Art.plain(40, 24).offset(Vec.of(-7, 3)).build();
  private static final Tileset BLINKING =
      Art.plain(16, 16)
          .tile(0, tile -> tile.animation(TileAnimation.of(Duration.ofMillis(150), 1, 2)))
          .build();

  private static Level randomLevel(Grid grid, Random random) {
    Level.Builder level = Level.builder(grid);
    for (int number = 0; number < 4; number++) {
      TileLayer.Builder layer =
          TileLayer.builder("" + number).offset(Vec.of(3 * number, -5 * number));
      for (int i = 0; i < 150; i++) {
        layer.set(
            random.nextInt(-9, 9),
            random.nextInt(-9, 9),
            (number == 2 ? LARGE : Art.TILES).tile(random.nextInt(4)));
      }
      level.layer(layer.build());
    }
    return level.build();
  }

  private static void change(TileMap map, Entity actor, Random random, int turn) {
    MapTileLayer layer = map.tileLayers().get(random.nextInt(4));
    Cell cell = layer.cellAt(Vec.of(random.nextInt(-30, 30), random.nextInt(-30, 30)));
    switch (turn > 24 ? random.nextInt(9) : random.nextInt(6)) {
      case 0 -> layer.clear(cell.x(), cell.y());
      case 1, 2 ->
          layer.set(
              cell.x(),
              cell.y(),
              LARGE.tile(random.nextInt(4)),
              Flip.ofCode(random.nextInt(8) << 29));
      case 3 -> layer.setVisible(random.nextInt(3) > 0);
      case 4 -> layer.setTint(random.nextBoolean() ? Color.WHITE : Color.CYAN);
      case 5 -> actor.transform().setZ(layer.z() + 0.4);
      case 6 -> layer.set(cell.x(), cell.y(), BLINKING.tile(0));
      case 7 -> layer.setOffset(Vec.of(random.nextInt(9), 0));
      default -> layer.setParallax(Vec.of(0, 1));
    }
  }

  private static List<Image> film(Grid grid, boolean keptApart, int[] textures) {
    Random random = new Random(grid.hashCode());
    try (Viewer viewer = new Viewer(Sampling.NEAREST)) {
      viewer.stage.setSortedByY(random.nextBoolean());
      TileMap map = viewer.add(randomLevel(grid, random));
      for (MapLayer layer : keptApart ? map.layers() : List.<MapLayer>of()) {
        Entity spacer = viewer.world.add(new Entity());
        spacer.addComponent(new Graphics());
        spacer.transform().setZ(layer.z() + 0.5);
      }
      Entity actor = viewer.world.add(new Entity());
      actor.addComponent(new Graphics(Sprite.of(Image.filled(20, 20, Color.MAGENTA))));
      return IntStream.range(0, 32)
          .mapToObj(
              turn -> {
                change(map, actor, random, turn);
                viewer.world.update(0.1);
                Image picture =
                    viewer.look(
                        Affine.scaling(1 + turn % 2, 1 + turn % 2)
                            .then(Affine.translation(40 + turn, 48)),
                        96,
                        96);
                textures[turn] = viewer.renderer.stats().textures();
                return picture;
              })
          .toList();
    }
  }

  @Test
  void flatteningNeverChangesThePicture() {
    for (Grid grid :
        List.of(
            Art.SQUARES,
            Grid.isometric(16, 8, 0),
            Grid.hexagonal(16, 16, 8, Grid.Stagger.ODD_COLUMNS),
            Grid.oblique(16, 16, 6, -4))) {
      int[] flat = new int[32];
      int[] apart = new int[32];

      assertThat(film(grid, false, flat)).as("%s", grid).isEqualTo(film(grid, true, apart));
      assertThat(IntStream.range(0, 32).filter(turn -> flat[turn] > apart[turn]).count())
          .as("frames with a sheet of pages on %s", grid)
          .isGreaterThan(10);
    }
  }

  @Test
  void pagesStayRightAsTheViewWandersAndChangesItsSize() {
    IntBinaryOperator below = (x, y) -> 1 + (x * 3 + y * 5 + x * y / 7) % 4;
    IntBinaryOperator above = (x, y) -> (x * 11 + y * 7 + x / 5) % 13 < 4 ? 1 + x % 4 : 0;
    try (Viewer viewer = new Viewer(Sampling.PIXEL_ART)) {
      viewer.add(Art.level(wideLayer(below), wideLayer(above)));
      Random random = new Random(8);
      int left = 15_500;
      int top = 0;
      for (int view = 0; view < 50; view++) {
        int width = view % 10 == 5 ? 1300 : 300;
        // The pages' origin changes at x = 16,384.
        left = Math.max(15_000, Math.min(17_500, left + random.nextInt(-300, 400)));
        top = Math.max(0, Math.min(1300, top + random.nextInt(-300, 301)));
        Image picture = viewer.look(Affine.translation(-left, -top), width, 200);

        int x0 = left;
        int y0 = top;
        Image expected =
            Image.generate(
                width,
                200,
                (x, y) -> {
                  int upper = above.applyAsInt((x0 + x) / 16, (y0 + y) / 16);
                  int code = upper != 0 ? upper : below.applyAsInt((x0 + x) / 16, (y0 + y) / 16);
                  return Art.COLORS.get(code - 1).toArgb();
                });
        assertThat(picture).as("view %s", view).isEqualTo(expected);
        assertThat(viewer.renderer.stats().textures()).as("the atlas and the sheet").isEqualTo(2);
      }
    }
  }

  private static TileLayer wideLayer(IntBinaryOperator codeAt) {
    return TileLayer.builder("a")
        .cells(Palette.of(Art.TILES), Cells.generate(1200, 100, codeAt))
        .build();
  }
}
