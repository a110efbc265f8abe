package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;

/** Square Tiled maps of random 16 px tiles, in four layers that are 100, 50, 20 and 5 % full. */
public final class Maps {
  /** The cells along a side of the big map. */
  public static final int BIG = 1024;

  /** A side of a map with a tenth of the big one's cells. */
  public static final int TENTH = 324;

  /** A side of a map with a hundredth of the big one's cells. */
  public static final int HUNDREDTH = 102;

  /** A side of a tile, in pixels. */
  public static final int TILE = 16;

  /** The picture of the 256 tiles. */
  public static final String TILESET = "tiles.png";

  private static final double[] FULLNESS = {1, 0.5, 0.2, 0.05};

  private Maps() {}

  /** The name of a map's file. */
  public static String file(int side, boolean zlib) {
    return side + (zlib ? "-zlib.tmx" : "-csv.tmx");
  }

  /** Where the camera's middle is in a frame: it goes to and fro along the map's diagonal. */
  public static double scroll(int frame, int side, double zoom) {
    int margin = (int) (Measure.WIDTH / zoom / 2);
    int stretch = side * TILE - 2 * margin;
    int travelled = (int) (frame * 4 / zoom) % (2 * stretch);
    // Zoomed out, half a pixel more keeps samples off the borders of texels, where either is right.
    return margin + stretch - Math.abs(travelled - stretch) + (zoom < 1 ? 0.5 : 0);
  }

  /** Writes the tileset and every map into a folder. */
  public static void write(Path folder) throws IOException {
    Image.generate(256, 256, Maps::tilesetPixel).writePng(folder.resolve(TILESET));
    for (int side : new int[] {BIG, TENTH, HUNDREDTH}) {
      Files.writeString(folder.resolve(file(side, false)), map(side, false));
    }
    Files.writeString(folder.resolve(file(BIG, true)), map(BIG, true));
  }

  /** Every other tile is a disc with clear corners, so that layers show through. */
  private static int tilesetPixel(int x, int y) {
    int tile = y / TILE * 16 + x / TILE;
    if (tile % 2 == 1 && Math.hypot(x % TILE - 7.5, y % TILE - 7.5) > 8) {
      return 0;
    }
    int base = ((tile * 0x9e3779b1) >>> 8) & 0xbfbfbf;
    return 0xff000000 + base + x % TILE * 0x040000 + y % TILE * 4;
  }

  private static String map(int side, boolean zlib) throws IOException {
    StringBuilder xml = new StringBuilder();
    xml.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <map version="1.10" orientation="orthogonal" renderorder="right-down" width="%1$d" \
        height="%1$d" tilewidth="16" tileheight="16" infinite="0">
         <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="256" columns="16">
          <image source="%2$s" width="256" height="256"/>
         </tileset>
        """
            .formatted(side, TILESET));
    Random random = new Random(1);
    for (int layer = 0; layer < FULLNESS.length; layer++) {
      int[] cells = new int[side * side];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = random.nextDouble() < FULLNESS[layer] ? 1 + random.nextInt(256) : 0;
      }
      xml.append(
              " <layer id=\"%1$d\" name=\"%1$d\" width=\"%2$d\" height=\"%2$d\">\n  "
                  .formatted(layer + 1, side))
          .append(zlib ? zlib(cells) : csv(cells, side))
          .append("\n</data>\n </layer>\n");
    }
    return xml.append("</map>\n").toString();
  }

  private static String csv(int[] cells, int side) {
    StringBuilder text = new StringBuilder("<data encoding=\"csv\">");
    for (int i = 0; i < cells.length; i++) {
      text.append(i == 0 ? "" : ",").append(i % side == 0 ? "\n" : "").append(cells[i]);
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
