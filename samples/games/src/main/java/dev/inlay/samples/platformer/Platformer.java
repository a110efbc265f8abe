package dev.inlay.samples.platformer;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.SceneOptions;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import dev.inlay.transition.Transition;
import java.time.Duration;

/** The scenes and the controls. */
public final class Platformer {
  private Platformer() {}

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    Transition fade = Transition.fade(Lettering.INK, Duration.ofMillis(300)).withHideLoader(true);
    // Each scene loads its own files on the way in, and frees them on the way out.
    SceneOptions passing = SceneOptions.DEFAULT.withIn(fade).withOut(fade).withUnload(true);
    return Engine.builder()
        .title("Fox Trot")
        .resolution(320, 180)
        .extension(engine -> bindControls(engine.input()))
        .scene("title", Title::new, passing)
        .scene("hills", () -> new Course("hills", "Clover Hills", "ridge"), passing)
        .scene("ridge", () -> new Course("ridge", "Ember Ridge", "title"), passing);
  }

  private static void bindControls(Input input) {
    input.bind("left", Key.LEFT, Key.A, GamepadButton.DPAD_LEFT, GamepadButton.LEFT_STICK_LEFT);
    input.bind("right", Key.RIGHT, Key.D, GamepadButton.DPAD_RIGHT, GamepadButton.LEFT_STICK_RIGHT);
    input.bind("duck", Key.DOWN, Key.S, GamepadButton.DPAD_DOWN, GamepadButton.LEFT_STICK_DOWN);
    input.bind("jump", Key.SPACE, Key.UP, Key.W, GamepadButton.A);
    input.bind("start", Key.SPACE, Key.ENTER, GamepadButton.A, PointerButton.LEFT);
  }
}
