package dev.inlay.tilemap;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Palette;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.Tile;
import dev.inlay.level.TileLayer;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.tilemap.internal.collision.CollisionShapes;
import dev.inlay.tilemap.internal.collision.LayerTerrain;
import dev.inlay.tilemap.internal.collision.SolidCells;
import dev.inlay.tilemap.internal.layer.CellStore;
import dev.inlay.tilemap.internal.layer.LongMap;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import dev.inlay.tilemap.internal.render.TileLayerGraphic;
import dev.inlay.tilemap.internal.spawn.AmongTiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A layer of tiles in play. A changed cell shows and collides at once, in this map only: the level
 * stays as it was loaded. Cells have no edge, and may be negative. World positions here leave out
 * parallax.
 */
public final class MapTileLayer extends MapLayer {
  private final Map<Cell, LevelObject> cellData = new HashMap<>();
  private final TileLayerState tiles;
  private @Nullable SolidCells solidCells;
  private @Nullable CollisionGroup collisionGroup;
  private @Nullable Predicate<? super Tile> solidTiles;
  private @Nullable Predicate<? super Tile> oneWayTiles;

  /** The surface that the layer is a part of, while it is solid. */
  @Nullable LayerTerrain terrain;

  @Nullable TileLayerGraphic graphic;

  MapTileLayer(TileMap map, Placement placement, TileLayer data) {
    this(map, placement, new TileLayerState(map, placement.level(), data));
    index(data);
  }

  private MapTileLayer(TileMap map, Placement placement, TileLayerState tiles) {
    super(map, placement, tiles);
    this.tiles = tiles;
  }

  /** What is in a cell, if anything. */
  public Optional<MapTile> tileAt(int x, int y) {
    return tiles
        .palette
        .findTile(tiles.cells.code(x, y))
        .map(placed -> new MapTile(this, new Cell(x, y), placed));
  }

  /** What is in the cell at a point of the world, if anything. */
  public Optional<MapTile> tileAt(Vec worldPoint) {
    Cell cell = cellAt(worldPoint);
    return tileAt(cell.x(), cell.y());
  }

  /** Whether a cell holds a tile. It makes no garbage, which suits path finding. */
  public boolean hasTile(int x, int y) {
    return tiles.palette.hasTile(tiles.cells.code(x, y));
  }

  /** Puts a tile, of any tileset, in a cell. */
  public void set(int x, int y, Tile tile) {
    set(x, y, tile, Flip.NONE);
  }

  /** Puts a mirrored or turned tile in a cell. */
  public void set(int x, int y, Tile tile, Flip flip) {
    Palette longer = tiles.palette.with(tile.tileset());
    if (!longer.equals(tiles.palette)) {
      tiles.palette = longer;
      forgetShapes();
      if (graphic != null) {
        graphic.dropChunks();
      }
    }
    write(x, y, tiles.palette.code(tile, flip));
  }

