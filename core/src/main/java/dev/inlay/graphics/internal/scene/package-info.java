/** Draws the entities of a world in order, and finds which of them lie under a point. */
@NullMarked
package dev.inlay.graphics.internal.scene;

import org.jspecify.annotations.NullMarked;
