/** Ray casts, shape casts and overlap tests, which read the scene and change nothing. */
@NullMarked
package dev.inlay.physics.internal.query;

import org.jspecify.annotations.NullMarked;
