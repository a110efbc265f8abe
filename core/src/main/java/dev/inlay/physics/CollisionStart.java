package dev.inlay.physics;

/**
 * Two bodies have begun to touch. A tile map that stops a body counts once for each side of that
 * body, so the floor and a wall each start once, however many tiles they have.
 */
public record CollisionStart(Contact contact) implements CollisionEvent {}
