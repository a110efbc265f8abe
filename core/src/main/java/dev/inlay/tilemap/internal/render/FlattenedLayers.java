package dev.inlay.tilemap.internal.render;

import static dev.inlay.tilemap.internal.render.PageSheet.SIDE;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.tilemap.internal.render.PageSheet.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Several tile layers drawn once into pages near the view, and from then on shown as those pages. A
 * frame then fills each pixel once and with a few large quads, which is what a weak GPU or a
 * software rasteriser needs. Coordinates are those of the lowest layer.
 */
final class FlattenedLayers implements Consumer<Draw>, AutoCloseable {
  private final Painter painter;
  private final PageSheet sheet;
  private final List<TileLayerGraphic> members = new ArrayList<>();
  private final double[] area = new double[4];
  private long revision;
  private int firstColumn;
  private int firstRow;
  private int lastColumn;
  private int lastRow;

  FlattenedLayers(Painter painter, double[] view) {
    this.painter = painter;
    sheet = new PageSheet(painter, view);
  }

  boolean serves(Painter other, double[] view) {
    return sheet.serves(other, view);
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
    sheet.draw(firstColumn, firstRow, lastColumn, lastRow);
    return true;
  }

  /** Notes a change to what a member shows within {@code reach} of a point of the map. */
  void changed(double mapX, double mapY, Rect reach) {
    for (Page page : sheet.pages) {
      double x = mapX - members.get(0).layer.shownX - PageSheet.start(page.column);
      double y = mapY - members.get(0).layer.shownY - PageSheet.start(page.row);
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
    sheet.close();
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
      for (Page page : sheet.pages) {
        page.stale = true;
      }
    }
  }

  /** Gives each page in view its place on the sheet, and says if any is stale. */
  private boolean turnPages() {
    boolean anyStale = false;
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        anyStale |= sheet.pageAt(column, row).stale;
      }
    }
    return anyStale;
  }

  private boolean paintStalePages() {
    for (int i = 0; i < members.size(); i++) {
      TileLayerGraphic member = members.get(i);
      cover(firstColumn, firstRow, lastColumn, lastRow, shiftX(member), shiftY(member));
      if (!member.chunksFor(painter).load(area).isStill()) {
        return false;
      }
    }
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        paintIfStale(sheet.pageAt(column, row));
      }
    }
    return true;
  }

  private void paintIfStale(Page page) {
    if (page.stale) {
      page.stale = false;
      page.blank = !select(page);
      if (!page.blank) {
        sheet.paint(page, this);
      }
    }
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
}
