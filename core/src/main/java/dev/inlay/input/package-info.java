/**
 * Keyboard, pointer and gamepads, polled in a step or heard as events, and named actions bound to
 * any of them. Start at {@link dev.inlay.input.Input}.
 */
@NullMarked
package dev.inlay.input;

import org.jspecify.annotations.NullMarked;
