package dev.inlay.tilemap.internal.render;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.tilemap.internal.layer.CellStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quads of one chunk, kept in its layer's mesh. It is reused for another once out of view. */
final class ChunkMesh {
  /** What a build works in. One serves all the chunks of a map. */
  static final class Scratch {
    final int[] codes = new int[CellStore.AREA];

    /** For each filled cell: its row times the cells of a chunk, plus its place in the layout. */
    final int[] filled = new int[CellStore.AREA];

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
  private final @Nullable TileFeet feet;
  private final int[] rowEnds;

  /** Tiles may have their foot in rows below the chunk, which come first where rows run upward. */
  private final int rowsBefore;

  private final List<TileQuads> animated = new ArrayList<>();
  private final List<TileQuads.Frame> framesBuilt = new ArrayList<>();

  // Runs of quads that lie on one page of the atlas; nearly always there is one.
  private final List<Texture> runPages = new ArrayList<>();
  private int[] runEnds = new int[1];
  private @Nullable Texture lastPage;
  private float[] keptCorners = {};

  private int quads;

  // Its room in the mesh.
  private int firstStored;
  private int stored;

  ChunkMesh(ChunkLayout layout, LayerMesh mesh, @Nullable TileFeet feet) {
    this.feet = feet;
    this.layout = layout;
    this.mesh = mesh;
    rowEnds = new int[layout.rowCount + (feet == null ? 0 : TileFeet.REACH)];
    rowsBefore = feet != null && layout.runsUpward() ? TileFeet.REACH : 0;
  }

