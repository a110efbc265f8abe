package dev.inlay.art.kit;

import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A Tiled map with one tileset. Layers are added from the bottom up, and each method returns its
 * element.
 */
public final class MapFile {
  private final int width;
  private final int height;
  private final TilesetFile tileset;
  private final Xml root = new Xml("map");
  private int layers;
  private int objects;

  /**
   * An orthogonal map of so many cells. Set attributes of {@link #root} for another orientation.
   */
  public MapFile(int width, int height, TilesetFile tileset) {
    this.width = width;
    this.height = height;
    this.tileset = tileset;
    root.set("version", "1.10").set("orientation", "orthogonal").set("renderorder", "right-down");
    root.set("width", width).set("height", height);
    root.set("tilewidth", tileset.tileWidth())
        .set("tileheight", tileset.tileHeight())
        .set("infinite", 0);
    root.add("tileset").set("firstgid", 1).set("source", tileset.fileName());
  }

  /** The map's element. */
  public Xml root() {
    return root;
  }

  /** Adds a tile layer with the gid that the function gives for each cell, or 0 for none. */
  public Xml tiles(String name, IntBinaryOperator gidAt) {
    Xml layer = layer("layer", name).set("width", width).set("height", height);
    String rows =
        IntStream.range(0, height)
            .mapToObj(
                y ->
                    IntStream.range(0, width)
                        .mapToObj(x -> Integer.toUnsignedString(gidAt.applyAsInt(x, y))))
            .map(row -> row.collect(Collectors.joining(",")))
            .collect(Collectors.joining(",\n", "\n", "\n"));
    layer.add("data").set("encoding", "csv").text(rows);
    return layer;
  }

  /** Adds a tile layer that shows a picture of the whole map, cut into tiles. */
  public Xml tiles(String name, Canvas picture) {
    int across = tileset.tileWidth();
    int down = tileset.tileHeight();
    return tiles(name, (x, y) -> tileset.tile(picture.cropped(x * across, y * down, across, down)));
  }

  /** Adds an image layer, whose picture must be written as {@code file}. */
  public Xml image(String name, String file, Canvas picture) {
    Xml layer = layer("imagelayer", name);
    layer
        .add("image")
        .set("source", file)
        .set("width", picture.width())
        .set("height", picture.height());
    return layer;
  }

  /** Adds an empty object layer. */
  public Xml objects(String name) {
    return layer("objectgroup", name);
  }

  /** Adds a point to an object layer. Objects get the ids 1, 2, 3 and so on. */
  public Xml point(Xml layer, String className, double x, double y) {
    Xml object = object(layer, className, x, y);
    object.add("point");
    return object;
  }

  /** Adds a rectangle to an object layer, by its top left. */
  public Xml box(Xml layer, String className, double x, double y, double across, double down) {
    return object(layer, className, x, y).set("width", across).set("height", down);
  }

  private Xml object(Xml layer, String className, double x, double y) {
    return layer.add("object").set("id", ++objects).set("type", className).set("x", x).set("y", y);
  }

  private Xml layer(String tag, String name) {
    return root.add(tag).set("id", ++layers).set("name", name);
  }

  /** Writes {@code name.tmx}. */
  public void write(Folder folder, String name) {
    root.set("nextlayerid", layers + 1).set("nextobjectid", objects + 1);
    folder.write(name + ".tmx", root.document());
  }
}
