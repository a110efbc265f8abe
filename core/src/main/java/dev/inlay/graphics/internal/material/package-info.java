/** The GLSL that games add: materials, effects and lists of post-processors. */
@NullMarked
package dev.inlay.graphics.internal.material;

import org.jspecify.annotations.NullMarked;
