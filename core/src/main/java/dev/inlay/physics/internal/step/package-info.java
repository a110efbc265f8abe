/** Runs the stages of one physics step in order. */
@NullMarked
package dev.inlay.physics.internal.step;

import org.jspecify.annotations.NullMarked;
