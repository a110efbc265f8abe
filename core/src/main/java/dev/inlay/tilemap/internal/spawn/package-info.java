/** Turns a map's objects into entities, and binds their properties to records. */
@NullMarked
package dev.inlay.tilemap.internal.spawn;

import org.jspecify.annotations.NullMarked;
