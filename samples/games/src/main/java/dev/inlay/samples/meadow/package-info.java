/** The smallest whole game. A level comes from Tiled, and a fox from Aseprite walks in it. */
@NullMarked
package dev.inlay.samples.meadow;

import org.jspecify.annotations.NullMarked;
