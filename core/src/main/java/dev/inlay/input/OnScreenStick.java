package dev.inlay.input;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import java.util.List;

/**
 * A stick in screen space that gives four actions a strength, as a gamepad's does, so that {@link
 * Input#direction} reads both alike. Otherwise it behaves as an {@link OnScreenButton}.
 */
public final class OnScreenStick extends OnScreenControl {
  private final double radius;
  private final Entity knob = addChild(new Entity());

  /** A translucent disc with a knob. It creates those of the actions that have no bindings. */
  public OnScreenStick(
      Vec center, double radius, String left, String right, String up, String down) {
    super(center, radius, List.of(left, right, up, down));
    this.radius = radius;
    knob.addComponent(new Graphics());
    setGraphics(disc(radius, 0.25), disc(radius / 2, 0.6));
  }

  /** Replaces the two discs. */
  public void setGraphics(Graphic base, Graphic knobGraphic) {
    component(Graphics.class).use(base);
    knob.component(Graphics.class).use(knobGraphic);
  }

  @Override
  void work(Vec point) {
    Vec lean = point.times(1 / radius).limitedTo(1);
    knob.transform().teleport(lean.times(radius));
    double[] strengths = {-lean.x(), lean.x(), -lean.y(), lean.y()};
    for (int i = 0; i < strengths.length; i++) {
      feed(i, Math.max(0, Math.min(1, strengths[i])));
    }
  }

  @Override
  void rest() {
    work(Vec.ZERO);
  }
}
