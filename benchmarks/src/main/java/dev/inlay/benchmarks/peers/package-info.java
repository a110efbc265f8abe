/** The other side of each contest, with each library used as its own documentation advises. */
@NullMarked
package dev.inlay.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
