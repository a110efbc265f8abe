package dev.inlay.samples.jumper;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.SceneOptions;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.transition.Transition;
import java.time.Duration;

/** The scenes and the controls. */
public final class Jumper {
  static final int WIDTH = 192;
  static final int HEIGHT = 256;
  static final Color INK = Color.rgb(0x1e1a2e);
  static final TextStyle LETTERING =
      TextStyle.of(Font.pixel()).withColor(Color.rgb(0xfff9ee)).withOutline(INK, 1);

  private Jumper() {}

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    Transition fade = Transition.fade(INK, Duration.ofMillis(250)).withHideLoader(true);
    // Unloading makes each visit start from a new scene, so nothing has to be reset by hand.
    SceneOptions anew = SceneOptions.DEFAULT.withIn(fade).withOut(fade).withUnload(true);
    return Engine.builder()
        .title("Leapfrog")
        .resolution(WIDTH, HEIGHT)
        .extension(engine -> bindControls(engine.input()))
        .scene("ascent", Ascent::new, anew)
        .scene("game over", GameOver::new, anew);
  }

  private static void bindControls(Input input) {
    input.bind("left", Key.LEFT, Key.A, GamepadButton.DPAD_LEFT, GamepadButton.LEFT_STICK_LEFT);
    input.bind("right", Key.RIGHT, Key.D, GamepadButton.DPAD_RIGHT, GamepadButton.LEFT_STICK_RIGHT);
    input.bind("again", Key.SPACE, Key.ENTER, GamepadButton.A);
  }
}
