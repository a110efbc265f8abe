package dev.inlay.physics;

/**
 * A joint has given way under its {@linkplain Joint#setBreakForce break force} or torque. The
 * entities of both bodies emit this at the end of the step, after the collision events. The joint
 * is already detached.
 */
public record JointBroken(Joint joint) {}
