package dev.inlay.physics;

/**
 * The solver has held two bodies apart. It comes in each such step, and never for a mere overlap.
 */
public record PostCollision(Contact contact) implements CollisionEvent {}
