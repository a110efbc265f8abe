package dev.inlay.tiled.internal;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.plugin.Limit;
import java.util.Locale;

/** What a map's own attributes say of its size and grid. */
record MapGeometry(Grid grid, Projection projection, int columns, int rows, boolean infinite) {
  private enum StaggerAxis {
    X,
    Y
  }

  private enum StaggerIndex {
    ODD,
    EVEN
  }

  static MapGeometry read(Element map) {
    boolean infinite = map.flag("infinite", false);
    int columns = infinite ? map.atLeast(0, "width", 0) : map.atLeast(0, "width");
    int rows = infinite ? map.atLeast(0, "height", 0) : map.atLeast(0, "height");
    if (!infinite) {
      map.file().checkLimit(Limit.CELLS, (long) columns * rows, map.line());
    }
    int width = map.atLeast(1, "tilewidth");
    int height = map.atLeast(1, "tileheight");
    Vec skew = map.vec("skewx", "skewy", 0);
    Grid grid =
        switch (map.string("orientation", "orthogonal").strip().toLowerCase(Locale.ROOT)) {
          case "orthogonal" -> Grid.orthogonal(width, height);
          case "isometric" -> Grid.isometric(width, height, rows);
          case "staggered" -> Grid.staggered(width, height, stagger(map));
          case "hexagonal" ->
              Grid.hexagonal(width, height, map.atLeast(0, "hexsidelength", 0), stagger(map));
          case "oblique" -> Grid.oblique(width, height, skew.x(), skew.y());
          default ->
              throw map.mismatch(
                  "orientation",
                  map.string("orientation"),
                  "orthogonal, isometric, staggered, hexagonal or oblique");
        };
    Projection projection =
        switch (grid.orientation()) {
          case ISOMETRIC -> Projection.isometric(width, height, rows);
          case OBLIQUE -> Projection.oblique(width, height, skew);
          default -> new Projection(grid.orientation(), Affine.IDENTITY);
        };
    return new MapGeometry(
        grid.withRenderOrder(map.choice("renderorder", Grid.RenderOrder.RIGHT_DOWN)),
        projection,
        columns,
        rows,
        infinite);
  }

  private static Grid.Stagger stagger(Element map) {
    boolean even = map.choice("staggerindex", StaggerIndex.ODD) == StaggerIndex.EVEN;
    if (map.choice("staggeraxis", StaggerAxis.Y) == StaggerAxis.X) {
      return even ? Grid.Stagger.EVEN_COLUMNS : Grid.Stagger.ODD_COLUMNS;
    }
    return even ? Grid.Stagger.EVEN_ROWS : Grid.Stagger.ODD_ROWS;
  }
}
