/**
 * The format-neutral description of an animated sprite: frames on atlas pages, tags, slices and the
 * artist's own notes. Importers make a {@link dev.inlay.sprite.SpriteSheet} with its builder, and
 * games play it. Everything here is immutable and needs no GPU.
 */
@NullMarked
package dev.inlay.sprite;

import org.jspecify.annotations.NullMarked;
