package dev.inlay.samples;

import dev.inlay.geom.Vec;
import dev.inlay.input.Control;
import dev.inlay.input.PointerButton;
import dev.inlay.testing.TestGame;

/** Plays a game unattended. At frame 300 the game should be in mid-play. */
@FunctionalInterface
public interface Demo {
  /** Presses and releases what the coming frame needs, without stepping. Frames count from 0. */
  void beforeFrame(TestGame game, int frame);

  /** Holds a key or button from one frame until another. */
  static Demo holding(Control control, int from, int until) {
    return (game, frame) -> {
      if (frame == from) {
        game.hold(control);
      } else if (frame == until) {
        game.release(control);
      }
    };
  }

  /** Clicks at a point on the screen in one frame. */
  static Demo clicking(Vec point, int when) {
    Demo pointing =
        (game, frame) -> {
          if (frame == when) {
            game.pointAt(point);
          }
        };
    return pointing.and(holding(PointerButton.LEFT, when, when + 1));
  }

  /** This and another, side by side. */
  default Demo and(Demo other) {
    return (game, frame) -> {
      beforeFrame(game, frame);
      other.beforeFrame(game, frame);
    };
  }
}
