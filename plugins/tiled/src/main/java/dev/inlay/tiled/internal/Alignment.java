package dev.inlay.tiled.internal;

import dev.inlay.geom.Rect;

/** The point of a tile object's box that its x and y give, spelled as Tiled spells it. */
enum Alignment {
  UNSPECIFIED(0, 1),
  TOPLEFT(0, 0),
  TOP(0.5, 0),
  TOPRIGHT(1, 0),
  LEFT(0, 0.5),
  CENTER(0.5, 0.5),
  RIGHT(1, 0.5),
  BOTTOMLEFT(0, 1),
  BOTTOM(0.5, 1),
  BOTTOMRIGHT(1, 1);

  private final double across;
  private final double down;

  Alignment(double across, double down) {
    this.across = across;
    this.down = down;
  }

  /** A box of this size with this point at the origin. */
  Rect box(double width, double height) {
    return new Rect(-across * width, -down * height, width, height);
  }
}
