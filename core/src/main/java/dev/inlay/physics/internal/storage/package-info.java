/** The state of bodies and of their fixtures, in tables with one array for each quantity. */
@NullMarked
package dev.inlay.physics.internal.storage;

import org.jspecify.annotations.NullMarked;
