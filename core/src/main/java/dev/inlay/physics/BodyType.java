package dev.inlay.physics;

/** How a body takes part in collisions. Every type moves by its velocity. */
public enum BodyType {
  /** Collides with nothing, and queries do not find it. */
  PREVENT,
  /** Reports overlaps, but neither pushes nor is pushed: a coin, a bullet, a trigger. */
  PASSIVE,
  /** Falls under gravity, and is stopped by active and fixed bodies: a player, a crate. */
  ACTIVE,
  /** Stops active bodies, and nothing stops it: a wall, a moving platform. */
  FIXED
}
