/** Turns a map's solid layers and shapes into what physics collides with. */
@NullMarked
package dev.inlay.tilemap.internal.collision;

import org.jspecify.annotations.NullMarked;
