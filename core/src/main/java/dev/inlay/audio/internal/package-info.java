/**
 * The mixer behind {@link dev.inlay.audio.Audio}, the interface that its devices implement, and the
 * readers of the sound formats that need no native code. Not for games.
 */
@NullMarked
package dev.inlay.audio.internal;

import org.jspecify.annotations.NullMarked;
