package dev.inlay.samples;

import dev.inlay.EngineBuilder;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.samples.dungeon.Dungeon;
import dev.inlay.samples.dungeon.Explorer;
import dev.inlay.samples.flappy.Autopilot;
import dev.inlay.samples.flappy.Flappy;
import dev.inlay.samples.islands.Islands;
import dev.inlay.samples.islands.Patrol;
import dev.inlay.samples.jumper.Climber;
import dev.inlay.samples.jumper.Jumper;
import dev.inlay.samples.meadow.Meadow;
import dev.inlay.samples.platformer.Platformer;
import dev.inlay.samples.stacks.Stacks;
import java.util.List;

/** A game that {@link Play} can run, and the script for when nobody is at the keys. */
record Sample(String name, EngineBuilder game, Demo demo) {
  static final String DEFAULT = "platformer";

  static List<Sample> all() {
    return List.of(
        new Sample(
            "meadow",
            Meadow.game(),
            Demo.holding(Key.RIGHT, 20, 170)
                .and(Demo.holding(Key.LEFT, 180, 298))
                .and(Demo.holding(Key.UP, 275, 305))),
        new Sample(
            "platformer",
            Platformer.game(),
            Demo.holding(Key.ENTER, 30, 31)
                .and(Demo.holding(Key.RIGHT, 150, 360))
                .and(Demo.holding(Key.SPACE, 282, 320))),
        new Sample("dungeon", Dungeon.game(), Explorer::steer),
        new Sample("jumper", Jumper.game(), Climber::steer),
        new Sample(
            "stacks",
            Stacks.game(),
            Demo.clicking(new Vec(264, 130), 150).and(Demo.clicking(new Vec(326, 150), 235))),
        new Sample("islands", Islands.game(), Patrol::steer),
        new Sample("flappy", Flappy.game(), Autopilot::steer));
  }
}
