/**
 * A frog that jumps upward without end. Start reading at {@link dev.inlay.samples.jumper.Jumper},
 * then {@code Ascent}, which makes the ledges ahead of the camera and removes those behind.
 */
@NullMarked
package dev.inlay.samples.jumper;

import org.jspecify.annotations.NullMarked;
