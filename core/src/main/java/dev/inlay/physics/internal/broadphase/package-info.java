/** Finds the pairs of fixtures, tiles included, that are near enough to touch. */
@NullMarked
package dev.inlay.physics.internal.broadphase;

import org.jspecify.annotations.NullMarked;
