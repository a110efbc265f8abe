package dev.inlay.tiled.internal;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.plugin.ImportException;
import java.util.Locale;

/**
 * One run of gids in rows: all of a finite layer, or a chunk of an infinite one.
 *
 * @param data the element that names the encoding
 * @param holder the element that holds the gids
 */
record Block(Element layer, Element data, Element holder, CellArea area) {
  long size() {
    return (long) area.width() * area.height();
  }

  Cell cellAt(long index) {
    int width = Math.max(1, area.width());
    return new Cell(area.x() + (int) (index % width), area.y() + (int) (index / width));
  }

  ImportException tooFew(long found) {
    return holder.error(
        String.format(Locale.ROOT, "%s has too few cells: %,d, where %s.", this, found, needs()));
  }

  ImportException tooMany() {
    return holder.error(this + " has too many cells, where " + needs() + ".");
  }

  private String needs() {
    return String.format(
        Locale.ROOT, "its size of %dx%d needs %,d", area.width(), area.height(), size());
  }

  @Override
  public String toString() {
    return holder.name().equals("chunk")
        ? "the chunk at " + cellAt(0) + " of " + layer
        : layer.toString();
  }
}
