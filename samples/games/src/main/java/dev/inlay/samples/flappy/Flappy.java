package dev.inlay.samples.flappy;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.SceneOptions;

/** Flap between the pillars with Space, a click or the A button. */
public final class Flappy {
  static final int WIDTH = 320;
  static final int HEIGHT = 180;
  static final int GROUND = 162;

  private Flappy() {}

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    SceneOptions newEachTime = SceneOptions.DEFAULT.withUnload(true);
    return Engine.builder()
        .title("Flappy")
        .resolution(WIDTH, HEIGHT)
        .scene("flight", Flight::new, newEachTime)
        .scene("signing", Signing::new, newEachTime);
  }
}
