/**
 * The rigid-body solver behind {@code Solver.REALISTIC}: islands, contact constraints and sleep.
 */
@NullMarked
package dev.inlay.physics.internal.rigid;

import org.jspecify.annotations.NullMarked;
