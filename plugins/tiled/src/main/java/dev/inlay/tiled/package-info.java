/**
 * Reads the maps, worlds and tilesets of the Tiled editor, as XML or JSON. Start at {@link
 * dev.inlay.tiled.Tiled}.
 */
@NullMarked
package dev.inlay.tiled;

import org.jspecify.annotations.NullMarked;
