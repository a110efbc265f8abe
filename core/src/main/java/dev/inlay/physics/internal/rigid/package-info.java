/**
 * The rigid-body solver behind {@code Solver.REALISTIC}. Read it in this order: {@code
 * RigidSolver}, {@code IslandBuilder}, {@code ManifoldFinder}, {@code Island}, {@code
 * SoftStepSolver}, {@code ContactConstraint}, {@code Substeps}.
 */
@NullMarked
package dev.inlay.physics.internal.rigid;

import org.jspecify.annotations.NullMarked;
