package dev.inlay.graphics.internal.scene;

import dev.inlay.graphics.Graphic;

/** A graphic whose entity is sorted by the graphic's foot, unless the game sets a sort offset. */
public interface Standing extends Graphic {
  /** How far the foot lies below the middle of the bounds. */
  double foot();
}
