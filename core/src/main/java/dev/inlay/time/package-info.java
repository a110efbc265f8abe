/**
 * What makes a game move and repeat: clocks, scheduled callbacks, timers, easings and a seeded
 * random source. Nothing here but the standard clock looks at the wall.
 */
@NullMarked
package dev.inlay.time;

import org.jspecify.annotations.NullMarked;
