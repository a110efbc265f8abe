package dev.inlay.graphics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;

/**
 * The drawing context that hooks, graphics and canvases are handed. It holds a transform, a clip, a
 * tint, an opacity and a blend mode, and is valid only during the call that received it.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Draw {
  /** Remembers the transform, clip, tint, opacity and blend mode. */
  void save();

  /**
   * Returns to the latest {@link #save}.
   *
   * @throws IllegalStateException if there is none
   */
  void restore();

  /** Moves the origin. */
  void translate(double x, double y);

  /** Turns what follows clockwise about the origin. */
  void rotate(double radians);

  /** Stretches what follows from the origin; a negative factor mirrors. */
  void scale(double x, double y);

  /** Sends what follows through this transform, before those already set. */
  void transform(Affine by);

  /** Confines what follows to this rectangle, as now transformed, within any earlier clip. */
  void clip(Rect area);

  /** Multiplies the opacity of what follows by a number from 0 to 1. */
  void fade(double opacity);

  /** Multiplies the colours of what follows. */
  void tint(Color color);

  /** Sets how what follows combines with what lies beneath. */
  void setBlendMode(BlendMode mode);

  /** Draws a graphic with its own origin at this point; for a sprite, that is its top left. */
  void graphic(Graphic graphic, double x, double y);

  /** Draws an image with its top left at this point. */
  void image(Image image, double x, double y);

  /** Fills a shape. A polygon may be concave, but must not cross itself. */
  void fill(Shape shape, Color color);

  /** Fills a shape with a gradient that is given in the same coordinates. */
  void fill(Shape shape, Gradient gradient);

  /** Draws a line along the middle of a shape's edge, with sharp corners and flat ends. */
  void stroke(Shape shape, Color color, double width);

  /** Strokes a shape with a gradient that is given in the same coordinates. */
  void stroke(Shape shape, Gradient gradient, double width);

  /** Fills a rectangle, without garbage. */
  void fillRect(double x, double y, double width, double height, Color color);

  /** Fills a circle around this point, without garbage. */
  void fillCircle(double x, double y, double radius, Color color);

  /** Draws a straight line with flat ends, without garbage. */
  void line(double x1, double y1, double x2, double y2, Color color, double width);

  /** The smallest upright rectangle, in the present coordinates, that holds all that can show. */
  Rect visibleArea();

  /**
   * The seconds by which animations drawn here choose their frame. For an entity's graphic it is
   * the time of that entity's {@link Playhead}.
   */
  double time();

  /**
   * The transform from an entity's coordinates to the present ones, as this frame draws the entity:
   * between two steps, and through the camera's shake and rounding. In screen coordinates, it is
   * the scene's main view that counts.
   *
   * @throws IllegalStateException before the scene's drawing has begun, as in the engine's {@link
   *     PreDraw}
   */
  default Affine transformOf(Entity entity) {
    return entity.transform().toWorld();
  }

  /**
   * The point, in the present coordinates, at which this frame draws an entity's position. A light
   * or a marker that is drawn there stays on the entity at any frame rate.
   *
   * @see #transformOf
   */
  default Vec positionOf(Entity entity) {
    return transformOf(entity).apply(Vec.ZERO);
  }
}
