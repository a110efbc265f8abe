package dev.inlay.physics.internal.shape;

import dev.inlay.physics.Collider;
import java.util.List;

/** A collider as a flat list of convex hulls. It is immutable, and shared by all who use it. */
public final class ColliderGeometry {
  /** The geometry of a collider with no shape. */
  public static final ColliderGeometry NONE = new ColliderGeometry(List.of());

  /**
   * One convex hull of a collider.
   *
   * @param ofSurface whether the hull is one of several that were cut from one outline
   * @param collider the collider that events name for this hull
   * @param number the same for all hulls that share their contacts
   */
  public record Part(
      Hull hull,
      boolean sensor,
      boolean oneWay,
      boolean ofSurface,
      Collider collider,
      int number) {}

  private final List<Part> parts;
  private final MassData massData = new MassData();

  public ColliderGeometry(List<Part> parts) {
    this.parts = List.copyOf(parts);
    massData.measure(this, 1, 1);
  }

  /** How a unit of mass lies at a scale of 1. The result is shared, and must not be changed. */
  public MassData massData() {
    return massData;
  }

  /**
   * How a unit of mass lies at a scale. Unless that is 1, the result is put into {@code scratch}.
   */
  public MassData massData(double scaleX, double scaleY, MassData scratch) {
    if (scaleX == 1 && scaleY == 1) {
      return massData;
    }
    scratch.measure(this, scaleX, scaleY);
    return scratch;
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public int size() {
    return parts.size();
  }

  public Part part(int index) {
    return parts.get(index);
  }
}
