/** The art of the meadow sample. It is a clearing seen from above, and someone to walk in it. */
@NullMarked
package dev.inlay.art.meadow;

import org.jspecify.annotations.NullMarked;
