package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.ShapeRenderer;
import dev.inlay.image.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shape that is filled, stroked or both, and sharp at any zoom. It is immutable. Until it is
 * given a fill or a stroke it is plain white.
 */
public final class ShapeGraphic implements Graphic {
  private final Shape shape;
  private final boolean anchored;
  private final double cornerRadius;

  /** Each is a colour or a gradient. */
  private final @Nullable Object fill;

  private final @Nullable Object stroke;
  private final double strokeWidth;
  private final Rect bounds;

  private ShapeGraphic(
      Shape shape,
      boolean anchored,
      double cornerRadius,
      @Nullable Object fill,
      @Nullable Object stroke,
      double strokeWidth) {
    this.shape = shape;
    this.anchored = anchored;
    this.cornerRadius = cornerRadius;
    this.fill = fill;
    this.stroke = stroke;
    this.strokeWidth = strokeWidth;
    // A sharp corner's point reaches up to two widths out.
    boolean pointed =
        shape instanceof Polygon || (shape instanceof Polyline line && line.points().size() > 2);
    bounds = shape.bounds().grown(pointed ? 2 * strokeWidth : strokeWidth / 2);
  }

  /** Any shape, in the entity's own coordinates, as a collider is. The anchor does not move it. */
  public static ShapeGraphic of(Shape shape) {
    return new ShapeGraphic(shape, false, 0, null, null, 0);
  }

  /** A rectangle with its top left at the origin, which an entity places by its anchor. */
  public static ShapeGraphic rectangle(double width, double height) {
    return roundedRectangle(width, height, 0);
  }

  /** As {@link #rectangle}, with corners of this radius, or as round as they can be. */
  public static ShapeGraphic roundedRectangle(double width, double height, double radius) {
    Arguments.notNegative("rectangle's width", width);
    Arguments.notNegative("rectangle's height", height);
    Arguments.notNegative("corner's radius", radius);
    return new ShapeGraphic(new Rect(0, 0, width, height), true, radius, null, null, 0);
  }

  /**
   * A circle with the top left of its bounds at the origin, which an entity places by its anchor.
   */
  public static ShapeGraphic circle(double radius) {
    Arguments.notNegative("circle's radius", radius);
    return new ShapeGraphic(new Circle(new Vec(radius, radius), radius), true, 0, null, null, 0);
  }

  /** A polygon, convex or not, placed as by {@link #of}. */
  public static ShapeGraphic polygon(Vec... corners) {
    return of(Polygon.of(corners));
  }

  /** A white line one pixel wide, placed as by {@link #of}. */
  public static ShapeGraphic line(Vec from, Vec to) {
    return of(Polyline.of(from, to)).withStroke(Color.WHITE, 1);
  }

  /** The outline, in the graphic's own coordinates. */
  public Shape shape() {
    return shape;
  }

  /** This shape filled with a colour. */
  public ShapeGraphic withFill(Color color) {
    return filled(Objects.requireNonNull(color, "color"));
  }

  /** This shape filled with a gradient, given in the graphic's own coordinates. */
  public ShapeGraphic withFill(Gradient gradient) {
    return filled(Objects.requireNonNull(gradient, "gradient"));
  }

  /** This shape with a line along the middle of its edge. */
  public ShapeGraphic withStroke(Color color, double width) {
    return stroked(Objects.requireNonNull(color, "color"), width);
  }

  /** This shape with a line of changing colour along the middle of its edge. */
  public ShapeGraphic withStroke(Gradient gradient, double width) {
    return stroked(Objects.requireNonNull(gradient, "gradient"), width);
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public boolean isAnchored() {
    return anchored;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    Object inside = fill == null && stroke == null ? Color.WHITE : fill;
    if (inside instanceof Color color && cornerRadius == 0) {
      painter.fill(shape, color);
    } else if (inside != null) {
      ink(painter, inside).fill(shape, cornerRadius);
    }
    if (stroke != null) {
      ink(painter, stroke).stroke(shape, cornerRadius, strokeWidth);
    }
  }

  private static ShapeRenderer ink(Painter painter, Object paint) {
    return paint instanceof Color color ? painter.ink(color) : painter.ink((Gradient) paint);
  }

  private ShapeGraphic filled(Object paint) {
    return new ShapeGraphic(shape, anchored, cornerRadius, paint, stroke, strokeWidth);
  }

  private ShapeGraphic stroked(Object paint, double width) {
    Arguments.notNegative("line's width", width);
    return new ShapeGraphic(shape, anchored, cornerRadius, fill, paint, width);
  }
}
