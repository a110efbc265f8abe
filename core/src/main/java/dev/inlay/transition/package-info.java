/**
 * What plays as one scene gives way to the next: a fade, a cross-fade, a slide or a game's own
 * drawing. A transition is an immutable value, so one can serve many switches.
 */
@NullMarked
package dev.inlay.transition;

import org.jspecify.annotations.NullMarked;
