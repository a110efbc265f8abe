package dev.inlay.art.kit;

import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A Tiled tileset and its sheet. Adding a tile gives its gid in a map that uses this tileset alone.
 */
public final class TilesetFile {
  private static final int COLUMNS = 12;

  private final String name;
  private final int tileWidth;
  private final int tileHeight;
  private final List<Canvas> tiles = new ArrayList<>();
  private final Map<Image, Integer> shared = new HashMap<>();
  private final Map<Integer, Xml> details = new TreeMap<>();
  private final Xml root = new Xml("tileset");
  private final Xml image;

  /** An empty tileset, which is written as {@code name.tsx} and {@code name.png}. */
  public TilesetFile(String name, int tileWidth, int tileHeight) {
    this.name = name;
    this.tileWidth = tileWidth;
    this.tileHeight = tileHeight;
    root.set("version", "1.10")
        .set("name", name)
        .set("tilewidth", tileWidth)
        .set("tileheight", tileHeight);
    image = root.add("image").set("source", name + ".png");
  }

  /** The gid of a tile with this picture, which is added unless it is there. A clear one is 0. */
  public int tile(Canvas picture) {
    Image pixels = picture.cropped(0, 0, tileWidth, tileHeight).toImage();
    boolean clear = pixels.equals(new Canvas(tileWidth, tileHeight).toImage());
    return clear ? 0 : shared.computeIfAbsent(pixels, unseen -> append(picture));
  }

  /** Adds a tile that loops through these pictures, unless one like it is there. */
  public int animation(int millis, List<Canvas> pictures) {
    Image strip = Canvas.sheet(pictures, pictures.size()).toImage();
    return shared.computeIfAbsent(
        strip,
        unseen -> {
          int first = tiles.size() + 1;
          Xml animation = details(first).add("animation");
          for (Canvas picture : pictures) {
            animation.add("frame").set("tileid", append(picture) - 1).set("duration", millis);
          }
          return first;
        });
  }

  private int append(Canvas picture) {
    tiles.add(picture.cropped(0, 0, tileWidth, tileHeight));
    return tiles.size();
  }

  /** A tile's element, for its {@code type} and properties. */
  public Xml details(int gid) {
    return details.computeIfAbsent(gid, unseen -> root.add("tile").set("id", gid - 1));
  }

  /** Gives a tile a collision polygon, unless it has details already, and returns its gid. */
  public int collider(int gid, List<Vec> corners) {
    if (!details.containsKey(gid)) {
      String points =
          corners.stream()
              .map(at -> (int) at.x() + "," + (int) at.y())
              .collect(Collectors.joining(" "));
      Xml object = details(gid).add("objectgroup").set("draworder", "index").add("object");
      object.set("id", 1).set("x", 0).set("y", 0).add("polygon").set("points", points);
    }
    return gid;
  }

  /** The tileset's element. */
  public Xml root() {
    return root;
  }

  /** The width of a tile. */
  public int tileWidth() {
    return tileWidth;
  }

  /** The height of a tile. */
  public int tileHeight() {
    return tileHeight;
  }

  String fileName() {
    return name + ".tsx";
  }

  /** Writes both files. Do so last, once the maps have added their tiles. */
  public void write(Folder folder) {
    Canvas sheet = Canvas.sheet(tiles, COLUMNS);
    root.set("tilecount", sheet.height() / tileHeight * COLUMNS).set("columns", COLUMNS);
    image.set("width", sheet.width()).set("height", sheet.height());
    folder.write(name + ".png", sheet);
    folder.write(fileName(), root.document());
  }
}
