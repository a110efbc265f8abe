/** Plumbing for the engine's own emitters. It is not public API. */
@NullMarked
package dev.inlay.event.internal;

import org.jspecify.annotations.NullMarked;
