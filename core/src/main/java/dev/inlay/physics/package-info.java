/**
 * Motion and collision. An entity takes part through its {@link dev.inlay.physics.Body}, and each
 * scene's {@link dev.inlay.physics.Physics} holds the gravity, the choice of solver and the
 * queries.
 */
@NullMarked
package dev.inlay.physics;

import org.jspecify.annotations.NullMarked;
