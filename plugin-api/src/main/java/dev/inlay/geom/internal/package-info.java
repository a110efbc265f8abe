/** Geometry that the engine's modules share. It is not public API. */
@NullMarked
package dev.inlay.geom.internal;

import org.jspecify.annotations.NullMarked;
