/** Puts images on the GPU, and frees them when they are no longer drawn. */
@NullMarked
package dev.inlay.graphics.internal.texture;

import org.jspecify.annotations.NullMarked;
