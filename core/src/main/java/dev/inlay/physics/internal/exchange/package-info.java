/** Keeps the tables in line with the entities: bodies that come and go, and poses both ways. */
@NullMarked
package dev.inlay.physics.internal.exchange;

import org.jspecify.annotations.NullMarked;
