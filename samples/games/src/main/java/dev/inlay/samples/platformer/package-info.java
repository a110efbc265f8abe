/**
 * A fox runs home through two Tiled levels. Start reading at {@link
 * dev.inlay.samples.platformer.Platformer}, then see how a course spawns the level's objects.
 */
@NullMarked
package dev.inlay.samples.platformer;

import org.jspecify.annotations.NullMarked;
