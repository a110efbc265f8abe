/**
 * Fire Patrol: fly a water bomber over endless islands, and put out what lightning starts. Read it
 * for terrain from Perlin noise, a tile map that is edited in play, particles, systems of your own,
 * and a ship that knows nothing of the keys that steer it.
 */
@NullMarked
package dev.inlay.samples.islands;

import org.jspecify.annotations.NullMarked;
