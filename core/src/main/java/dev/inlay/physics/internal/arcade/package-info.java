/** The arcade solver, which sweeps each body along its path and slides it along what it meets. */
@NullMarked
package dev.inlay.physics.internal.arcade;

import org.jspecify.annotations.NullMarked;
