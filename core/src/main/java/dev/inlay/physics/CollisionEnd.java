package dev.inlay.physics;

/** Two bodies have parted, or one has been removed. The contact is the last that they had. */
public record CollisionEnd(Contact contact) implements CollisionEvent {}
