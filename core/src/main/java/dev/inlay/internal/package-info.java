/** The machinery behind {@code Engine} and {@code Scene}: start-up, frames and scene switches. */
@NullMarked
package dev.inlay.internal;

import org.jspecify.annotations.NullMarked;
