/**
 * Immutable points, transforms and shapes. Lengths are pixels, y points down, and angles are
 * radians, clockwise on screen.
 */
@NullMarked
package dev.inlay.geom;

import org.jspecify.annotations.NullMarked;
