package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.image.Image;
import dev.inlay.level.ImageLayer;
import dev.inlay.tilemap.internal.layer.LayerState;

/** Draws an image layer, repeated across the view along the axes that ask for it. */
final class ImageLayerGraphic implements Graphic {
  /** A smaller picture is laid out to this size beforehand, so that a screen of it is few quads. */
  private static final int LEAST_REPEAT = 256;

  /** Bounds the work when the view is zoomed out so far that a copy is a speck. */
  private static final int MOST_COPIES = 512;

  private final LayerState layer;
  private final ImageLayer data;
  private final MapGraphics mapGraphics;
  private final Image image;
  private final double[] area = new double[4];

  ImageLayerGraphic(LayerState layer, ImageLayer data, Image picture, MapGraphics mapGraphics) {
    this.layer = layer;
    this.data = data;
    this.mapGraphics = mapGraphics;
    int across = data.isRepeatedX() ? Math.max(1, LEAST_REPEAT / picture.width()) : 1;
    int down = data.isRepeatedY() ? Math.max(1, LEAST_REPEAT / picture.height()) : 1;
    image =
        across * down == 1
            ? picture
            : Image.generate(
                across * picture.width(),
                down * picture.height(),
                (x, y) -> picture.argb(x % picture.width(), y % picture.height()));
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    LayerTransform.enter(painter, layer);
    painter.visibleArea(area);
    Image shown = mapGraphics.imageFor(image, layer.isTinted());
    double left = data.isRepeatedX() ? Math.floor(area[0] / image.width()) * image.width() : 0;
    double top = data.isRepeatedY() ? Math.floor(area[1] / image.height()) * image.height() : 0;
    int columns = data.isRepeatedX() ? copies(area[2] - left, image.width()) : 1;
    int rows = data.isRepeatedY() ? copies(area[3] - top, image.height()) : 1;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        painter.image(
            shown, left + (double) column * image.width(), top + (double) row * image.height());
      }
    }
  }

  private static int copies(double span, int size) {
    return (int) Math.min(MOST_COPIES, Math.ceil(span / size));
  }
}
