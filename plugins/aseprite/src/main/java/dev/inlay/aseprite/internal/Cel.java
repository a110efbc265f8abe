package dev.inlay.aseprite.internal;

/** What one layer shows in one frame. Linked cels share their content. */
record Cel(Layer layer, int x, int y, int opacity, int zIndex, CelContent content) {
  Area area(Header canvas) {
    return Area.onCanvas(canvas, x, y, content.width(), content.height());
  }
}
