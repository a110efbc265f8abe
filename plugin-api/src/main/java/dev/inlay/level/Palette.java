package dev.inlay.level;

import dev.inlay.check.Arguments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the tiles of several tilesets, so that a cell can be one int. A tile's number is its
 * tileset's first number plus its id. In a level from Tiled these are the map's global ids.
 */
public final class Palette {
  public static final Palette EMPTY = new Palette(new int[0], new Tileset[0]);

  private final int[] firstNumbers;
  private final Tileset[] tilesets;

  private Palette(int[] firstNumbers, Tileset[] tilesets) {
    this.firstNumbers = firstNumbers;
    this.tilesets = tilesets;
  }

  /** Numbers the tilesets one after another, so that the first one's tile 0 has number 1. */
  public static Palette of(Tileset... tilesets) {
    Palette palette = EMPTY;
    for (Tileset tileset : tilesets) {
      palette = palette.with(tileset);
    }
    return palette;
  }

  /** This with a tileset numbered after the others, or this itself if it has that tileset. */
  public Palette with(Tileset tileset) {
    if (indexOf(tileset) >= 0) {
      return this;
    }
    int last = tilesets.length - 1;
    return with(last < 0 ? 1 : firstNumbers[last] + Math.max(1, tilesets[last].idLimit()), tileset);
  }

  /** This with a tileset that starts at a given number, which must be above all earlier starts. */
  public Palette with(int firstNumber, Tileset tileset) {
    int count = tilesets.length;
    int least = count == 0 ? 1 : firstNumbers[count - 1] + 1;
    if (firstNumber < least || (long) firstNumber + tileset.idLimit() - 1 > Cells.NUMBER_MASK) {
      throw Arguments.refused(
          "The tiles of %s must be numbered between %s and %s, but start at %s."
              .formatted(tileset, least, Cells.NUMBER_MASK, firstNumber));
    }
    Palette longer =
        new Palette(Arrays.copyOf(firstNumbers, count + 1), Arrays.copyOf(tilesets, count + 1));
    longer.firstNumbers[count] = firstNumber;
    longer.tilesets[count] = tileset;
    return longer;
  }

  /** The tilesets, by rising numbers. */
  public List<Tileset> tilesets() {
    return List.of(tilesets);
  }

  /** Whether the code names a tile. Allocates nothing. */
  public boolean hasTile(int code) {
    int number = code & Cells.NUMBER_MASK;
    int index = indexAt(number);
    return index >= 0 && tilesets[index].hasTile(number - firstNumbers[index]);
  }

  /** The tile and flip that a code stands for; empty for 0 and for a number that no tile has. */
  public Optional<PlacedTile> findTile(int code) {
    int number = code & Cells.NUMBER_MASK;
    int index = indexAt(number);
    return index < 0
        ? Optional.empty()
        : tilesets[index]
            .findTile(number - firstNumbers[index])
            .map(tile -> new PlacedTile(tile, Flip.ofCode(code)));
  }

  /**
   * The code of a tile with a flip.
   *
   * @throws IllegalArgumentException if this palette has no number for the tile
   */
  public int code(Tile tile, Flip flip) {
    int index = indexOf(tile.tileset());
    if (index < 0 || indexAt(firstNumbers[index] + tile.id()) != index) {
      throw Arguments.refused(
          "This palette has no number for " + tile + ". It holds " + tilesets() + ".");
    }
    return (firstNumbers[index] + tile.id()) | flip.bits();
  }

  private int indexAt(int number) {
    int found = Arrays.binarySearch(firstNumbers, number);
    return found >= 0 ? found : -found - 2;
  }

  private int indexOf(Tileset tileset) {
    return Arrays.asList(tilesets).indexOf(tileset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette palette
        && Arrays.equals(firstNumbers, palette.firstNumbers)
        && Arrays.equals(tilesets, palette.tilesets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(firstNumbers);
  }

  @Override
  public String toString() {
    return "a palette of " + tilesets();
  }
}
