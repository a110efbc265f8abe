package dev.inlay.physics.internal;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Shape;
import dev.inlay.physics.internal.shape.Hull;
import dev.inlay.physics.internal.shape.Hulls;
import java.util.ArrayList;
import java.util.List;

/** What one tile collides as, in one orientation. It is made once and shared between cells. */
public final class CellShapes {
  public static final CellShapes NONE = new CellShapes(List.of(), List.of());

  private final List<Hull> solid;
  private final List<Hull> oneWay;

  private CellShapes(List<Hull> solid, List<Hull> oneWay) {
    this.solid = List.copyOf(solid);
    this.oneWay = List.copyOf(oneWay);
  }

  /**
   * These shapes and one more, which {@code placement} may flip, turn and stretch. A one-way shape
   * holds only what comes from above, however it is turned.
   *
   * @throws IllegalArgumentException if the shape is degenerate or its outline crosses itself
   */
  public CellShapes with(Shape shape, Affine placement, boolean isOneWay) {
    List<Hull> more = new ArrayList<>(isOneWay ? oneWay : solid);
    more.addAll(Hulls.of(shape, placement));
    return isOneWay ? new CellShapes(solid, more) : new CellShapes(more, oneWay);
  }

  /** How many convex parts there are. */
  public int size() {
    return solid.size() + oneWay.size();
  }

  /** One of the convex parts. */
  public Hull hull(int index) {
    return isOneWay(index) ? oneWay.get(index - solid.size()) : solid.get(index);
  }

  /** Whether that part holds only what comes from above. */
  public boolean isOneWay(int index) {
    return index >= solid.size();
  }
}
