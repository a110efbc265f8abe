package dev.inlay.pixelart;

import dev.inlay.geom.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Where a picture lies in its box.
 *
 * @param size the box's, or absent if it fits the picture
 * @param position where the anchor lies, or absent for the same share of the box as of the picture
 */
record Placement(@Nullable Vec size, int padding, Vec anchor, @Nullable Vec position) {
  static final Placement SNUG = new Placement(null, 0, Vec.of(0.5, 0.5), null);

  Vec boxSize(Vec picture, int borderWidth) {
    double around = 2.0 * (padding + borderWidth);
    return size != null ? size : picture.plus(around, around);
  }

  /** The picture's top left, in whole pixels. */
  Vec corner(Vec picture, int borderWidth) {
    double inset = (double) padding + borderWidth;
    Vec inside = boxSize(picture, borderWidth).plus(-2 * inset, -2 * inset);
    Vec pin = position != null ? position : inside.times(anchor).plus(inset, inset);
    Vec corner = pin.minus(picture.times(anchor));
    return Vec.of(Math.floor(corner.x()), Math.floor(corner.y()));
  }
}
