package dev.inlay.tilemap;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.Mesh;
import dev.inlay.graphics.internal.Painter;
import dev.inlay.graphics.internal.QuadRuns;
import dev.inlay.graphics.internal.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Several tile layers drawn once into pages near the view, and from then on shown as those pages. A
 * frame then fills each pixel once and with a few large quads, which is what a weak GPU or a
 * software rasteriser needs. Coordinates are those of the lowest layer.
 */
final class FlatLayers implements Consumer<Draw>, AutoCloseable {
  private static final int SIDE = 256;

  /** A page also holds the pixels just around it, for filters to reach. */
  private static final int FRAMED = SIDE + 2;

  /** Enough for a view of 1920 by 1080, in about 20 MB. A wider one is drawn from its tiles. */
  private static final int MOST_PAGES = 64;

  private static final class Page {
    int column;
    int row;
    boolean stale;
    boolean blank;
    @Nullable Texture texture;
  }

  private final Painter painter;
  private final Mesh square;
  private final QuadRuns wholeSquare = new QuadRuns().add(0, 1);
  private final List<TileLayerGraphic> members = new ArrayList<>();
  private final List<Page> pages = new ArrayList<>();
  private final List<Page> spare = new ArrayList<>();
  private final double[] area = new double[4];
  private long revision;
  private int firstColumn;
  private int firstRow;
  private int lastColumn;
  private int lastRow;

  FlatLayers(Painter painter) {
    this.painter = painter;
    square = painter.newMesh();
    int far = SIDE + 1;
    square.resize(1);
    square.write(
        0, new float[] {0, 0, 1, 1, SIDE, 0, far, 1, SIDE, SIDE, far, far, 0, SIDE, 1, far}, 1);
  }

  /** Whether a view of this area is worth the memory. The answer does not change as it pans. */
  static boolean suits(double[] view) {
    double pages =
        Math.ceil((view[2] - view[0]) / SIDE + 1) * Math.ceil((view[3] - view[1]) / SIDE + 1);
    return pages <= MOST_PAGES && Math.abs(view[0]) + Math.abs(view[1]) < Integer.MAX_VALUE;
  }

  boolean serves(Painter other) {
    return painter.equals(other) && !square.isClosed();
  }

  /**
   * Draws layers in a view. It draws nothing and returns false if one of them turns out to hold
   * tiles that cannot be flattened.
   */
  boolean draw(List<TileLayerGraphic> layers, double[] view) {
    adopt(layers);
    firstColumn = (int) Math.floor(view[0] / SIDE);
    firstRow = (int) Math.floor(view[1] / SIDE);
    lastColumn = Math.max(firstColumn, (int) Math.ceil(view[2] / SIDE) - 1);
    lastRow = Math.max(firstRow, (int) Math.ceil(view[3] / SIDE) - 1);
    if (turnPages() && !paintStalePages()) {
      return false;
    }
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      if (isNear(page, 0) && !page.blank && page.texture != null) {
        painter.mesh(
            square,
            wholeSquare,
            page.texture,
            (double) page.column * SIDE,
            (double) page.row * SIDE,
            painter.sampling(),
            false);
      }
    }
    return true;
  }

  /** Notes a change to what a member shows within {@code reach} of a point of the map. */
  void changed(double mapX, double mapY, Rect reach) {
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      double x = mapX - members.get(0).layer.shownX - (double) page.column * SIDE;
      double y = mapY - members.get(0).layer.shownY - (double) page.row * SIDE;
      page.stale |=
          x + reach.right() > -1
              && y + reach.bottom() > -1
              && x + reach.x() < SIDE + 1
              && y + reach.y() < SIDE + 1;
    }
  }

  /** Paints the page that {@link #select} chose. */
  @Override
  public void accept(Draw draw) {
    for (int i = 0; i < members.size(); i++) {
      TileLayerGraphic member = members.get(i);
      painter.save();
      painter.translate(shiftX(member) - area[0], shiftY(member) - area[1]);
      painter.tint(member.layer.shownTint);
      painter.fade(member.layer.shownOpacity);
      member.drawSelected(painter);
      painter.restore();
    }
  }

  @Override
  public void close() {
    pages.addAll(spare);
    pages.stream().map(page -> page.texture).filter(Objects::nonNull).forEach(Texture::close);
    pages.clear();
    spare.clear();
    square.close();
  }

  private void adopt(List<TileLayerGraphic> layers) {
    long revisions = 0;
    boolean same = layers.size() == members.size();
    for (int i = 0; i < layers.size(); i++) {
      revisions += layers.get(i).layer.revision;
      same = same && layers.get(i).equals(members.get(i));
    }
    if (!same || revisions != revision) {
      revision = revisions;
      members.clear();
      for (int i = 0; i < layers.size(); i++) {
        members.add(layers.get(i));
      }
      for (int i = 0; i < pages.size(); i++) {
        pages.get(i).stale = true;
      }
    }
  }

  /**
   * Retires the pages that are far from the view, adds those it lacks, and says if any is stale.
   */
  private boolean turnPages() {
    for (int i = pages.size() - 1; i >= 0; i--) {
      if (!isNear(pages.get(i), 1)) {
        spare.add(pages.remove(i));
      }
    }
    boolean anyStale = false;
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        anyStale |= pageAt(column, row).stale;
      }
    }
    return anyStale;
  }

  private Page pageAt(int column, int row) {
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).column == column && pages.get(i).row == row) {
        return pages.get(i);
      }
    }
    Page page = spare.isEmpty() ? new Page() : spare.remove(spare.size() - 1);
    page.column = column;
    page.row = row;
    page.stale = true;
    pages.add(page);
    return page;
  }

  private boolean paintStalePages() {
    for (int i = 0; i < members.size(); i++) {
      TileLayerGraphic member = members.get(i);
      cover(firstColumn, firstRow, lastColumn, lastRow, shiftX(member), shiftY(member));
      if (!member.chunksFor(painter).load(area).isStill()) {
        return false;
      }
    }
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      if (page.stale && isNear(page, 0)) {
        page.stale = false;
        page.blank = !select(page);
        if (!page.blank) {
          Texture texture =
              page.texture == null ? painter.newTexture(FRAMED, FRAMED) : page.texture;
          page.texture = texture;
          painter.paintInto(texture, this);
        }
      }
    }
    return true;
  }

  /** Has each member find its tiles on a page, and says whether there are any. */
  private boolean select(Page page) {
    boolean any = false;
    for (int i = 0; i < members.size(); i++) {
      TileLayerGraphic member = members.get(i);
      cover(page.column, page.row, page.column, page.row, shiftX(member), shiftY(member));
      any |= member.chunksFor(painter).select(area);
    }
    cover(page.column, page.row, page.column, page.row, 0, 0);
    return any;
  }

  private void cover(
      int fromColumn, int fromRow, int toColumn, int toRow, double shiftX, double shiftY) {
    area[0] = (double) fromColumn * SIDE - 1 - shiftX;
    area[1] = (double) fromRow * SIDE - 1 - shiftY;
    area[2] = (toColumn + 1.0) * SIDE + 1 - shiftX;
    area[3] = (toRow + 1.0) * SIDE + 1 - shiftY;
  }

  private double shiftX(TileLayerGraphic member) {
    return member.layer.shownX - members.get(0).layer.shownX;
  }

  private double shiftY(TileLayerGraphic member) {
    return member.layer.shownY - members.get(0).layer.shownY;
  }

  private boolean isNear(Page page, int margin) {
    return page.column >= firstColumn - margin
        && page.column <= lastColumn + margin
        && page.row >= firstRow - margin
        && page.row <= lastRow + margin;
  }
}
