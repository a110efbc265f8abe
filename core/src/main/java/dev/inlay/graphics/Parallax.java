package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.Scrolling;
import java.util.Objects;

/**
 * A layer that scrolls at its own rate as the camera moves, and may repeat without end. With the
 * camera at (0, 0), the graphic's origin lies at the entity's position. It is immutable.
 */
public final class Parallax implements Graphic {
  /** How a layer is scaled to the view, whatever the window's size and the camera's zoom. */
  public enum Fit {
    /** It keeps its size. */
    NONE,
    /** It spans the view from side to side, and stays there. */
    WIDTH,
    /** It spans the view from top to bottom, and stays there. */
    HEIGHT,
    /**
     * It is just large enough to cover the view, and is centred along any axis that does not
     * repeat.
     */
    COVER
  }

  private final Graphic graphic;
  private final Vec factor;
  private final boolean repeatX;
  private final boolean repeatY;
  private final Fit fit;
  private final Vec velocity;

  private Parallax(
      Graphic graphic, Vec factor, boolean repeatX, boolean repeatY, Fit fit, Vec velocity) {
    if (graphic.bounds().equals(UNBOUNDED) && (repeatX || repeatY || fit != Fit.NONE)) {
      throw Arguments.refused("An unbounded graphic cannot be repeated or fitted.");
    }
    this.graphic = graphic;
    this.factor = factor;
    this.repeatX = repeatX;
    this.repeatY = repeatY;
    this.fit = Objects.requireNonNull(fit, "fit");
    this.velocity = velocity;
  }

  /**
   * A layer that does not repeat. Along each axis, a factor of 1 moves with the world, 0 stays on
   * the screen, and 0.5 seems twice as far away.
   */
  public static Parallax of(Graphic graphic, double factorX, double factorY) {
    Arguments.finite("parallax factor", factorX + factorY);
    return new Parallax(graphic, new Vec(factorX, factorY), false, false, Fit.NONE, Vec.ZERO);
  }

  /** This layer repeated without end to the left and right, or not. */
  public Parallax withRepeatX(boolean repeat) {
    return new Parallax(graphic, factor, repeat, repeatY, fit, velocity);
  }

  /** This layer repeated without end upward and downward, or not. */
  public Parallax withRepeatY(boolean repeat) {
    return new Parallax(graphic, factor, repeatX, repeat, fit, velocity);
  }

  /** This layer scaled to the view, keeping its proportions. */
  public Parallax withFit(Fit other) {
    return new Parallax(graphic, factor, repeatX, repeatY, other, velocity);
  }

  /**
   * This layer drifting by itself, as clouds do, in pixels a second. The entity's {@link Playhead}
   * pauses the drift and sets its speed.
   */
  public Parallax withVelocity(double x, double y) {
    Arguments.finite("velocity", x + y);
    return new Parallax(graphic, factor, repeatX, repeatY, fit, new Vec(x, y));
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    Rect own = graphic.bounds();
    if (own.width() <= 0 || own.height() <= 0) {
      return;
    }
    scroll(painter.state, own);
    double[] visible = painter.visibleEdges();
    long firstColumn = repeatX ? Tiling.first(visible[0] - own.x(), own.width()) : 0;
    long endColumn = repeatX ? Tiling.end(visible[2] - own.x(), own.width()) : 1;
    long firstRow = repeatY ? Tiling.first(visible[1] - own.y(), own.height()) : 0;
    long endRow = repeatY ? Tiling.end(visible[3] - own.y(), own.height()) : 1;
    for (long row = firstRow; row < endRow; row++) {
      for (long column = firstColumn; column < endColumn; column++) {
        draw.graphic(graphic, (double) column * own.width(), (double) row * own.height());
      }
    }
  }

  /** Moves and scales a state to where the first copy of the graphic lies. */
  private void scroll(DrawState state, Rect own) {
    double across = state.viewSpanX() / own.width();
    double down = state.viewSpanY() / own.height();
    double scale =
        switch (fit) {
          case NONE -> 1;
          case WIDTH -> across;
          case HEIGHT -> down;
          case COVER -> Math.max(across, down);
        };
    boolean centeredX = fit == Fit.WIDTH || (fit == Fit.COVER && !repeatX);
    boolean centeredY = fit == Fit.HEIGHT || (fit == Fit.COVER && !repeatY);
    double x =
        centeredX
            ? state.viewCenterX() - (own.x() + own.width() / 2) * scale
            : velocity.x() * state.time;
    double y =
        centeredY
            ? state.viewCenterY() - (own.y() + own.height() / 2) * scale
            : velocity.y() * state.time;
    state.scroll(
        centeredX ? 0 : (1 - factor.x()) * state.cameraX(),
        centeredY ? 0 : (1 - factor.y()) * state.cameraY());
    state.concat(scale, 0, 0, scale, x, y);
  }

  /** The layer as picking sees it. */
  Scrolling scrolling() {
    return new Scrolling() {
      @Override
      public Graphic content() {
        return graphic;
      }

      @Override
      public void enterContent(DrawState state, double x, double y) {
        Rect own = graphic.bounds();
        scroll(state, own);
        long column = repeatX ? Tiling.first(state.localX(x, y) - own.x(), own.width()) : 0;
        long row = repeatY ? Tiling.first(state.localY(x, y) - own.y(), own.height()) : 0;
        state.translate((double) column * own.width(), (double) row * own.height());
      }
    };
  }

  @Override
  public Parallax reloaded(Object before, Object after) {
    Graphic fresh = graphic.reloaded(before, after);
    return fresh == graphic ? this : new Parallax(fresh, factor, repeatX, repeatY, fit, velocity);
  }
}
