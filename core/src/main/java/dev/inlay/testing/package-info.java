/**
 * Drives a game from any test framework, with no window and no waiting. Start with {@link
 * dev.inlay.testing.TestGame}; a failed check is a plain {@link AssertionError}.
 */
@NullMarked
package dev.inlay.testing;

import org.jspecify.annotations.NullMarked;