  /** Puts a tile in every cell of an area. */
  public void fill(CellArea area, Tile tile) {
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        set(x, y, tile);
      }
    }
  }

  /** Empties a cell. */
  public void clear(int x, int y) {
    write(x, y, 0);
  }

  /** The cells whose tile passes a test, such as a {@link Match}, row by row. */
  public List<MapTile> findTiles(Predicate<? super Tile> test) {
    LongMap<Optional<PlacedTile>> verdicts = new LongMap<>();
    List<MapTile> found = new ArrayList<>();
    tiles.cells.forEach(
        (x, y, code) -> {
          Optional<PlacedTile> verdict = verdicts.get(code);
          if (verdict == null) {
            verdict = tiles.palette.findTile(code).filter(placed -> test.test(placed.tile()));
            verdicts.put(code, verdict);
          }
          if (verdict.isPresent()) {
            found.add(new MapTile(this, new Cell(x, y), verdict.get()));
          }
        });
    found.sort(
        Comparator.comparingInt((MapTile tile) -> tile.cell().y())
            .thenComparingInt(tile -> tile.cell().x()));
    return List.copyOf(found);
  }

  /** The cell at a point of the world. */
  public Cell cellAt(Vec worldPoint) {
    return grid().cellAt(map.fromWorld(worldPoint).minus(origin()));
  }

  /** The middle of a cell in the world. */
  public Vec centerOf(int x, int y) {
    return map.toWorld(grid().center(x, y).plus(origin()));
  }

  /** The edge of a cell in the world. */
  public Polygon outlineOf(int x, int y) {
    return new Polygon(
        grid().outline(x, y).translated(origin()).points().stream().map(map::toWorld).toList());
  }

  /**
   * Draws an entity among this layer's tiles: in front of those whose cell's middle is above it,
   * and behind the rest, as on an isometric map. This sets its z and has it sorted by y, which
   * {@link Graphics#setSortOffset} can take from its feet. Floors belong in a layer beneath.
   */
  public void sortAmongTiles(Entity entity) {
    Objects.requireNonNull(tiles.picture).component(Graphics.class).setSortedByY(true);
    entity
        .findComponent(Graphics.class)
        .orElseThrow(
            () ->
                Arguments.refused(
                    entity
                        + " has no graphics to sort among the tiles of "
                        + this
                        + ". Give it a graphic first."))
        .setSortedByY(true);
    entity.replaceComponent(new AmongTiles(this));
    double inherited = entity.parent().map(parent -> parent.transform().worldZ()).orElse(0.0);
    entity.transform().setZ(z() + (map.transform().worldZ() - inherited));
  }

  /** Whether the tiles of a tall thing are sorted by its foot. By default each has its own row. */
  public boolean isSortedByFoot() {
    return tiles.sortedByFoot;
  }

  /**
   * Has a thing that is painted from several tiles, such as a tree, stand as a whole in its lowest
   * row, for the entities that are {@linkplain #sortAmongTiles sorted among the tiles}.
   *
   * <p>Tiles are one thing where they lie next to each other in the layer as they do in their
   * sheet, mirrored or not. A tile with a whole-number property {@code foot} instead stands that
   * many rows below its cell. A thing may be up to 32 cells tall and wide.
   *
   * @throws IllegalStateException if the map is not orthogonal
   */
  public void setSortedByFoot(boolean sorted) {
    if (sorted && grid().orientation() != Grid.Orientation.ORTHOGONAL) {
      throw new IllegalStateException(
          this
              + " cannot be sorted by foot, because its map is not orthogonal. Make each tall"
              + " thing one tall tile.");
    }
    if (tiles.sortedByFoot != sorted) {
      tiles.sortedByFoot = sorted;
      if (graphic != null) {
        graphic.dropChunks();
      }
    }
  }

  /**
   * Makes the tiles that pass a test, such as a {@link Match}, block bodies even if the layer is
   * not solid. The test replaces any earlier one, and also applies to tiles that are set later. Its
   * answer for each tile is remembered, so call this again when the answers should change.
   *
   * <pre>{@code
   * map.tileLayer("ground").setSolidTiles(Match.className("Water"));
   * }</pre>
   */
  public void setSolidTiles(Predicate<? super Tile> test) {
    solidTiles = Objects.requireNonNull(test, "test");
    map.collisionChanged();
  }

  /**
   * As {@link #setSolidTiles}, but the tiles become one-way platforms, whether or not the layer is
   * solid. A tile that passes both tests is one-way.
   */
  public void setOneWayTiles(Predicate<? super Tile> test) {
    oneWayTiles = Objects.requireNonNull(test, "test");
    map.collisionChanged();
  }

  /**
   * Puts the layer in a collision group. It then collides as an entity of its own, a child of the
   * map, and not as a part of the map's one surface.
   */
  public void setCollisionGroup(CollisionGroup group) {
    collisionGroup = Objects.requireNonNull(group, "group");
    map.collisionChanged();
  }

  /** The group that it was put in; empty while it is a part of the map's one surface. */
  public Optional<CollisionGroup> collisionGroup() {
    return Optional.ofNullable(collisionGroup);
  }

  private Grid grid() {
    return tiles.grid();
  }

  /** Whether any of the layer's tiles may block bodies. */
  boolean collides() {
    return isSolid() || solidTiles != null || oneWayTiles != null;
  }

  /** What a tile collides as in this layer, which may be nothing. */
  private CellShapes shapesOf(PlacedTile placed) {
    boolean platform = oneWayTiles != null && oneWayTiles.test(placed.tile());
    return platform || isSolid() || (solidTiles != null && solidTiles.test(placed.tile()))
        ? CollisionShapes.ofCell(grid(), placed, platform || isOneWay())
        : CellShapes.NONE;
  }

  SolidCells solidCells() {
    if (solidCells == null) {
      solidCells = new SolidCells(tiles, this::shapesOf);
    }
    return solidCells;
  }

  void forgetShapes() {
    solidCells = null;
  }

  Properties propertiesOf(Cell cell, PlacedTile placed) {
    Properties shared = placed.tile().properties();
    LevelObject own = cellData.get(cell);
    return own != null && own.tile().equals(Optional.of(placed))
        ? own.properties().withDefaults(shared)
        : shared;
  }

  /**
   * Takes the cells of a newly loaded layer, in place of the present ones and all changes to them.
   */
  void refill(TileLayer data) {
    tiles.cells = new CellStore(data.cells());
    tiles.palette = data.palette();
    index(data);
    forgetShapes();
  }

  private void index(TileLayer data) {
    cellData.clear();
    data.cellObjects().forEach(object -> cellData.put(object.cell().orElseThrow(), object));
  }

  private void write(int x, int y, int code) {
    if (x < -CellArea.REACH || y < -CellArea.REACH || x >= CellArea.REACH || y >= CellArea.REACH) {
      throw Arguments.refused(
          "Cell (%s, %s) of %s is more than %s cells from the origin."
              .formatted(x, y, this, CellArea.REACH));
    }
    if (tiles.cells.set(x, y, code)) {
      if (solidCells != null) {
        solidCells.cellChanged(x, y);
      }
      if (terrain != null) {
        terrain.changed();
      }
      if (graphic != null) {
        graphic.cellChanged(x, y);
      }
    }
  }
}
