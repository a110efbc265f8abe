/**
 * What a game imports first: the {@link dev.inlay.Engine}, its {@link dev.inlay.Scene scenes} and
 * their {@link dev.inlay.Actor actors}. These only assemble what the other packages do.
 */
@NullMarked
package dev.inlay;

import org.jspecify.annotations.NullMarked;
