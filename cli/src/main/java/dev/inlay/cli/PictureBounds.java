package dev.inlay.cli;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.level.ImageLayer;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;

/**
 * The part of a level that its picture shows, by the rule of Tiled's own export: the cells,
 * stretched to hold the image layers, with a margin for the offsets of the tile layers. Hidden
 * layers count.
 */
final class PictureBounds {
  private PictureBounds() {}

  static Rect of(Level level) {
    Rect frame = outwards(level.bounds());
    for (ImageLayer layer : level.layersOf(ImageLayer.class)) {
      if (layer.image().isPresent()) {
        frame = stretched(frame, layer, layer.image().get(), level.effectiveStyle(layer).offset());
      }
    }
    Rect shifts = new Rect(0, 0, 0, 0);
    for (TileLayer layer : level.layersOf(TileLayer.class)) {
      shifts = shifts.union(Rect.centered(level.effectiveStyle(layer).offset(), 0, 0));
    }
    Rect margins = outwards(shifts);
    return new Rect(
        frame.x() + margins.x(),
        frame.y() + margins.y(),
        frame.width() + margins.width(),
        frame.height() + margins.height());
  }

  private static Rect stretched(Rect frame, ImageLayer layer, Image image, Vec offset) {
    Rect both =
        frame.union(outwards(new Rect(offset.x(), offset.y(), image.width(), image.height())));
    Rect across = layer.isRepeatedX() ? frame : both;
    Rect down = layer.isRepeatedY() ? frame : both;
    return new Rect(across.x(), down.y(), across.width(), down.height());
  }

  private static Rect outwards(Rect area) {
    double left = Math.floor(area.x());
    double top = Math.floor(area.y());
    return new Rect(left, top, Math.ceil(area.right()) - left, Math.ceil(area.bottom()) - top);
  }
}
