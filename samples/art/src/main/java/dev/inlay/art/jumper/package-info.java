/** The jumper's frog, its ledges, the sky and the sounds. It has no level: the game makes that. */
@NullMarked
package dev.inlay.art.jumper;

import org.jspecify.annotations.NullMarked;
