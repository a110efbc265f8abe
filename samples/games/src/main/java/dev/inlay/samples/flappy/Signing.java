package dev.inlay.samples.flappy;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.geom.Vec;
import dev.inlay.input.GamepadButton;
import dev.inlay.pixelart.PixelArt;
import dev.inlay.pixelart.PixelFont;
import dev.inlay.pixelart.PixelKeyboard;
import java.util.ArrayList;
import java.util.List;

/** Takes the initials for a score that is good enough for the board. */
final class Signing extends Scene {
  record Result(int score, Scoreboard board) {}

  private static final int LETTERS = 3;

  private final List<Actor> slots = new ArrayList<>();
  private String initials = "";

  @Override
  protected void onActivate(SceneSwitch change) {
    Result result = change.data(Result.class);
    Scenery.addTo(this);
    add(new Label("High score: " + result.score(), Vec.of(0, 14), Art.headline(2, Art.GOLD)));
    add(Art.messageBox("TYPE YOUR INITIALS, THEN ENTER", PixelFont.TINY).actor(Vec.of(160, 54.5)));
    for (int i = 0; i < LETTERS; i++) {
      slots.add(add(new Actor(Vec.of(122 + 38 * i, 93))));
    }
    show();

    PixelKeyboard keyboard = add(new PixelKeyboard());
    keyboard.setFollowingRealKeys(true);
    keyboard.on(PixelKeyboard.Pressed.class, pressed -> type(pressed, result));
    input().bind("confirm", GamepadButton.A);
    input().onPressed("confirm", () -> keyboard.press(PixelKeyboard.ENTER));
  }

  private void type(PixelKeyboard.Pressed pressed, Result result) {
    if (pressed.key().equals(PixelKeyboard.ENTER)) {
      String signed = initials + "-".repeat(LETTERS - initials.length());
      goTo("flight").carry(result.board().with(signed, result.score()));
    } else if (pressed.key().equals(PixelKeyboard.DEL)) {
      initials = initials.substring(0, Math.max(0, initials.length() - 1));
    } else if (initials.length() < LETTERS) {
      initials += pressed.key();
    }
    show();
  }

  private void show() {
    for (int i = 0; i < LETTERS; i++) {
      String letter = i < initials.length() ? initials.substring(i, i + 1) : "";
      PixelArt slot = Art.messageBox(letter, PixelFont.BOLD).withPixelSize(3).withSize(34, 38);
      slots
          .get(i)
          .graphics()
          .use((i == initials.length() ? slot.withBackground(Art.GOLD) : slot).sprite());
    }
  }
}
