package dev.inlay.graphics;

/** How a game's resolution is laid onto a window of another size. The picture is always centred. */
public enum DisplayMode {
  /** The resolution at its own size. A larger window gets bars, and a smaller one crops. */
  FIXED,

  /** As large as fits without changing shape, with bars on two sides. */
  FIT,

  /** No scaling and no bars: the resolution follows the window. */
  FILL,

  /** Like {@link #FIT}, but shows more of the world where the bars would be. */
  FIT_AND_FILL,

  /** As small as covers the window without changing shape, with two sides cropped. */
  FIT_AND_ZOOM
}
