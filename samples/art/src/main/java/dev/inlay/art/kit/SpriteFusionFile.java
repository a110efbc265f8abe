package dev.inlay.art.kit;

import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A Sprite Fusion export: {@code map.json} and {@code spritesheet.png}. */
public final class SpriteFusionFile {
  private static final int COLUMNS = 8;

  private final int width;
  private final int height;
  private final int tileSize;
  private final List<Canvas> tiles = new ArrayList<>();
  private final Map<Image, Integer> ids = new HashMap<>();
  private final List<Layer> topFirst = new ArrayList<>();

  /** An empty map of so many cells. */
  public SpriteFusionFile(int width, int height, int tileSize) {
    this.width = width;
    this.height = height;
    this.tileSize = tileSize;
  }

  /** Adds a layer above those added before. */
  public Layer layer(String name, boolean collider) {
    Layer layer = new Layer(name, collider);
    topFirst.add(0, layer);
    return layer;
  }

  /** Writes both files. */
  public void write(Folder folder) {
    String layers = topFirst.stream().map(Layer::print).collect(Collectors.joining(",\n"));
    folder.write("spritesheet.png", Canvas.sheet(tiles, COLUMNS));
    folder.write(
        "map.json",
        "{\"tileSize\":%s,\"mapWidth\":%s,\"mapHeight\":%s,\"layers\":[\n%s\n]}\n"
            .formatted(tileSize, width, height, layers));
  }

  private static String literal(Object value) {
    return value instanceof String text
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"'
        : value.toString();
  }

  /** One layer of the map. */
  public final class Layer {
    private final String name;
    private final boolean collider;
    private final List<String> placed = new ArrayList<>();

    private Layer(String name, boolean collider) {
      this.name = name;
      this.collider = collider;
    }

    /** Places a tile. Equal pictures share an id. */
    public Layer put(int x, int y, Canvas picture) {
      return put(x, y, picture, Map.of());
    }

    /** Places a tile with attributes, which may be strings, numbers and booleans. */
    public Layer put(int x, int y, Canvas picture, Map<String, ?> attributes) {
      int id = ids.computeIfAbsent(picture.toImage(), unseen -> tiles.size());
      if (id == tiles.size()) {
        tiles.add(picture);
      }
      String extra =
          new TreeMap<String, Object>(attributes)
              .entrySet().stream()
                  .map(entry -> literal(entry.getKey()) + ":" + literal(entry.getValue()))
                  .collect(Collectors.joining(",", ",\"attributes\":{", "}"));
      placed.add(
          "{\"id\":\"%s\",\"x\":%s,\"y\":%s%s}"
              .formatted(id, x, y, attributes.isEmpty() ? "" : extra));
      return this;
    }

    private String print() {
      return "{\"name\":%s,\"tiles\":[%s],\"collider\":%s}"
          .formatted(literal(name), String.join(",", placed), collider);
    }
  }
}
