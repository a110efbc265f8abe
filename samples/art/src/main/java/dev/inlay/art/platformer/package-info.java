/**
 * The art of the platformer sample. Its two levels share their tiles' shapes, by day and at dusk.
 */
@NullMarked
package dev.inlay.art.platformer;

import org.jspecify.annotations.NullMarked;
