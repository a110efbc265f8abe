package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tiles that belong together: cut from one sheet, or a collection with an image each. */
public final class Tileset extends LevelElement {
  private record Sheet(
      Image image,
      int tileWidth,
      int tileHeight,
      int marginX,
      int marginY,
      int spacingX,
      int spacingY) {
    int columns() {
      return fitting(image.width(), tileWidth, marginX, spacingX);
    }

    int count() {
      return columns() * fitting(image.height(), tileHeight, marginY, spacingY);
    }

    private static int fitting(long length, long tile, int margin, int spacing) {
      return (int) Math.max(0, (length - margin + spacing) / (tile + spacing));
    }

    Tile.Picture picture(int id) {
      int x = marginX + id % columns() * (tileWidth + spacingX);
      int y = marginY + id / columns() * (tileHeight + spacingY);
      return new Tile.Picture(image, x, y, tileWidth, tileHeight);
    }
  }

  private record Contents(
      @Nullable Sheet sheet,
      Map<Integer, Tile.Details> details,
      Vec offset,
      boolean fittedToGrid,
      boolean aspectKept) {}

  private final Contents contents;
  private final int sheetCount;
  private final int[] describedIds;
  private final Tile[] described;

  private Tileset(Builder builder) {
    super(builder.tags(), builder.place());
    Map<Integer, Tile.Details> details = new TreeMap<>();
    builder.tiles.forEach((id, tile) -> details.put(id, tile.details()));
    contents =
        new Contents(
            builder.sheet, details, builder.offset, builder.fittedToGrid, builder.aspectKept);
    sheetCount = builder.sheet == null ? 0 : builder.sheet.count();
    describedIds = details.keySet().stream().mapToInt(Integer::intValue).toArray();
    described =
        builder.tiles.entrySet().stream()
            .map(
                tile ->
                    new Tile(
                        this, tile.getKey(), tile.getValue().details(), tile.getValue().place()))
            .toArray(Tile[]::new);
    for (Tile tile : described) {
      for (TileAnimation.Frame frame :
          tile.animation().map(TileAnimation::frames).orElse(List.of())) {
        if (!hasTile(frame.tileId())) {
          throw Arguments.refused(
              "The animation of "
                  + tile
                  + " shows tile "
                  + frame.tileId()
                  + ", which does not exist.");
        }
      }
    }
  }

  /** Starts a tileset cut from one image, with ids from 0 in rows from the top left. */
  public static Builder sheet(Image image, int tileWidth, int tileHeight) {
    return sheet(image, tileWidth, tileHeight, 0, 0);
  }

  /** The same with a margin above and left of the tiles, and spacing between them. */
  public static Builder sheet(Image image, int tileWidth, int tileHeight, int margin, int spacing) {
    return sheet(image, tileWidth, tileHeight, margin, margin, spacing, spacing);
  }

  /**
   * Starts a tileset cut from one image, with a margin and a spacing for each axis, in pixels.
   *
   * @param marginX the space left of the first column
   * @param marginY the space above the first row
   * @param spacingX the space between two columns
   * @param spacingY the space between two rows
   */
  public static Builder sheet(
      Image image,
      int tileWidth,
      int tileHeight,
      int marginX,
      int marginY,
      int spacingX,
      int spacingY) {
    Arguments.size("tile size", tileWidth, tileHeight);
    Arguments.atLeast("margin", Math.min(marginX, marginY), 0);
    Arguments.atLeast("spacing", Math.min(spacingX, spacingY), 0);
    return new Builder(
        new Sheet(image, tileWidth, tileHeight, marginX, marginY, spacingX, spacingY));
  }

  /** Starts a tileset whose tiles each bring an image, and whose ids may have gaps. */
  public static Builder collection() {
    return new Builder(null);
  }

  /** The sheet; empty for a collection. */
  public Optional<Image> image() {
    return Optional.ofNullable(contents.sheet()).map(Sheet::image);
  }

  /** How many tiles there are. */
  public int tileCount() {
    return sheetCount + (int) IntStream.of(describedIds).filter(id -> id >= sheetCount).count();
  }

  /** Whether there is a tile with this id. */
  public boolean hasTile(int id) {
    return (id >= 0 && id < sheetCount) || Arrays.binarySearch(describedIds, id) >= 0;
  }

  /** The tile with this id, if there is one. */
  public Optional<Tile> findTile(int id) {
    int found = Arrays.binarySearch(describedIds, id);
    if (found >= 0) {
      return Optional.of(described[found]);
    }
    // Plain tiles are made on demand, as a large sheet can have millions.
    Sheet sheet = contents.sheet();
    return sheet == null || id < 0 || id >= sheetCount
        ? Optional.empty()
        : Optional.of(new Tile(this, id, Tile.Details.plain(sheet.picture(id)), source()));
  }

  /**
   * The tile with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Tile tile(int id) {
    return findTile(id)
        .orElseThrow(
            () ->
                Arguments.refused(
                    "No tile %s in %s, which has %s tiles with ids below %s."
                        .formatted(id, this, tileCount(), idLimit())));
  }

  /** The tiles that are more than a part of the sheet, by rising id: for a collection, all. */
  public List<Tile> describedTiles() {
    return List.of(described);
  }

  /** How far every tile is drawn from its place. */
  public Vec offset() {
    return contents.offset();
  }

  /** Whether tiles are scaled to the cell they are in, rather than drawn at their own size. */
  public boolean isFittedToGrid() {
    return contents.fittedToGrid();
  }

  /** Whether a scaled tile keeps its proportions and is centred, rather than stretched. */
  public boolean isAspectKept() {
    return contents.aspectKept();
  }

  int idLimit() {
    return Math.max(
        sheetCount, describedIds.length == 0 ? 0 : describedIds[describedIds.length - 1] + 1);
  }

  @Override
  Object contents() {
    return contents;
  }

  @Override
  public String toString() {
    return "tileset \"" + name() + "\"";
  }

  /** Describes a tileset. */
  public static final class Builder extends LevelElement.Builder<Builder> {
    private final @Nullable Sheet sheet;
    private final Map<Integer, Tile.Builder> tiles = new TreeMap<>();
    private Vec offset = Vec.ZERO;
    private boolean fittedToGrid;
    private boolean aspectKept;

    private Builder(@Nullable Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    Builder self() {
      return this;
    }

    /** See {@link Tileset#offset}; by default zero. */
    public Builder offset(Vec value) {
      offset = value;
      return this;
    }

    /** See {@link Tileset#isFittedToGrid}; by default false. */
    public Builder fittedToGrid(boolean value) {
      fittedToGrid = value;
      return this;
    }

    /** See {@link Tileset#isAspectKept}; by default false. */
    public Builder aspectKept(boolean value) {
      aspectKept = value;
      return this;
    }

    /** Whether there is a tile with this id so far. */
    public boolean hasTile(int id) {
      return onSheet(id) || tiles.containsKey(id);
    }

    private boolean onSheet(int id) {
      return sheet != null && id >= 0 && id < sheet.count();
    }

    /**
     * Describes one tile, or adds to its description. A tile that is not on the sheet must be given
     * an image.
     */
    public Builder tile(int id, Consumer<Tile.Builder> description) {
      Arguments.inRange("tile's id", id, 0, Cells.NUMBER_MASK - 1);
      description.accept(
          tiles.computeIfAbsent(
              id,
              key ->
                  new Tile.Builder(id, sheet != null && onSheet(id) ? sheet.picture(id) : null)));
      return this;
    }

    /** The tileset. */
    public Tileset build() {
      return new Tileset(this);
    }
  }
}
