/** Draws a map's layers and objects. */
@NullMarked
package dev.inlay.tilemap.internal.render;

import org.jspecify.annotations.NullMarked;
