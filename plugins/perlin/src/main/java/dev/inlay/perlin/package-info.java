/**
 * Ken Perlin's improved noise, with octaves, ridges, tiling and domain warp. A game that depends on
 * this plugin calls {@link dev.inlay.perlin.Perlin#noise}; any other asks its engine for the noise
 * named "perlin".
 */
@NullMarked
package dev.inlay.perlin;

import org.jspecify.annotations.NullMarked;
