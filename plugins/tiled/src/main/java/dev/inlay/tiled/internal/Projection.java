package dev.inlay.tiled.internal;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Capsule;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the coordinates in which Tiled stores objects to pixels on screen. */
record Projection(Grid.Orientation orientation, Affine transform) {
  static final Projection PLAIN = new Projection(Grid.Orientation.ORTHOGONAL, Affine.IDENTITY);

  private static final int CURVE_POINTS = 32;

  /** Both stored coordinates count a cell's height for each cell. */
  static Projection isometric(int width, int height, int rows) {
    double across = width / (2.0 * height);
    return new Projection(
        Grid.Orientation.ISOMETRIC,
        new Affine(across, 0.5, -across, 0.5, Math.floor((double) rows * width / 2), 0));
  }

  static Projection oblique(int width, int height, Vec skew) {
    return new Projection(
        Grid.Orientation.OBLIQUE, new Affine(1, skew.y() / width, skew.x() / height, 1, 0, 0));
  }

  Projection movedBy(Vec offset) {
    return new Projection(orientation, transform.then(Affine.translation(offset.x(), offset.y())));
  }

  /** A shape that is measured from its object's position, as it looks on screen. */
  Shape apply(Shape shape) {
    if (transform.b() == 0 && transform.c() == 0) {
      return shape;
    } else if (shape instanceof Polyline line) {
      return new Polyline(slanted(line.points()));
    } else if (shape instanceof Polygon polygon) {
      return new Polygon(slanted(polygon.points()));
    }
    Rect box = shape.bounds();
    if (box.size().equals(Vec.ZERO)) {
      return shape;
    } else if (shape instanceof Ellipse) {
      return new Polygon(slanted(rounded(box, box.size().times(0.5))));
    } else if (shape instanceof Capsule capsule) {
      return new Polygon(slanted(rounded(box, Vec.ONE.times(capsule.radius()))));
    }
    return new Polygon(slanted(box.corners()));
  }

  private List<Vec> slanted(List<Vec> points) {
    Affine linear = new Affine(transform.a(), transform.b(), transform.c(), transform.d(), 0, 0);
    return points.stream().map(linear::apply).toList();
  }

  /** The outline of a box whose corners are quarters of an ellipse. */
  private static List<Vec> rounded(Rect box, Vec radii) {
    Vec straight = box.size().times(0.5).minus(radii);
    return IntStream.range(0, CURVE_POINTS)
        .mapToObj(i -> Vec.ofAngle((i + 0.5) * 2 * Math.PI / CURVE_POINTS))
        .map(
            way ->
                box.center()
                    .plus(way.times(radii))
                    .plus(Math.signum(way.x()) * straight.x(), Math.signum(way.y()) * straight.y()))
        .toList();
  }
}
