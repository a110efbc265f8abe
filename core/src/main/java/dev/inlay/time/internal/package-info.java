/** How the engine keeps time: fixed steps, the schedule and timers. It is not public API. */
@NullMarked
package dev.inlay.time.internal;

import org.jspecify.annotations.NullMarked;
