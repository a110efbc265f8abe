/**
 * What a game shows. An entity's {@link dev.inlay.graphics.Graphics} shows a {@link
 * dev.inlay.graphics.Graphic}, such as a sprite, an animation or a shape, and hooks add to the
 * picture through {@link dev.inlay.graphics.Draw}. The {@link dev.inlay.graphics.Screen} lays the
 * game's resolution onto its window.
 */
@NullMarked
package dev.inlay.graphics;

import org.jspecify.annotations.NullMarked;
