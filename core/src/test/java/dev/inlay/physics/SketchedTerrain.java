package dev.inlay.physics;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.physics.internal.Terrain;
import java.util.Arrays;

/**
 * Tiles of 16 pixels, drawn as text: {@code #} is solid, {@code /} and {@code \} are slopes, {@code
 * -} is one-way, and {@code +} is solid but drawn by eye, 0.3 pixels too tall.
 */
final class SketchedTerrain implements Terrain {
  private static final String LETTERS = " #/\\-+";
  private static final CellShapes[] SHAPES = {
    CellShapes.NONE,
    shapes(new Rect(0, 0, 16, 16), false),
    shapes(Polygon.of(new Vec(0, 16), new Vec(16, 0), new Vec(16, 16)), false),
    shapes(Polygon.of(new Vec(0, 0), new Vec(16, 16), new Vec(0, 16)), false),
    shapes(new Rect(0, 0, 16, 4), true),
    shapes(new Rect(0, -0.3, 16, 16.3), false)
  };

  long cellsVisited;
  private final char[][] rows;
  private final Rect bounds;
  private int revision;

  SketchedTerrain(String... rows) {
    this.rows = Arrays.stream(rows).map(String::toCharArray).toArray(char[][]::new);
    int width = Arrays.stream(rows).mapToInt(String::length).max().orElse(0);
    bounds = new Rect(0, -1, 16 * width, 16 * rows.length + 1);
  }

  void set(int column, int row, char letter) {
    rows[row][column] = letter;
    revision++;
  }

  @Override
  public void visit(double left, double top, double right, double bottom, Visitor visitor) {
    for (int y = Math.max(0, (int) (top / 16)); y < rows.length && y * 16 <= bottom + 1; y++) {
      for (int x = Math.max(0, (int) (left / 16)); x < rows[y].length && x * 16 <= right; x++) {
        cellsVisited++;
        visitor.cell(16 * x, 16 * y, SHAPES[LETTERS.indexOf(rows[y][x])]);
      }
    }
  }

  @Override
  public int revision() {
    return revision;
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  private static CellShapes shapes(Shape shape, boolean oneWay) {
    return CellShapes.NONE.with(shape, Affine.IDENTITY, oneWay);
  }
}
