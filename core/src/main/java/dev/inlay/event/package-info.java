/**
 * Synchronous events, keyed by class. Any object can be an event, a game's own record included, and
 * an {@link dev.inlay.event.Emitter} stands alone as a bus.
 */
@NullMarked
package dev.inlay.event;

import org.jspecify.annotations.NullMarked;
