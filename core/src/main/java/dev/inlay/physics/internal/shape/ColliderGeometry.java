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

  public ColliderGeometry(List<Part> parts) {
    this.parts = List.copyOf(parts);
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
