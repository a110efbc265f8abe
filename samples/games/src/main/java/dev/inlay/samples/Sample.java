package dev.inlay.samples;

import dev.inlay.EngineBuilder;
import dev.inlay.input.Key;
import dev.inlay.samples.meadow.Meadow;
import java.util.List;

/** A game that {@link Play} can run, and the script for when nobody is at the keys. */
record Sample(String name, EngineBuilder game, Demo demo) {
  static final String DEFAULT = "meadow";

  static List<Sample> all() {
    return List.of(
        new Sample(
            "meadow",
            Meadow.game(),
            Demo.holding(Key.UP, 0, 12)
                .and(Demo.holding(Key.DOWN, 40, 54))
                .and(Demo.holding(Key.RIGHT, 210, 360))));
  }
}
