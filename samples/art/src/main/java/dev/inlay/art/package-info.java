/**
 * Generates the art of the sample games, with one package for each game. The games load only the
 * files that come out, which open in Aseprite, Tiled and Sprite Fusion.
 */
@NullMarked
package dev.inlay.art;

import org.jspecify.annotations.NullMarked;
