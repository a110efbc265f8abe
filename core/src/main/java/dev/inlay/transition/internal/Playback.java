package dev.inlay.transition.internal;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.image.Color;
import dev.inlay.time.internal.Seconds;
import dev.inlay.transition.Transition;
import org.jspecify.annotations.Nullable;

/** One playing of a transition. */
public final class Playback {
  private final Transition transition;
  private final boolean entering;
  private final double seconds;
  private double elapsed;

  private Playback(Transition transition, boolean entering) {
    this.transition = transition;
    this.entering = entering;
    seconds = Seconds.of(transition.duration(), "transition's duration");
  }

  /** Covers the scene. */
  public static Playback leaving(Transition transition) {
    return new Playback(transition, false);
  }

  /** Uncovers the scene. */
  public static Playback entering(Transition transition) {
    return new Playback(transition, true);
  }

  /** What is played. */
  public Transition transition() {
    return transition;
  }

  /** Whether it lasts long enough to be seen. */
  public boolean isVisible() {
    return seconds > 0;
  }

  /** Moves on, and says whether the end is reached. */
  public boolean advance(double dt) {
    elapsed += dt;
    return isOver();
  }

  /** Draws the present moment over the scene. */
  public void draw(Renderer renderer, Rect area, @Nullable Graphic other) {
    double eased = isOver() ? 1 : transition.easing().apply(elapsed / seconds);
    Moment moment = new Moment(renderer, area, entering ? 1 - eased : eased, other);
    transition.painter().draw(renderer.screen(), moment);
    if (moment.scene != null) {
      renderer.release(moment.scene);
    }
  }

  private boolean isOver() {
    return elapsed + Seconds.SLACK >= seconds;
  }

  private final class Moment implements Transition.Frame {
    private final Renderer renderer;
    private final Rect area;
    private final double progress;
    private final @Nullable Graphic other;
    private @Nullable Graphic scene;

    Moment(Renderer renderer, Rect area, double progress, @Nullable Graphic other) {
      this.renderer = renderer;
      this.area = area;
      this.progress = progress;
      this.other = other;
    }

    @Override
    public double progress() {
      return progress;
    }

    @Override
    public boolean isEntering() {
      return entering;
    }

    @Override
    public Rect area() {
      return area;
    }

    @Override
    public Graphic scene() {
      if (scene == null) {
        scene = renderer.capture();
      }
      return scene;
    }

    @Override
    public Graphic other() {
      return other == null ? ShapeGraphic.of(area).withFill(Color.BLACK) : other;
    }
  }
}
