package dev.inlay.noise;

import dev.inlay.check.Arguments;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.CellArea;
import dev.inlay.level.Tile;
import dev.inlay.level.TileLayer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * A smooth random function of position. It is immutable and safe to share between threads. For
 * finite coordinates its values lie between minus and plus {@link NoiseSettings#amplitude()}.
 *
 * <p>A provider needs to write only {@link #at(double, double, double)}; it may override the rest
 * to be faster or to suit fewer dimensions.
 */
@FunctionalInterface
public interface Noise {
  /** The value at a point in space. */
  double at(double x, double y, double z);

  /** The value at a point on a plane. */
  default double at(double x, double y) {
    return at(x, y, 0);
  }

  /** The value at a point on a line. */
  default double at(double x) {
    return at(x, 0);
  }

  /** Sets each {@code values[i]} to {@code at(x + i * step)}, without garbage. */
  default void fillSequence(double[] values, double x, double step) {
    for (int i = 0; i < values.length; i++) {
      values[i] = at(x + i * step);
    }
  }

  /**
   * Sets each {@code values[row * columns + column]} to {@code at(x + column * step, y + row *
   * step)}, without garbage.
   *
   * @throws IllegalArgumentException if the array does not hold a whole number of rows
   */
  default void fillGrid(double[] values, int columns, double x, double y, double step) {
    if (columns < 1 || values.length % columns != 0) {
      throw Arguments.refused(
          "%s values do not make whole rows of %s columns.".formatted(values.length, columns));
    }
    for (int row = 0; row < values.length / columns; row++) {
      for (int column = 0; column < columns; column++) {
        values[row * columns + column] = at(x + column * step, y + row * step);
      }
    }
  }

  /** The same noise with the point (x, y) moved to the origin, to draw another part of it. */
  default Noise from(double x, double y) {
    return new ShiftedNoise(this, x, y);
  }

  /** An image whose pixel (x, y) has the colour that the function gives for {@code at(x, y)}. */
  default Image toImage(int width, int height, DoubleFunction<Color> colorOf) {
    return Image.generate(width, height, (x, y) -> colorOf.apply(at(x, y)).toArgb());
  }

  /**
   * Starts a layer in which each cell (x, y) of an area has the tile of the highest threshold that
   * {@code at(x, y)} reaches. A cell below every threshold stays empty.
   */
  default TileLayer.Builder toTileLayer(String name, CellArea area, Map<Double, Tile> thresholds) {
    NavigableMap<Double, Tile> rising = new TreeMap<>(thresholds);
    TileLayer.Builder layer = TileLayer.builder(name);
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        // Adding zero turns -0.0, which a map holds to be less, into 0.0.
        Map.Entry<Double, Tile> reached = rising.floorEntry(at(x, y) + 0.0);
        if (reached != null) {
          layer.set(x, y, reached.getValue());
        }
      }
    }
    return layer;
  }
}
