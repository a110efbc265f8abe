package dev.inlay;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;

/** What shows while a scene loads. Adjust the {@link StandardLoadingScreen}, or write your own. */
@FunctionalInterface
public interface LoadingScreen {
  /**
   * Draws one frame.
   *
   * @param area all that shows, in screen coordinates
   * @param progress the share of the assets that has loaded, from 0 to 1
   */
  void draw(Draw draw, Rect area, double progress);

  /** A progress bar under a line of text. */
  static StandardLoadingScreen standard() {
    return StandardLoadingScreen.DEFAULT;
  }
}
