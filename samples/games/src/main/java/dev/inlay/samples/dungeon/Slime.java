package dev.inlay.samples.dungeon;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.image.Color;
import dev.inlay.physics.CollisionGroup;

/** Rests until it sees the player, and then comes in hops. */
final class Slime extends Monster {
  /** The attributes of a slime's tile. */
  record Breed(int health, double speed) {}

  private static final double SIGHT = 90;
  private static final double SECONDS_PER_HOP = 0.9;

  private final double speed;
  private Vec hop = Vec.ZERO;
  private double untilHop;

  Slime(Vec position, Breed breed, Kit kit) {
    super(position, "slime", breed.health(), kit);
    speed = breed.speed();
    if (breed.health() > 1) {
      graphics().setEffect(Effect.colorize(Color.rgb(0xb030e0)));
      setScale(new Vec(1.25, 1.25));
    }
  }

  @Override
  Vec steer(double dt) {
    untilHop -= dt;
    if (untilHop <= 0) {
      untilHop = SECONDS_PER_HOP;
      hop =
          scene()
              .find(Player.class)
              .filter(this::sees)
              .map(player -> player.position().minus(position()).normalized().times(speed))
              .orElse(Vec.ZERO);
    }
    return untilHop > SECONDS_PER_HOP / 2 ? hop : Vec.ZERO;
  }

  private boolean sees(Player player) {
    return position().distanceTo(player.position()) < SIGHT
        && scene()
            .physics()
            .raycast(position(), player.position(), CollisionGroup.DEFAULT)
            .isEmpty();
  }
}
