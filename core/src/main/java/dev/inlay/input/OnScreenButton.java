package dev.inlay.input;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import java.util.List;

/**
 * A round button in screen space that holds an action while a pointer presses it. The press reaches
 * nothing behind it. It works while its scene is paused, but not while its graphics are invisible.
 */
public final class OnScreenButton extends OnScreenControl {
  private Graphic idle;
  private Graphic pressed;
  private boolean down;

  /** A translucent disc for an action, which it creates if that has no bindings. */
  public OnScreenButton(Vec center, double radius, String action) {
    super(center, radius, List.of(action));
    idle = disc(radius, 0.35);
    pressed = disc(radius, 0.7);
    show();
  }

  /** Replaces the two discs. */
  public void setGraphics(Graphic whileIdle, Graphic whilePressed) {
    idle = whileIdle;
    pressed = whilePressed;
    show();
  }

  @Override
  void work(Vec point) {
    set(true);
  }

  @Override
  void rest() {
    set(false);
  }

  private void set(boolean newDown) {
    down = newDown;
    show();
    feed(0, down ? 1 : 0);
  }

  private void show() {
    component(Graphics.class).use(down ? pressed : idle);
  }
}
