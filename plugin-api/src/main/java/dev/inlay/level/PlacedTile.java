package dev.inlay.level;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;

/** A tile as a cell or an object shows it. */
public record PlacedTile(Tile tile, Flip flip) {
  /**
   * The box that the tile fills in a cell. It stands on the cell, so a large one reaches up and
   * right.
   */
  public Rect boxIn(Grid grid, int x, int y) {
    boolean fitted = tile.tileset().isFittedToGrid();
    double width = fitted ? grid.cellWidth() : tile.width();
    double height = fitted ? grid.cellHeight() : tile.height();
    return new Rect(grid.tileLeft(x, y), grid.tileBottom(x, y) - height, width, height);
  }

  /**
   * Takes the tile's own pixels, counted from its top left, to where they are shown in a box:
   * scaled, flipped and moved by the tileset's offset. It serves for the picture and for the
   * colliders.
   */
  public Affine transformInto(Rect box) {
    Tileset tileset = tile.tileset();
    double scaleX = box.width() / tile.width();
    double scaleY = box.height() / tile.height();
    if (tileset.isAspectKept()) {
      scaleX = Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    // A box with its sides swapped keeps its bottom-left corner.
    double swapped = flip.diagonal() ? (box.height() - box.width()) / 2 : 0;
    return Affine.translation(-tile.width() / 2.0, -tile.height() / 2.0)
        .then(Affine.scaling(scaleX, scaleY))
        .then(flip.transform())
        .then(
            Affine.translation(
                box.center().x() + tileset.offset().x() * scaleX + swapped,
                box.center().y() + tileset.offset().y() * scaleY + swapped));
  }
}
