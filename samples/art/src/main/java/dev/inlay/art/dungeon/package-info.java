/**
 * The dungeon's files. Its map is a Sprite Fusion export, and its creatures are Aseprite sprites.
 */
@NullMarked
package dev.inlay.art.dungeon;

import org.jspecify.annotations.NullMarked;
