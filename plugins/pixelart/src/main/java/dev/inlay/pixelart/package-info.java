/**
 * Graphics that need no files. {@link dev.inlay.pixelart.PixelArt} makes them from ASCII art, lists
 * of pixels or text, and {@link dev.inlay.pixelart.PixelKeyboard} lets a player type with a
 * pointer.
 */
@NullMarked
package dev.inlay.pixelart;

import org.jspecify.annotations.NullMarked;
