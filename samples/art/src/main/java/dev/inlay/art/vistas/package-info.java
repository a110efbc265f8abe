/**
 * Two small Tiled levels that are no game, for {@code ./inlay view}. One is isometric, and the
 * other hexagonal.
 */
@NullMarked
package dev.inlay.art.vistas;

import org.jspecify.annotations.NullMarked;
