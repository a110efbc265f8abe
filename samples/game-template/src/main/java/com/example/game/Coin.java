package com.example.game;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;

/** Disappears when the player touches it. */
final class Coin extends Actor {
  Coin(Vec position, Image picture) {
    super(position, Collider.circle(4));
    graphics().use(picture);
    on(
        CollisionStart.class,
        hit -> {
          if (hit.other() instanceof Player) {
            kill();
          }
        });
  }
}
