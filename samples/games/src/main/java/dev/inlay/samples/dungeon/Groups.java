package dev.inlay.samples.dungeon;

import dev.inlay.physics.CollisionGroup;

/**
 * What meets what. Walls are in the default group, and two bodies collide only if each admits the
 * other.
 */
final class Groups {
  static final CollisionGroup PLAYER = CollisionGroup.named("player");

  /** Monsters walk through each other. */
  static final CollisionGroup MONSTERS = CollisionGroup.named("monsters");

  /** Lava is a wall to monsters, but the player may be foolish. */
  static final CollisionGroup LAVA = CollisionGroup.named("lava").collidingWith(MONSTERS);

  static final CollisionGroup BLADE = CollisionGroup.named("blade").collidingWith(MONSTERS);
  static final CollisionGroup LOOT = CollisionGroup.named("loot").collidingWith(PLAYER);

  private Groups() {}
}
