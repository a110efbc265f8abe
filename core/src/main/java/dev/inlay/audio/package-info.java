/**
 * Sound. A {@link dev.inlay.audio.Sound} is data; each time {@link dev.inlay.audio.Audio} or one of
 * its channels plays it, there is a new {@link dev.inlay.audio.Voice} to control.
 */
@NullMarked
package dev.inlay.audio;

import org.jspecify.annotations.NullMarked;
