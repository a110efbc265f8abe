/**
 * Smooth, repeatable randomness for terrain, clouds and wobble. A game describes what it wants in
 * {@link dev.inlay.noise.NoiseSettings} and gets a {@link dev.inlay.noise.Noise} from whichever
 * plugin provides that kind, so it needs no compile-time dependency on the plugin.
 */
@NullMarked
package dev.inlay.noise;

import org.jspecify.annotations.NullMarked;
