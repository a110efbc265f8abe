package dev.inlay.action;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.Graphics;
import dev.inlay.image.Color;
import dev.inlay.time.Easing;
import java.time.Duration;

/** The actions that change how an entity's graphics are drawn. */
final class Looks {
  private Looks() {}

  static Action fade(double opacity, Pace pace) {
    Arguments.inRange("opacity", opacity, 0, 1);
    return entity -> {
      Graphics graphics = entity.component(Graphics.class);
      double from = graphics.opacity();
      return pace.over(opacity - from, t -> graphics.setOpacity(Tween.mix(from, opacity, t)));
    };
  }

  static Action hide(Duration duration) {
    Pace pace = Pace.of(duration, Easing.LINEAR);
    return entity -> {
      Graphics graphics = entity.component(Graphics.class);
      return undone(pace.over(0, t -> graphics.setVisible(false)), () -> graphics.setVisible(true));
    };
  }

  static Action flash(Color color, Pace pace) {
    Effect full = Effect.flash(color, 1);
    return entity -> {
      Graphics graphics = entity.component(Graphics.class);
      return undone(
          pace.over(0, t -> graphics.setEffect(full.withAmount(1 - t))),
          () -> graphics.clearEffect(full.name()));
    };
  }

  /** A run whose change is taken back however it ends. */
  private static Action.Run undone(Action.TimedRun run, Runnable undo) {
    return new Action.TimedRun() {
      @Override
      public double unusedTime() {
        return run.unusedTime();
      }

      @Override
      public boolean advance(double dt) {
        boolean complete = run.advance(dt);
        if (complete) {
          undo.run();
        }
        return complete;
      }

      @Override
      public void interrupt() {
        undo.run();
      }
    };
  }
}
