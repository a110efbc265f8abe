package dev.inlay.transition;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.image.Color;
import dev.inlay.time.Easing;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;

/**
 * Covers a scene as it is left, or uncovers one as it is entered. It runs on unscaled time, above
 * everything in the scene, and the scene goes on beneath it.
 */
public final class Transition {
  /** Draws a transition. */
  @FunctionalInterface
  public interface Painter {
    /** Draws one frame in screen coordinates, over the scene. */
    void draw(Draw draw, Frame frame);
  }

  /** One moment of a transition. Only the engine implements this, so it may gain methods. */
  public interface Frame {
    /** How far the scene is covered, eased: from 0 to 1 going out, and from 1 to 0 coming in. */
    double progress();

    /** Whether the scene is being entered. */
    boolean isEntering();

    /** All that shows, in screen coordinates. */
    Rect area();

    /** A picture of the scene in this frame, which fills the area. Ask for it before drawing. */
    Graphic scene();

    /**
     * What lies on the far side, filling the area: coming in, the last picture of the old scene.
     * Going out and at start-up it is black.
     */
    Graphic other();
  }

  /** A cut. */
  public static final Transition NONE = of(Duration.ZERO, (draw, frame) -> {});

  private final Duration duration;
  private final Painter painter;
  private final Easing easing;
  private final boolean blockInput;
  private final boolean hideLoader;

  private Transition(
      Duration duration, Painter painter, Easing easing, boolean blockInput, boolean hideLoader) {
    Seconds.of(duration, "transition's duration");
    this.duration = duration;
    this.painter = painter;
    this.easing = easing;
    this.blockInput = blockInput;
    this.hideLoader = hideLoader;
  }

  /** A transition of your own. */
  public static Transition of(Duration duration, Painter painter) {
    return new Transition(duration, painter, Easing.LINEAR, false, false);
  }

  /** Fades to or from black. */
  public static Transition fade(Duration duration) {
    return fade(Color.BLACK, duration);
  }

  /** Fades to or from a colour. */
  public static Transition fade(Color color, Duration duration) {
    return of(
        duration,
        (draw, frame) -> {
          draw.fade(share(frame));
          draw.fill(frame.area(), color);
        });
  }

  /** Lets the last picture of the old scene fade away over the new one. Use it coming in. */
  public static Transition crossFade(Duration duration) {
    return of(
        duration,
        (draw, frame) -> {
          draw.fade(share(frame));
          draw.graphic(frame.other(), 0, 0);
        });
  }

  /**
   * Has the new scene push the last picture of the old one away. Use it coming in.
   *
   * @param direction where the pictures move: {@link Vec#LEFT}, right, up or down
   */
  public static Transition slide(Vec direction, Duration duration) {
    if (Math.abs(direction.x()) + Math.abs(direction.y()) != 1 || direction.length() != 1) {
      throw Arguments.invalid("slide's direction", "Vec.LEFT, RIGHT, UP or DOWN", direction);
    }
    return of(
        duration,
        (draw, frame) -> {
          Graphic scene = frame.scene();
          Vec whole = direction.times(frame.area().size()).times(frame.isEntering() ? -1 : 1);
          Vec sceneAt = whole.times(frame.progress());
          Vec otherAt = sceneAt.minus(whole);
          draw.graphic(scene, sceneAt.x(), sceneAt.y());
          draw.graphic(frame.other(), otherAt.x(), otherAt.y());
        });
  }

  /** This transition with another easing than the linear one. */
  public Transition withEasing(Easing newEasing) {
    return new Transition(duration, painter, newEasing, blockInput, hideLoader);
  }

  /** True switches all input off while this plays. */
  public Transition withBlockInput(boolean block) {
    return new Transition(duration, painter, easing, block, hideLoader);
  }

  /**
   * True loads the next scene from the start of the switch, with no loading screen. The old scene
   * goes on until the new one is ready.
   */
  public Transition withHideLoader(boolean hide) {
    return new Transition(duration, painter, easing, blockInput, hide);
  }

  /** How long it plays. */
  public Duration duration() {
    return duration;
  }

  /** What draws it. */
  public Painter painter() {
    return painter;
  }

  /** Its easing. */
  public Easing easing() {
    return easing;
  }

  /** Whether input is off while it plays. */
  public boolean isBlockInput() {
    return blockInput;
  }

  /** Whether it hides the loading screen. */
  public boolean isHideLoader() {
    return hideLoader;
  }

  // Some easings overshoot, which an opacity cannot.
  private static double share(Frame frame) {
    return Math.max(0, Math.min(1, frame.progress()));
  }
}
