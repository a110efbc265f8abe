package com.example.maze;

import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Limit;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .maze} file, in which each character is one cell. */
public final class MazeImporter implements Importer<Level> {
  private static final int TILE = 16;
  private static final int FLOOR_COLOR = 0xffd9c8a0;
  private static final int WALL_COLOR = 0xff4a4466;
  private static final Map<Character, String> OBJECT_CLASSES = Map.of('P', "Player", 'C', "Coin");

  @Override
  public Class<Level> type() {
    return Level.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("maze");
  }

  @Override
  public Level read(ImportContext context) {
    String text = context.text();
    context.checkLimit(Limit.CELLS, text.length());
    List<String> rows = text.lines().toList();

    // A real format would name its picture: context.resolve("tiles.png").image().
    Image picture = Image.generate(2 * TILE, TILE, (x, y) -> x < TILE ? FLOOR_COLOR : WALL_COLOR);
    Tileset tiles = Tileset.sheet(picture, TILE, TILE).name("maze").build();
    Grid grid = Grid.orthogonal(TILE, TILE);
    TileLayer.Builder floor = TileLayer.builder("floor");
    TileLayer.Builder walls = TileLayer.builder("walls").solid(true);
    ObjectLayer.Builder objects = ObjectLayer.builder("objects");

    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        char cell = rows.get(y).charAt(x);
        String objectClass = OBJECT_CLASSES.get(cell);
        if (cell == '#') {
          walls.set(x, y, tiles.tile(1));
        } else if (cell == '.' || objectClass != null) {
          floor.set(x, y, tiles.tile(0));
        } else {
          throw context.error(y + 1, "\"" + cell + "\" is not a cell. Use #, ., P or C.");
        }
        if (objectClass != null) {
          objects.add(
              LevelObject.builder().className(objectClass).position(grid.center(x, y)).build());
        }
      }
    }
    return Level.builder(grid)
        .layer(floor.build())
        .layer(walls.build())
        .layer(objects.build())
        .build();
  }
}
