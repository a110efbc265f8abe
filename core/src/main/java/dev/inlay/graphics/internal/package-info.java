/** The working parts of graphics, and the interfaces that its devices implement. Not for games. */
@NullMarked
package dev.inlay.graphics.internal;

import org.jspecify.annotations.NullMarked;
