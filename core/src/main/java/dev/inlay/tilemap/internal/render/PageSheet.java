package dev.inlay.tilemap.internal.render;

import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.paint.Painter;
import java.util.function.Consumer;

/**
 * One texture that holds the square pages of a picture near the view, so that one draw call shows
 * them all. It wraps around: a page that comes into view takes the place of one on the far side.
 */
final class PageSheet implements AutoCloseable {
  static final int SIDE = 256;

  /** A page also holds the pixels just around it, for filters to reach. */
  private static final int FRAMED = SIDE + 2;

  /** Enough for a view of 1920 by 1080, in about 20 MB. A wider one is drawn from its tiles. */
  private static final int MOST_IN_VIEW = 64;

  /** One place on the sheet, and the page that it holds. */
  static final class Page {
    int column;
    int row;
    boolean stale = true;
    boolean blank;
  }

  final Page[] pages;

  private final Painter painter;
  private final int columns;
  private final int rows;
  private final Texture texture;
  private final Mesh mesh;
  private final float[] corners = new float[Mesh.FLOATS_PER_QUAD];
  private final QuadRuns shown = new QuadRuns();

  /** Has a column and a row more than the view can touch, so that a camera may waver. */
  PageSheet(Painter painter, double[] view) {
    this.painter = painter;
    columns = (int) across(view) + 1;
    rows = (int) down(view) + 1;
    pages = new Page[columns * rows];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = new Page();
    }
    texture = painter.newTexture(columns * FRAMED, rows * FRAMED);
    mesh = painter.newMesh();
    mesh.resize(pages.length);
  }

  /** Whether a view of this area is worth the memory. The answer does not change as it pans. */
  static boolean suits(Painter painter, double[] view) {
    return across(view) * down(view) <= MOST_IN_VIEW
        && (Math.max(across(view), down(view)) + 1) * FRAMED <= painter.maxTextureSize()
        && Math.abs(view[0]) + Math.abs(view[1]) < Integer.MAX_VALUE;
  }

  /** Whether it is this painter's, and neither too small for the view nor far too large. */
  boolean serves(Painter other, double[] view) {
    return painter.equals(other)
        && !texture.isClosed()
        && across(view) <= columns
        && down(view) <= rows
        && 3 * (across(view) + 1) * (down(view) + 1) > pages.length;
  }

  /** A page, which is stale if its place held another until now. */
  Page pageAt(int column, int row) {
    Page page = pages[placeOf(column, row)];
    if (page.column != column || page.row != row) {
      page.column = column;
      page.row = row;
      page.stale = true;
    }
    return page;
  }

  /** Paints a page afresh. The painter's origin is a pixel up and left of the page's corner. */
  void paint(Page page, Consumer<Draw> picture) {
    int place = placeOf(page.column, page.row);
    int left = place % columns * FRAMED;
    int top = place / columns * FRAMED;
    painter.paintInto(texture, left, top, FRAMED, picture);
    for (int corner = 0; corner < 4; corner++) {
      int dx = corner == 1 || corner == 2 ? SIDE : 0;
      int dy = corner >= 2 ? SIDE : 0;
      corners[4 * corner] = (float) (start(page.column) - origin(page.column) + dx);
      corners[4 * corner + 1] = (float) (start(page.row) - origin(page.row) + dy);
      corners[4 * corner + 2] = left + 1 + dx;
      corners[4 * corner + 3] = top + 1 + dy;
    }
    mesh.write(place, corners, 1);
  }

  /** Draws a block of pages, none of which may be stale. */
  void draw(int firstColumn, int firstRow, int lastColumn, int lastRow) {
    double originX = origin(firstColumn);
    double originY = origin(firstRow);
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        if (origin(column) != originX || origin(row) != originY) {
          drawShown(originX, originY);
          originX = origin(column);
          originY = origin(row);
        }
        int place = placeOf(column, row);
        if (!pages[place].blank) {
          shown.add(place, place + 1);
        }
      }
    }
    drawShown(originX, originY);
  }

  @Override
  public void close() {
    texture.close();
    mesh.close();
  }

  /** The coordinate at which a column or row of pages begins. */
  static double start(int line) {
    return (double) line * SIDE;
  }

  private void drawShown(double originX, double originY) {
    try {
      painter.mesh(mesh, shown, texture, originX, originY, painter.sampling(), false);
    } finally {
      shown.clear();
    }
  }

  private int placeOf(int column, int row) {
    return Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
  }

  private static double origin(int line) {
    return LayerMesh.originOf(start(line));
  }

  /** The most columns that a view of this width can touch. */
  private static double across(double[] view) {
    return Math.ceil((view[2] - view[0]) / SIDE + 1);
  }

  private static double down(double[] view) {
    return Math.ceil((view[3] - view[1]) / SIDE + 1);
  }
}
