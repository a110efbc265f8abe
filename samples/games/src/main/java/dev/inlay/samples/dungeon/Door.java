package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;

/** A wall until the player brings the key. */
final class Door extends Actor {
  /** The player tried it without the key. */
  record Rattled() {}

  Door(Vec position, Kit kit) {
    super(position, Collider.box(16, 16));
    kit.showing(this, "door");
    body().setType(BodyType.FIXED);
    on(
        CollisionStart.class,
        touch -> {
          if (touch.other() instanceof Player player) {
            if (player.hasKey()) {
              graphics().play("opening");
              audio().play(kit.chime.get()).setPitch(0.5);
            } else {
              emit(new Rattled());
            }
          }
        });
    on(Animation.Ended.class, opened -> body().setType(BodyType.PREVENT));
  }
}
