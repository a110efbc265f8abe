/**
 * What a game shows. The {@link dev.inlay.graphics.Screen} lays the game's resolution onto its
 * window.
 */
@NullMarked
package dev.inlay.graphics;

import org.jspecify.annotations.NullMarked;
