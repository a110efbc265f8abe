/**
 * Reads the JSON exports and saved projects of the Sprite Fusion editor. Start at {@link
 * dev.inlay.spritefusion.SpriteFusion}.
 */
@NullMarked
package dev.inlay.spritefusion;

import org.jspecify.annotations.NullMarked;
