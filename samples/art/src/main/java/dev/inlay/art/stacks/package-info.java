/** The art, sounds and levels of the stacks sample. The levels share one view of a bay. */
@NullMarked
package dev.inlay.art.stacks;

import org.jspecify.annotations.NullMarked;
