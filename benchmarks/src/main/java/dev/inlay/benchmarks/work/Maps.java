package dev.inlay.benchmarks.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;

/** The Tiled maps. The square ones have random tiles in four layers, 100, 50, 20 and 5 % full. */
public final class Maps {
  /** The cells along a side of the big map. */
  public static final int BIG = 1024;

  /** A side of a map with a tenth of the big one's cells. */
  public static final int TENTH = 324;

  /** A side of a map with a hundredth of the big one's cells. */
  public static final int HUNDREDTH = 102;

  private static final double[] FULLNESS = {1, 0.5, 0.2, 0.05};

  private Maps() {}

  /** The name of a square map's file. */
  public static String file(int side, boolean zlib) {
    return side + (zlib ? "-zlib.tmx" : "-csv.tmx");
  }

  /** Where the camera's middle is in a frame: it goes to and fro along the map's diagonal. */
  public static double scroll(int frame, int side, double zoom) {
    int margin = (int) (Display.WIDTH / zoom / 2);
    int stretch = side * Art.TILE - 2 * margin;
    int travelled = (int) (frame * 4 / zoom) % (2 * stretch);
    // Zoomed out, half a pixel more keeps samples off the borders of texels, where either is right.
    return margin + stretch - Math.abs(travelled - stretch) + (zoom < 1 ? 0.5 : 0);
  }

  /** The picture of a game that has just loaded a map, which is also saved in a file. */
  public static List<Observation> state(Game game, Path file) {
    return new Check(0, 1, 0.001).observe(game, file);
  }

  static void write(Path folder) throws IOException {
    for (int side : new int[] {BIG, TENTH, HUNDREDTH}) {
      Files.writeString(
          folder.resolve(file(side, false)), map(side, scatter(side * side, FULLNESS), false));
    }
    Files.writeString(
        folder.resolve(file(BIG, true)), map(BIG, scatter(BIG * BIG, FULLNESS), true));
    for (Town town : Town.values()) {
      List<int[]> layers = scatter(town.columns() * town.rows(), 1, 0.2);
      Files.writeString(folder.resolve(town.file()), map(town.columns(), layers, false));
    }
    for (Maze maze : Maze.values()) {
      Files.writeString(
          folder.resolve(maze.file()), map(maze.columns(), List.of(maze.cells()), false));
    }
  }

  /** A layer of random tiles for each share of its cells to fill. */
  private static List<int[]> scatter(int size, double... fullness) {
    Random random = new Random(1);
    List<int[]> layers = new ArrayList<>();
    for (double share : fullness) {
      int[] cells = new int[size];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = random.nextDouble() < share ? 1 + random.nextInt(256) : 0;
      }
      layers.add(cells);
    }
    return layers;
  }

  /** The layers are named "1", "2" and so on. */
  private static String map(int columns, List<int[]> layers, boolean zlib) throws IOException {
    int rows = layers.get(0).length / columns;
    StringBuilder xml = new StringBuilder();
    xml.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <map version="1.10" orientation="orthogonal" renderorder="right-down" width="%d" \
        height="%d" tilewidth="16" tileheight="16" infinite="0">
         <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="256" columns="16">
          <image source="%s" width="256" height="256"/>
         </tileset>
        """
            .formatted(columns, rows, Art.TILESET));
    for (int layer = 0; layer < layers.size(); layer++) {
      xml.append(
              " <layer id=\"%1$d\" name=\"%1$d\" width=\"%2$d\" height=\"%3$d\">\n  "
                  .formatted(layer + 1, columns, rows))
          .append(zlib ? zlib(layers.get(layer)) : csv(layers.get(layer), columns))
          .append("\n</data>\n </layer>\n");
    }
    return xml.append("</map>\n").toString();
  }

  private static String csv(int[] cells, int columns) {
    StringBuilder text = new StringBuilder("<data encoding=\"csv\">");
    for (int i = 0; i < cells.length; i++) {
      text.append(i == 0 ? "" : ",").append(i % columns == 0 ? "\n" : "").append(cells[i]);
    }
    return text.toString();
  }

  private static String zlib(int[] cells) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * cells.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(cells);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflating = new DeflaterOutputStream(packed)) {
      deflating.write(bytes.array());
    }
    return "<data encoding=\"base64\" compression=\"zlib\">\n"
        + Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
