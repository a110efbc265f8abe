/**
 * The immutable description of a level, whichever editor made it: its grid, layers, tilesets,
 * objects and properties. Importers and games make one with the builders, starting at {@link
 * dev.inlay.level.Level#builder}. Positions are pixels on screen in every orientation.
 */
@NullMarked
package dev.inlay.level;

import org.jspecify.annotations.NullMarked;
