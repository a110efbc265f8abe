/** The drawing context: its state, and how images and shapes become quads and triangles. */
@NullMarked
package dev.inlay.graphics.internal.paint;

import org.jspecify.annotations.NullMarked;
