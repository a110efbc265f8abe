package dev.inlay.graphics.internal.scene;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.DrawState;

/** A graphic that parallax draws away from its entity. Picking follows it there. */
public interface Scrolling {
  /** The graphic that is moved. */
  Graphic content();

  /**
   * Takes a state from the scrolling graphic's coordinates to those of its content. Where the
   * content repeats, they are those of the copy under the device point (x, y), or for NaN those of
   * the first.
   */
  void enterContent(DrawState state, double x, double y);
}
