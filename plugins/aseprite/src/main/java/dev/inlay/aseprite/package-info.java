/**
 * Reads Aseprite's own files and its exported JSON sheets as a {@link
 * dev.inlay.sprite.SpriteSheet}. A game names them with {@link dev.inlay.aseprite.Aseprite}, or
 * with a plain {@link dev.inlay.plugin.Asset} where the plugin is dropped in.
 */
@NullMarked
package dev.inlay.aseprite;

import org.jspecify.annotations.NullMarked;
