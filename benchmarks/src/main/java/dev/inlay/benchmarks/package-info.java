/** Starts one JVM for each side of a contest, has them take turns, and compares what they made. */
@NullMarked
package dev.inlay.benchmarks;

import org.jspecify.annotations.NullMarked;
