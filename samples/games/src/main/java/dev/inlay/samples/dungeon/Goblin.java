package dev.inlay.samples.dungeon;

import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.image.Color;
import dev.inlay.physics.CollisionGroup;

/** Marches to and fro, and turns at walls and lava. Wounded, it grows red and quick. */
final class Goblin extends Monster {
  enum Heading {
    EAST,
    SOUTH
  }

  /** The attributes of a goblin's tile. */
  record Patrol(Heading heading, double speed) {}

  private Vec march;

  Goblin(Vec position, Patrol patrol, Kit kit) {
    super(position, "goblin", 2, kit);
    march = (patrol.heading() == Heading.EAST ? Vec.RIGHT : Vec.DOWN).times(patrol.speed());
    on(
        Wounded.class,
        wounded -> {
          graphics().setEffect(Effect.colorize(Color.rgb(0xd6454f)));
          march = march.times(1.7);
        });
  }

  @Override
  Vec steer(double dt) {
    Circle ahead = new Circle(position().plus(march.normalized().times(3)), 4);
    if (!scene().physics().overlapping(ahead, CollisionGroup.DEFAULT, Groups.LAVA).isEmpty()) {
      march = march.times(-1);
    }
    return march;
  }
}
