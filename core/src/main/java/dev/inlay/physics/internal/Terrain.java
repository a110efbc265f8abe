package dev.inlay.physics.internal;

import dev.inlay.ecs.Component;
import dev.inlay.geom.Rect;

/**
 * Shapes that are looked up by cell. An entity that carries this and a fixed body collides as those
 * shapes, which are in the entity's own coordinates. Physics finds the seams between them itself.
 */
public interface Terrain extends Component {
  /** Receives cells. */
  @FunctionalInterface
  interface Visitor {
    /** One cell, whose shapes have their origin at (x, y). Several may share an origin. */
    void cell(double x, double y, CellShapes shapes);
  }

  /**
   * Offers at least each cell whose shapes reach into the area, in a fixed order, without garbage.
   */
  void visit(double left, double top, double right, double bottom, Visitor visitor);

  /** A number that changes whenever any cell's shapes do. It is read in each step. */
  int revision();

  /** An area that holds every shape. It may be generous. */
  Rect bounds();
}
