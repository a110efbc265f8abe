/**
 * Convex geometry with no knowledge of bodies: hulls, distances, contact manifolds, sweeps and
 * mass.
 */
@NullMarked
package dev.inlay.physics.internal.shape;

import org.jspecify.annotations.NullMarked;
