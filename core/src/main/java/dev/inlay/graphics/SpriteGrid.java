package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.image.Image;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An image cut into equal cells, numbered from 0 along the rows. It is immutable. */
public final class SpriteGrid {
  private final Image image;
  private final int cellWidth;
  private final int cellHeight;
  private final int marginX;
  private final int marginY;
  private final int spacingX;
  private final int spacingY;

  private SpriteGrid(
      Image image,
      int cellWidth,
      int cellHeight,
      int marginX,
      int marginY,
      int spacingX,
      int spacingY) {
    Arguments.atLeast("grid's margin", Math.min(marginX, marginY), 0);
    Arguments.atLeast("grid's spacing", Math.min(spacingX, spacingY), 0);
    if (cellWidth < 1
        || cellHeight < 1
        || cellWidth > image.width() - marginX
        || cellHeight > image.height() - marginY) {
      throw Arguments.refused(
          "No %sx%s cell fits at (%s, %s) in %s."
              .formatted(cellWidth, cellHeight, marginX, marginY, image));
    }
    this.image = image;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.marginX = marginX;
    this.marginY = marginY;
    this.spacingX = spacingX;
    this.spacingY = spacingY;
  }

  /**
   * Cells of this size, from the image's top left. What is left over at the far edges is unused.
   */
  public static SpriteGrid of(Image image, int cellWidth, int cellHeight) {
    return new SpriteGrid(image, cellWidth, cellHeight, 0, 0, 0, 0);
  }

  /** This grid with its first cell so far from the image's left and top. */
  public SpriteGrid withMargin(int x, int y) {
    return new SpriteGrid(image, cellWidth, cellHeight, x, y, spacingX, spacingY);
  }

  /** This grid with gaps between its columns and between its rows. */
  public SpriteGrid withSpacing(int x, int y) {
    return new SpriteGrid(image, cellWidth, cellHeight, marginX, marginY, x, y);
  }

  /** How many cells a row has. */
  public int columns() {
    return (image.width() - marginX + spacingX) / (cellWidth + spacingX);
  }

  /** How many rows there are. */
  public int rows() {
    return (image.height() - marginY + spacingY) / (cellHeight + spacingY);
  }

  /** The cell in this column and row, counted from 0. */
  public Sprite sprite(int column, int row) {
    Arguments.inRange("column", column, 0, columns() - 1);
    Arguments.inRange("row", row, 0, rows() - 1);
    return Sprite.of(
        image,
        marginX + column * (cellWidth + spacingX),
        marginY + row * (cellHeight + spacingY),
        cellWidth,
        cellHeight);
  }

  /** The cell with this number. */
  public Sprite sprite(int number) {
    Arguments.inRange("cell number", number, 0, columns() * rows() - 1);
    return sprite(number % columns(), number / columns());
  }

  /** The cells of one row, from the left. */
  public List<Sprite> row(int row) {
    return IntStream.range(0, columns()).mapToObj(column -> sprite(column, row)).toList();
  }

  /** All cells, by number. */
  public List<Sprite> sprites() {
    return IntStream.range(0, columns() * rows()).mapToObj(this::sprite).toList();
  }

  /** A loop of the cells with these numbers; with none given, of all. */
  public Animation animation(Duration each, int... numbers) {
    return Animation.of(
        each,
        numbers.length == 0 ? sprites() : Arrays.stream(numbers).mapToObj(this::sprite).toList());
  }
}
