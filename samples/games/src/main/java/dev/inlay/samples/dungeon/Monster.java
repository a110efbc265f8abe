package dev.inlay.samples.dungeon;

import dev.inlay.geom.Vec;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.PreCollision;
import java.time.Duration;

/** A fighter whose touch hurts the player. */
abstract class Monster extends Fighter {
  Monster(Vec position, String tag, int health, Kit kit) {
    super(position, Groups.MONSTERS, health, 0.2, kit);
    graphics().use(kit.creatures.get());
    graphics().play(tag);
    graphics().setOffset(new Vec(0, -3));
    on(
        PreCollision.class,
        touch -> {
          if (touch.other() instanceof Player player && health() > 0) {
            player.emit(new Blow(player.position().minus(position())));
          }
        });
    on(
        Fell.class,
        fell ->
            actions()
                .call(() -> body().setType(BodyType.PREVENT))
                .call(() -> scene().add(Lights.puff(position())))
                .fadeTo(0, Duration.ofMillis(120))
                .die());
  }
}
