package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Capsule;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Hull;
import dev.inlay.physics.internal.shape.Hulls;
import dev.inlay.physics.internal.shape.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The shape that a body collides as, in its entity's own coordinates. It is immutable, so bodies
 * can share one, and a body changes size by being given another. Factories throw {@link
 * IllegalArgumentException} for a shape that is degenerate or not finite.
 */
public final class Collider {
  /** No shape at all, which is what a new body has. */
  public static final Collider NONE = new Collider(List.of(), false);

  /** One shape as it was given, with the convex hulls that it was cut into. */
  private record Outline(
      Shape shape, Affine placement, boolean sensor, boolean oneWay, List<Hull> hulls) {
    Outline moved(Affine move) {
      Affine moved = placement.then(move);
      return new Outline(shape, moved, sensor, oneWay, Hulls.of(shape, moved));
    }
  }

  /** The shapes of a simple collider: none or one. */
  private final List<Outline> outlines;

  private final List<Collider> parts;
  private final boolean separateParts;

  /** The convex hulls of all the parts, for the solvers. */
  final ColliderGeometry geometry;

  private Collider(List<Collider> parts, boolean separateParts) {
    this.outlines = List.of();
    this.parts = List.copyOf(parts);
    this.separateParts = separateParts;
    this.geometry = flatten();
  }

  private Collider(Outline outline) {
    this.outlines = List.of(outline);
    this.parts = List.of();
    this.separateParts = false;
    this.geometry = flatten();
  }

  /** A rectangle centred on the entity. */
  public static Collider box(double width, double height) {
    return of(Rect.centered(Vec.ZERO, width, height));
  }

  /** A circle centred on the entity. Under an uneven scale it takes the smaller factor. */
  public static Collider circle(double radius) {
    return of(new Circle(Vec.ZERO, radius));
  }

  /** A rectangle centred on the entity, with its two shorter sides rounded to half circles. */
  public static Collider capsule(double width, double height) {
    return of(new Capsule(Rect.centered(Vec.ZERO, width, height)));
  }

  /** A filled outline, convex or concave, in either winding. It must not cross itself. */
  public static Collider polygon(Vec... points) {
    return of(Polygon.of(points));
  }

  /** A line that is solid from both sides. */
  public static Collider edge(Vec from, Vec to) {
    return chain(from, to);
  }

  /** Edges from each point to the next. Repeat the first point to close a loop. */
  public static Collider chain(Vec... points) {
    return of(Polyline.of(points));
  }

  /** Any shape but a point, such as a level object's. An ellipse becomes a 16-sided polygon. */
  public static Collider of(Shape shape) {
    Affine inPlace = Affine.IDENTITY;
    return new Collider(new Outline(shape, inPlace, false, false, Hulls.of(shape, inPlace)));
  }

  /** Several colliders as one. Touching any number of its solid parts counts as one contact. */
  public static Collider composite(Collider... parts) {
    return composite(List.of(parts));
  }

  /** Several colliders as one. Touching any number of its solid parts counts as one contact. */
  public static Collider composite(List<Collider> parts) {
    return new Collider(parts, false);
  }

  /** This composite, with a contact of its own for each part, which events then name. */
  public Collider withSeparateParts() {
    return parts.isEmpty() ? this : new Collider(parts, true);
  }

  /** This, moved. */
  public Collider translated(Vec offset) {
    Vectors.finite("offset", "a collider", offset);
    return map(outline -> outline.moved(Affine.translation(offset.x(), offset.y())));
  }

  /**
   * This, mirrored, stretched, turned and moved by a transform.
   *
   * @throws IllegalArgumentException if that leaves it degenerate or not finite
   */
  public Collider transformed(Affine transform) {
    return map(outline -> outline.moved(transform));
  }

  /** This, turned clockwise about the entity's origin. */
  public Collider rotated(double radians) {
    Arguments.finite("rotation", "a collider", radians);
    return map(outline -> outline.moved(Affine.rotation(radians)));
  }

  /**
   * This as a sensor, which reports overlaps but pushes nothing, weighs nothing and stops no ray.
   * Within a composite, a sensor has contacts of its own.
   */
  public Collider asSensor() {
    return map(old -> new Outline(old.shape, old.placement, true, old.oneWay, old.hulls));
  }

  /** This as a platform that holds only what lands on its top, which turns with the entity. */
  public Collider asOneWay() {
    return map(old -> new Outline(old.shape, old.placement, old.sensor, true, old.hulls));
  }

  /** Whether this has a shape, and all of it is a sensor. */
  public boolean isSensor() {
    List<Outline> all = allOutlines();
    return !all.isEmpty() && all.stream().allMatch(Outline::sensor);
  }

  /** Whether this has no shape. */
  public boolean isEmpty() {
    return geometry.isEmpty();
  }

  /** The smallest upright rectangle that holds this; for no shape, a point at the origin. */
  public Rect bounds() {
    List<Vec> extremes = new ArrayList<>();
    for (Outline outline : allOutlines()) {
      for (Hull hull : outline.hulls) {
        for (int i = 0; i < hull.count(); i++) {
          extremes.add(new Vec(hull.x(i) - hull.radius(), hull.y(i) - hull.radius()));
          extremes.add(new Vec(hull.x(i) + hull.radius(), hull.y(i) + hull.radius()));
        }
      }
    }
    return Rect.around(extremes.isEmpty() ? List.of(Vec.ZERO) : extremes);
  }

  @Override
  public String toString() {
    return "Collider" + allOutlines().stream().map(Outline::shape).toList();
  }

  private ColliderGeometry flatten() {
    List<ColliderGeometry.Part> flat = new ArrayList<>(1);
    flattenInto(flat, this, 0, 0);
    return new ColliderGeometry(flat);
  }

  /**
   * Adds this collider's hulls as members of the given part, unless they start a part of their own.
   * Returns the highest part number in use.
   */
  private int flattenInto(
      List<ColliderGeometry.Part> flat, Collider part, int partNumber, int highestNumber) {
    int highest = highestNumber;
    for (Collider child : parts) {
      if (separateParts || (child.isSensor() && !isSensor())) {
        highest = child.flattenInto(flat, child, highest + 1, highest + 1);
      } else {
        highest = child.flattenInto(flat, part, partNumber, highest);
      }
    }
    for (Outline outline : outlines) {
      boolean ofSurface = outline.hulls.size() > 1;
      for (Hull hull : outline.hulls) {
        flat.add(
            new ColliderGeometry.Part(
                hull, outline.sensor, outline.oneWay, ofSurface, part, partNumber));
      }
    }
    return highest;
  }

  private List<Outline> allOutlines() {
    List<Outline> all = new ArrayList<>(outlines);
    parts.forEach(part -> all.addAll(part.allOutlines()));
    return all;
  }

  private Collider map(UnaryOperator<Outline> change) {
    return outlines.isEmpty()
        ? new Collider(parts.stream().map(part -> part.map(change)).toList(), separateParts)
        : new Collider(change.apply(outlines.get(0)));
  }
}
