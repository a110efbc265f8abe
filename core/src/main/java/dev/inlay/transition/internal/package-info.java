/** The playing of a transition, which only the engine does. */
@NullMarked
package dev.inlay.transition.internal;

import org.jspecify.annotations.NullMarked;
