/**
 * Scripted behaviour: moves, turns, fades, delays and calls that an entity performs one after
 * another. Chain them on {@link dev.inlay.action.Actions}.
 */
@NullMarked
package dev.inlay.action;

import org.jspecify.annotations.NullMarked;
