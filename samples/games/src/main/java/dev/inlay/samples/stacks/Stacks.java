package dev.inlay.samples.stacks;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.SceneOptions;
import dev.inlay.image.Color;
import dev.inlay.transition.Transition;
import java.time.Duration;

/** Point and click to fire. Sink every gold block before the cannonballs run out. */
public final class Stacks {
  static final int WIDTH = 480;
  static final int HEIGHT = 270;
  static final int ROUNDS = 3;
  static final Color INK = Color.rgb(0x1e1a2e);

  private Stacks() {}

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    Transition fade = Transition.fade(INK, Duration.ofMillis(250)).withHideLoader(true);
    SceneOptions options = SceneOptions.DEFAULT.withIn(fade).withOut(fade).withUnload(true);
    EngineBuilder game = Engine.builder().title("Stacks").resolution(WIDTH, HEIGHT);
    for (int i = 1; i <= ROUNDS; i++) {
      int number = i;
      game = game.scene("bay" + number, () -> new Round(number), options);
    }
    return game;
  }
}
