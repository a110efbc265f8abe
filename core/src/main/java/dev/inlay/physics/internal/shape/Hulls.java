package dev.inlay.physics.internal.shape;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Capsule;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;

/** Turns an editor's shape into convex hulls. */
public final class Hulls {
  private static final int CURVE_CORNERS = 16;

  private Hulls() {}

  /**
   * The hulls that make up the shape once it is placed.
   *
   * @throws IllegalArgumentException if it is degenerate, not finite, or crosses itself
   */
  public static List<Hull> of(Shape shape, Affine placement) {
    if (shape instanceof Polygon polygon) {
      return polygon(placed("polygon", polygon.points(), placement));
    } else if (shape instanceof Polyline line) {
      return chain(placed("chain", line.points(), placement));
    } else if (shape instanceof Rect box) {
      requireSize("box", box);
      return polygon(placed("box", box.corners(), placement));
    } else if (shape instanceof Circle circle) {
      if (!(circle.radius() > 0 && Double.isFinite(circle.radius()))) {
        throw Arguments.refused(
            "The radius of a circle collider must be positive and finite, but is %s."
                .formatted(circle.radius()));
      }
      return rounded("circle", List.of(circle.center()), circle.radius(), placement);
    } else if (shape instanceof Capsule capsule) {
      return capsule(capsule, placement);
    } else if (shape instanceof Ellipse ellipse) {
      Rect box = ellipse.bounds();
      requireSize("ellipse", box);
      Affine stretch =
          Affine.scaling(box.width() / 2, box.height() / 2)
              .then(Affine.translation(box.center().x(), box.center().y()));
      return rounded("ellipse", List.of(Vec.ZERO), 1, stretch.then(placement));
    }
    throw Arguments.refused(
        "A point has no extent, so it cannot be a collider. Use a small circle.");
  }

  private static List<Hull> capsule(Capsule capsule, Affine placement) {
    Rect box = capsule.bounds();
    requireSize("capsule", box);
    Vec half = box.size().times(0.5).plus(-capsule.radius(), -capsule.radius());
    List<Vec> core =
        half.length() < Decomposition.TOLERANCE
            ? List.of(box.center())
            : List.of(box.center().minus(half), box.center().plus(half));
    return rounded("capsule", core, capsule.radius(), placement);
  }

  /** Stays round where the placement keeps circles round, and becomes a polygon elsewhere. */
  private static List<Hull> rounded(String name, List<Vec> core, double radius, Affine placement) {
    Vec across = new Vec(placement.a(), placement.b());
    Vec down = new Vec(placement.c(), placement.d());
    double scale = across.length();
    if (scale > 0
        && Math.abs(down.length() - scale) < 1e-9 * scale
        && Math.abs(across.dot(down)) < 1e-9 * scale * scale) {
      return List.of(new Hull(placed(name, core, placement), radius * scale));
    }
    Vec first = core.get(0);
    Vec last = core.get(core.size() - 1);
    double start = last.minus(first).angle() - Math.PI / 2;
    List<Vec> outline = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      for (int i = 0; i <= CURVE_CORNERS / 2; i++) {
        double angle = start + Math.PI * (end + 2.0 * i / CURVE_CORNERS);
        outline.add((end == 0 ? last : first).plus(Vec.ofAngle(angle).times(radius)));
      }
    }
    return polygon(placed(name, outline, placement));
  }

  private static List<Hull> polygon(List<Vec> points) {
    return Decomposition.of(points).stream().map(part -> new Hull(part, 0)).toList();
  }

  private static List<Hull> chain(List<Vec> points) {
    List<Hull> pairs = new ArrayList<>();
    Vec from = points.get(0);
    for (Vec to : points) {
      if (from.distanceTo(to) > Decomposition.TOLERANCE) {
        pairs.add(new Hull(List.of(from, to), 0));
        from = to;
      }
    }
    if (pairs.isEmpty()) {
      throw Arguments.refused(
          "An edge or chain collider needs two different points, but has only " + from + ".");
    }
    return pairs;
  }

  private static List<Vec> placed(String name, List<Vec> points, Affine placement) {
    List<Vec> placed = points.stream().map(placement::apply).toList();
    for (int i = 0; i < placed.size(); i++) {
      if (!placed.get(i).isFinite()) {
        throw Arguments.refused(
            "Point %s of the %s collider must be finite, but is %s."
                .formatted(i, name, points.get(i).isFinite() ? placed.get(i) : points.get(i)));
      }
    }
    return placed;
  }

  private static void requireSize(String name, Rect box) {
    if (!(box.width() > 0 && box.height() > 0 && box.size().isFinite())) {
      throw Arguments.refused(
          "The width and height of the %s collider must be positive and finite, but are %s and %s."
              .formatted(name, box.width(), box.height()));
    }
  }
}
