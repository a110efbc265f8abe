/** Lays a game's resolution onto a window. */
@NullMarked
package dev.inlay.graphics.internal.screen;

import org.jspecify.annotations.NullMarked;
