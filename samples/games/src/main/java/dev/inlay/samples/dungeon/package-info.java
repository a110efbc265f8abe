/**
 * A top-down adventure in a Sprite Fusion map. It shows tile attributes, an object layer, collision
 * groups, events of the game's own and sprite effects. Start at {@link
 * dev.inlay.samples.dungeon.Dungeon}.
 */
@NullMarked
package dev.inlay.samples.dungeon;

import org.jspecify.annotations.NullMarked;
