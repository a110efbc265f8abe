package dev.inlay.tilemap;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.Painter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The quads of one chunk, kept in its layer's mesh. It is reused for another once out of view. */
final class ChunkMesh {
  /** What a build works in. One serves all the chunks of a map. */
  static final class Workshop {
    final int[] codes = new int[CellStore.AREA];
    float[] corners = new float[CellStore.AREA * Mesh.FLOATS_PER_QUAD];
    long builds;
  }

  long key;
  long order;
  int firstRow;
  double x;
  double y;
  boolean stale;
  boolean opaque;

  // The point from which its corners are measured.
  double originX;
  double originY;

  /** Holds all quads, from (x, y). */
  final Extent bounds = new Extent();

  /** Holds each of its tiles, from the corner that the tile stands on. */
  final Extent reach = new Extent();

  // The rows that are in view in this frame.
  int fromRow;
  int toRow;

  private final ChunkLayout layout;
  private final LayerMesh mesh;
  private final int[] rowEnds;
  private final List<TileLook> animated = new ArrayList<>();
  private final List<TileLook.Frame> framesBuilt = new ArrayList<>();

  // Runs of quads that lie on one page of the atlas; nearly always there is one.
  private final List<Texture> runPages = new ArrayList<>();
  private int[] runEnds = new int[1];
  private float[] keptCorners = {};

  private int quads;

  // Its room in the mesh.
  private int firstStored;
  private int stored;

  ChunkMesh(ChunkLayout layout, LayerMesh mesh) {
    this.layout = layout;
    this.mesh = mesh;
    rowEnds = new int[layout.rowCount];
  }

  void moveTo(long chunkKey) {
    int left = CellStore.left(chunkKey);
    int top = CellStore.top(chunkKey);
    key = chunkKey;
    order = layout.grid.drawOrder(left, top);
    firstRow = layout.firstRowOf(left, top);
    x = layout.grid.tileLeft(left, top);
    y = layout.grid.tileBottom(left, top);
    originX = LayerMesh.originOf(x);
    originY = LayerMesh.originOf(y);
    stale = true;
  }

  /** Gives up its room in the mesh, until it is built again. */
  void vacate() {
    mesh.remove(firstStored, stored);
    stored = 0;
    stale = true;
  }

  /**
   * Whether its cells, or the frames that they show, are no longer those that it was built from.
   */
  boolean isOutOfDate(double seconds) {
    for (int i = 0; !stale && i < animated.size(); i++) {
      stale = !animated.get(i).frameAt(seconds).equals(framesBuilt.get(i));
    }
    return stale;
  }

  /** Builds from the codes in the workshop; {@code keep} readies it for {@link #drawOneByOne}. */
  void build(Workshop shop, LayerChunks looks, double seconds, boolean keep) {
    vacate();
    shop.builds++;
    stale = false;
    opaque = true;
    quads = 0;
    bounds.clear();
    reach.clear();
    animated.clear();
    framesBuilt.clear();
    runPages.clear();
    for (int row = 0; row < layout.rowCount; row++) {
      for (int place = layout.rowStarts[row]; place < layout.rowStarts[row + 1]; place++) {
        int code = shop.codes[layout.cells[place]];
        if (code != 0) {
          add(
              shop,
              frameOf(looks.lookOf(code), seconds, shop.builds),
              layout.lefts[place],
              layout.bottoms[place]);
        }
      }
      rowEnds[row] = quads;
    }
    firstStored = mesh.add(shop.corners, quads);
    stored = quads;
    if (keep) {
      int floats = quads * Mesh.FLOATS_PER_QUAD;
      keptCorners = keptCorners.length < floats ? new float[shop.corners.length] : keptCorners;
      System.arraycopy(shop.corners, 0, keptCorners, 0, floats);
    }
  }

  /** Finds the rows that may show in an area of the layer, and says whether there are any. */
  boolean cull(double[] area) {
    fromRow = 0;
    toRow = layout.rowCount;
    if (x + bounds.right < area[0]
        || y + bounds.bottom < area[1]
        || x + bounds.left > area[2]
        || y + bounds.top > area[3]) {
      return false;
    }
    while (fromRow < toRow && !shows(fromRow, area)) {
      fromRow++;
    }
    while (fromRow < toRow && !shows(toRow - 1, area)) {
      toRow--;
    }
    return startOf(fromRow) < startOf(toRow);
  }

