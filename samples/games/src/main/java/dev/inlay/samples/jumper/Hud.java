package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.sprite.SpriteSheet;
import java.util.ArrayList;
import java.util.List;

/** The height and the hearts. */
final class Hud extends ScreenElement {
  private final Label height =
      addChild(
          new Label(
              "0 m", new Vec(6, 2), Jumper.LETTERING.withSize(20).withOutline(Jumper.INK, 2)));
  private final List<Actor> hearts = new ArrayList<>();

  Hud() {
    height.setName("height");
    for (int i = 0; i < Frog.LIVES; i++) {
      hearts.add(addChild(new Actor(new Vec(Jumper.WIDTH - 34 + 12 * i, 12))));
    }
  }

  void showHeight(int metres) {
    height.setText(metres + " m");
  }

  void showLives(SpriteSheet signs, int lives) {
    for (int i = 0; i < hearts.size(); i++) {
      hearts.get(i).graphics().play(signs, i < lives ? "heart" : "lost");
    }
  }
}
