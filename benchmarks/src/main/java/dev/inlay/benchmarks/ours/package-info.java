/** Inlay's side of each contest, through the public API that a game uses. */
@NullMarked
package dev.inlay.benchmarks.ours;

import org.jspecify.annotations.NullMarked;