  void moveTo(long chunkKey) {
    int left = CellStore.left(chunkKey);
    int top = CellStore.top(chunkKey);
    key = chunkKey;
    order = layout.grid.drawOrder(left, top);
    firstRow = layout.firstRowOf(left, top) - rowsBefore;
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

  /** Whether time alone can make it out of date. */
  boolean isAnimated() {
    return !animated.isEmpty();
  }

  /** Builds from the codes in the scratch; {@code keep} readies it for {@link #drawOneByOne}. */
  void build(Scratch scratch, LayerChunks looks, double seconds, boolean keep) {
    vacate();
    scratch.builds++;
    lastPage = null;
    stale = false;
    opaque = true;
    quads = 0;
    bounds.clear();
    reach.clear();
    animated.clear();
    framesBuilt.clear();
    runPages.clear();
    int filled = listFilled(scratch);
    if (feet != null) {
      sortByFoot(scratch.filled, filled, feet.of(key));
    }
    int row = 0;
    for (int i = 0; i < filled; i++) {
      for (; row < scratch.filled[i] / CellStore.AREA; row++) {
        rowEnds[row] = quads;
      }
      int place = scratch.filled[i] % CellStore.AREA;
      add(
          scratch,
          frameOf(looks, scratch.codes[layout.cells[place]], seconds, scratch.builds),
          layout.lefts[place],
          layout.bottoms[place]);
    }
    Arrays.fill(rowEnds, row, rowEnds.length, quads);
    firstStored = mesh.add(scratch.corners, quads);
    stored = quads;
    if (keep) {
      int floats = quads * Mesh.FLOATS_PER_QUAD;
      keptCorners = keptCorners.length < floats ? new float[scratch.corners.length] : keptCorners;
      System.arraycopy(scratch.corners, 0, keptCorners, 0, floats);
    }
  }

  /** Finds the rows that may show in an area of the layer, and says whether there are any. */
  boolean cull(double[] area) {
    fromRow = 0;
    toRow = rowEnds.length;
    if (x + bounds.right < area[0]
        || y + bounds.bottom < area[1]
        || x + bounds.left > area[2]
        || y + bounds.top > area[3]) {
      return false;
    }
    if (y + bounds.top >= area[1] && y + bounds.bottom <= area[3]) {
      return quads > 0;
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

  /** The y at which the tiles of a row stand, in the layer. */
  double depthOf(int row) {
    if (feet == null) {
      return y + layout.depthOf(row);
    }
    return y + layout.depthOf(0) + (row - rowsBefore) * (layout.depthOf(1) - layout.depthOf(0));
  }

  /** Lists the filled cells, without a branch that a sparse layer would make a matter of luck. */
  private int listFilled(Scratch scratch) {
    int count = 0;
    for (int row = 0; row < layout.rowCount; row++) {
      for (int place = layout.rowStarts[row]; place < layout.rowStarts[row + 1]; place++) {
        int code = scratch.codes[layout.cells[place]];
        scratch.filled[count] = row * CellStore.AREA + place;
        count += (code | -code) >>> 31;
      }
    }
    return count;
  }

  /** Moves each listed cell to the row in which its foot is. */
  private void sortByFoot(int[] filled, int count, int[] drops) {
    int direction = rowsBefore == 0 ? 1 : -1;
    for (int i = 0; i < count; i++) {
      int drop = drops[layout.cells[filled[i] % CellStore.AREA]];
      filled[i] += (rowsBefore + direction * drop) * CellStore.AREA;
    }
    Arrays.sort(filled, 0, count);
  }

  private boolean shows(int row, double[] area) {
    if (feet != null) {
      return startOf(row) < startOf(row + 1);
    }
    // The two ends of a row differ in height only on a skewed grid.
    double one = y + layout.bottoms[layout.rowStarts[row]];
    double other = y + layout.bottoms[layout.rowStarts[row + 1] - 1];
    return Math.max(one, other) + reach.bottom >= area[1]
        && Math.min(one, other) + reach.top <= area[3];
  }

  /** The frame that a code shows, noting an animated tile as one that the chunk holds. */
  private TileQuads.Frame frameOf(LayerChunks looks, int code, double seconds, long build) {
    TileQuads.Frame frame = looks.knownFrame(code);
    if (frame == null) {
      TileQuads look = looks.lookOf(code);
      frame = look.frameAt(seconds);
      if (look.isAnimated() && look.listedIn != build) {
        look.listedIn = build;
        animated.add(look);
        framesBuilt.add(frame);
      }
    }
    return frame;
  }

  private void add(Scratch scratch, TileQuads.Frame frame, float left, float bottom) {
    float[] source = frame.corners;
    int at = quads * Mesh.FLOATS_PER_QUAD;
    if (at + source.length > scratch.corners.length) {
      scratch.corners = Arrays.copyOf(scratch.corners, 2 * (at + source.length));
    }
    float shiftX = (float) (x - originX + left);
    float shiftY = (float) (y - originY + bottom);
    if (frame.onlyPage != null && frame.onlyPage == lastPage) {
      putQuad(source, 0, scratch.corners, shiftX, shiftY);
    } else {
      for (int piece = 0; piece < frame.pages.length; piece++) {
        if (frame.pages[piece] != lastPage) {
          startRun(frame.pages[piece]);
        }
        putQuad(source, piece * Mesh.FLOATS_PER_QUAD, scratch.corners, shiftX, shiftY);
      }
    }
    opaque &= frame.opaque;
    reach.add(frame.extent, 0, 0);
    bounds.add(frame.extent, left, bottom);
  }

  private void putQuad(float[] source, int from, float[] target, float shiftX, float shiftY) {
    int at = quads++ * Mesh.FLOATS_PER_QUAD;
    putCorner(source, from, target, at, shiftX, shiftY);
    putCorner(source, from + 4, target, at + 4, shiftX, shiftY);
    putCorner(source, from + 8, target, at + 8, shiftX, shiftY);
    putCorner(source, from + 12, target, at + 12, shiftX, shiftY);
  }

  private static void putCorner(
      float[] source, int from, float[] target, int at, float shiftX, float shiftY) {
    target[at] = source[from] + shiftX;
    target[at + 1] = source[from + 1] + shiftY;
    target[at + 2] = source[from + 2];
    target[at + 3] = source[from + 3];
  }

  private void startRun(Texture page) {
    if (runEnds.length == runPages.size()) {
      runEnds = Arrays.copyOf(runEnds, 2 * runPages.size());
    }
    if (!runPages.isEmpty()) {
      runEnds[runPages.size() - 1] = quads;
    }
    runEnds[runPages.size()] = Integer.MAX_VALUE;
    runPages.add(page);
    lastPage = page;
  }
}
