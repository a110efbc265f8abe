/**
 * Puts a level in a scene. A {@link dev.inlay.tilemap.TileMap} draws the layers, makes the solid
 * ones collide and lets a game change cells; {@link dev.inlay.tilemap.Spawners} turn the level's
 * objects into entities, in the same way for every editor.
 */
@NullMarked
package dev.inlay.tilemap;

import org.jspecify.annotations.NullMarked;
