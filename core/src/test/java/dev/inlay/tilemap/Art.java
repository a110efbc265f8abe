package dev.inlay.tilemap;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.Tileset;
import java.util.ArrayList;
import java.util.List;

/** Small levels and tilesets for tests. */
final class Art {
  static final List<Color> COLORS = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW);
  static final Grid SQUARES = Grid.orthogonal(16, 16);
  static final Tileset TILES = plain(16, 16).name("plain").build();

  private Art() {}

  /** One tile for each of {@link #COLORS}. */
  static Tileset.Builder plain(int width, int height) {
    return Tileset.sheet(
        Image.generate(4 * width, height, (x, y) -> COLORS.get(x / width).toArgb()), width, height);
  }

  static Level level(Layer... layers) {
    return level(SQUARES, layers);
  }

  static Level level(Grid grid, Layer... layers) {
    Level.Builder level = Level.builder(grid);
    List.of(layers).forEach(level::layer);
    return level.build();
  }

  static ObjectLayer.Builder objects(String name, LevelObject.Builder... objects) {
    ObjectLayer.Builder layer = ObjectLayer.builder(name);
    List.of(objects).forEach(object -> layer.add(object.build()));
    return layer;
  }

  static LevelObject.Builder object(int id, String className) {
    return LevelObject.builder().id(id).className(className);
  }

  static List<Grid> everyGrid() {
    List<Grid> grids = new ArrayList<>();
    for (Grid.RenderOrder order : Grid.RenderOrder.values()) {
      grids.add(SQUARES.withRenderOrder(order));
    }
    grids.add(Grid.isometric(16, 8, 10));
    grids.add(Grid.oblique(16, 16, 6, -4));
    for (Grid.Stagger stagger : Grid.Stagger.values()) {
      grids.add(Grid.staggered(16, 8, stagger));
      grids.add(Grid.hexagonal(16, 16, 8, stagger));
    }
    return grids;
  }
}
