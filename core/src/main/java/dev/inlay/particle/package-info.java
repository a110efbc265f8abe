/**
 * Sparks, smoke and rain. A {@link dev.inlay.particle.ParticleEmitter} is one entity that holds all
 * its particles in a pool, and a {@link dev.inlay.particle.Particles} says how they look and move.
 */
@NullMarked
package dev.inlay.particle;

import org.jspecify.annotations.NullMarked;
