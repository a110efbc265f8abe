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
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.time.Duration;
import java.util.List;
import java.util.Random;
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

  private static List<Image> film(Grid grid, boolean keptApart, int[] flatFrames) {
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
                flatFrames[0] += viewer.renderer.stats().textures() > 3 ? 1 : 0;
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
      int[] flatFrames = {0};
      int[] neverFlat = {0};

      assertThat(film(grid, false, flatFrames))
          .as("%s", grid)
          .isEqualTo(film(grid, true, neverFlat));
      assertThat(flatFrames[0]).as("frames with pages on %s", grid).isGreaterThan(10);
      assertThat(neverFlat[0]).isZero();
    }
  }
}
