package dev.inlay.level;

import dev.inlay.check.Arguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A layer of tiles on the level's grid. */
public final class TileLayer extends Layer {
  private final Palette palette;
  private final Cells cells;
  private final List<LevelObject> cellObjects;

  private TileLayer(Builder builder) {
    super(builder);
    palette = builder.palette;
    cells = builder.cells.build();
    cellObjects = List.copyOf(builder.cellObjects);
  }

  /** Starts an empty layer. */
  public static Builder builder(String name) {
    return new Builder().name(name);
  }

  /** What a cell shows; empty if nothing. */
  public Optional<PlacedTile> tileAt(int x, int y) {
    return palette.findTile(cells.code(x, y));
  }

  /** All cells as numbers, for code that walks many of them. */
  public Cells cells() {
    return cells;
  }

  /**
   * The tiles that the numbers in {@link #cells} stand for. A number that it lacks counts as empty.
   */
  public Palette palette() {
    return palette;
  }

  /**
   * The cells that carry data of their own, such as Sprite Fusion's attributed tiles. Each has a
   * {@link LevelObject#cell}. Its tile is also in {@link #cells}, so the layer draws it.
   */
  public List<LevelObject> cellObjects() {
    return cellObjects;
  }

  @Override
  Object body() {
    return List.of(palette, cells, cellObjects);
  }

  /** Describes a tile layer. */
  public static final class Builder extends Layer.Builder<Builder> {
    private final List<LevelObject> cellObjects = new ArrayList<>();
    private Palette palette = Palette.EMPTY;
    private Cells.Builder cells = Cells.builder();

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** Puts a tile in a cell. */
    public Builder set(int x, int y, Tile tile) {
      return set(x, y, tile, Flip.NONE);
    }

    /** Puts a mirrored or turned tile in a cell. */
    public Builder set(int x, int y, Tile tile, Flip flip) {
      palette = palette.with(tile.tileset());
      cells.set(x, y, palette.code(tile, flip));
      return this;
    }

    /** Puts a tile in every cell of an area. */
    public Builder fill(CellArea area, Tile tile) {
      palette = palette.with(tile.tileset());
      int code = palette.code(tile, Flip.NONE);
      for (int y = area.y(); y < area.bottom(); y++) {
        for (int x = area.x(); x < area.right(); x++) {
          cells.set(x, y, code);
        }
      }
      return this;
    }

    /** Draws the layer as text, one line a row. A character that the legend lacks sets nothing. */
    public Builder rows(String picture, Map<Character, Tile> legend) {
      List<String> rows = picture.lines().toList();
      for (int y = 0; y < rows.size(); y++) {
        for (int x = 0; x < rows.get(y).length(); x++) {
          Tile tile = legend.get(rows.get(y).charAt(x));
          if (tile != null) {
            set(x, y, tile);
          }
        }
      }
      return this;
    }

    /** Replaces all cells with ones that are already numbered. */
    public Builder cells(Palette numbering, Cells numbered) {
      palette = numbering;
      cells = numbered.toBuilder();
      return this;
    }

    /** Adds data to a cell; start the object with {@link LevelObject#inCell}. */
    public Builder cellObject(LevelObject object) {
      if (object.cell().isEmpty()) {
        throw Arguments.refused(object + " is in no cell. Start it with LevelObject.inCell.");
      }
      cellObjects.add(object);
      return this;
    }

    @Override
    public TileLayer build() {
      return new TileLayer(this);
    }
  }
}
