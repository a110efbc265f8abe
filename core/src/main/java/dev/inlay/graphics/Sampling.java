package dev.inlay.graphics;

/** How a picture's pixels become the screen's when it is scaled, turned or between two pixels. */
public enum Sampling {
  /**
   * Square pixels that do not shimmer. At a whole scale the picture is copied exactly. At any other
   * scale or angle, only the screen pixels that an edge runs through are blended.
   */
  PIXEL_ART,

  /** Each screen pixel takes the nearest pixel of the picture. Nothing is ever blended. */
  NEAREST,

  /** Each screen pixel blends the four nearest, which suits painted art and photographs. */
  SMOOTH
}