  /** The first quad of a row, or for the row after the last the end of all quads. */
  int startOf(int row) {
    return row == 0 ? 0 : rowEnds[row - 1];
  }

  /** Draws quads, at the latest when the mesh is flushed. */
  void draw(int from, int to) {
    for (int run = 0, start = from; start < to; run++) {
      int end = Math.min(to, runEnds[run]);
      if (start < end) {
        mesh.draw(this, runPages.get(run), firstStored + start, firstStored + end);
        start = end;
      }
    }
  }

  /** Draws each quad by itself, so that it blends with the tiles before it too. */
  void drawOneByOne(Painter painter, int from, int to) {
    float[] c = keptCorners;
    for (int quad = from, run = 0; quad < to; quad++) {
      while (runEnds[run] <= quad) {
        run++;
      }
      int at = quad * Mesh.FLOATS_PER_QUAD;
      double width = c[at + 6] - c[at + 2];
      double height = c[at + 15] - c[at + 3];
      double acrossX = (c[at + 4] - c[at]) / width;
      double acrossY = (c[at + 5] - c[at + 1]) / width;
      double downX = (c[at + 12] - c[at]) / height;
      double downY = (c[at + 13] - c[at + 1]) / height;
      painter.save();
      painter.translate(originX + c[at], originY + c[at + 1]);
      painter.setTransform(
          painter.a() * acrossX + painter.c() * acrossY,
          painter.b() * acrossX + painter.d() * acrossY,
          painter.a() * downX + painter.c() * downY,
          painter.b() * downX + painter.d() * downY,
          painter.tx(),
          painter.ty());
      painter.quad(
          runPages.get(run),
          c[at + 2],
          c[at + 3],
          width,
          height,
          0,
          0,
          width,
          height,
          Argb.WHITE,
          painter.sampling());
      painter.restore();
    }
  }

  private boolean shows(int row, double[] area) {
    // The two ends of a row differ in height only on a skewed grid.
    double one = y + layout.bottoms[layout.rowStarts[row]];
    double other = y + layout.bottoms[layout.rowStarts[row + 1] - 1];
    return Math.max(one, other) + reach.bottom >= area[1]
        && Math.min(one, other) + reach.top <= area[3];
  }

  private TileLook.Frame frameOf(TileLook look, double seconds, long build) {
    TileLook.Frame frame = look.frameAt(seconds);
    if (look.isAnimated() && look.listedIn != build) {
      look.listedIn = build;
      animated.add(look);
      framesBuilt.add(frame);
    }
    return frame;
  }

  private void add(Workshop shop, TileLook.Frame frame, float left, float bottom) {
    float[] source = frame.corners;
    int at = quads * Mesh.FLOATS_PER_QUAD;
    if (at + source.length > shop.corners.length) {
      shop.corners = Arrays.copyOf(shop.corners, 2 * (at + source.length));
    }
    float[] target = shop.corners;
    float shiftX = (float) (x - originX + left);
    float shiftY = (float) (y - originY + bottom);
    for (int i = 0; i < source.length; i += 4) {
      target[at + i] = source[i] + shiftX;
      target[at + i + 1] = source[i + 1] + shiftY;
      target[at + i + 2] = source[i + 2];
      target[at + i + 3] = source[i + 3];
    }
    for (Texture page : frame.pages) {
      if (runPages.isEmpty() || !runPages.get(runPages.size() - 1).equals(page)) {
        runPages.add(page);
        runEnds =
            runEnds.length < runPages.size()
                ? Arrays.copyOf(runEnds, 2 * runPages.size())
                : runEnds;
      }
      runEnds[runPages.size() - 1] = ++quads;
    }
    opaque &= frame.opaque;
    reach.add(frame.extent, 0, 0);
    bounds.add(frame.extent, left, bottom);
  }
}
