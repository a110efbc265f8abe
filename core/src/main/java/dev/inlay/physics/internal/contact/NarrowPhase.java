package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.StandInShape;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Tests one fixture against another by their rows. The results are left in the two fields. */
public final class NarrowPhase {
  public final Sweep sweep = new Sweep();
  public final Separation separation = new Separation();

  private final FixtureTable fixtures;
  private final ConvexShape moved = new ConvexShape();
  private final StandInShape firstStandIn = new StandInShape();
  private final StandInShape secondStandIn = new StandInShape();

  public NarrowPhase(FixtureTable fixtures) {
    this.fixtures = fixtures;
  }

  /** A fixture's geometry, until the next measurement. */
  public ConvexShape first(int fixture) {
    return fixtures.outline(fixture, firstStandIn);
  }

  /** As {@link #first}, for the other fixture. */
  public ConvexShape second(int fixture) {
    return fixtures.outline(fixture, secondStandIn);
  }

  public Sweep.Outcome sweep(int fixture, int other, double dx, double dy) {
    return sweep.run(first(fixture), second(other), dx, dy, Tolerances.ROUNDING);
  }

  /** Whether the fixture hit the other on its way here from an offset. */
  public boolean hitOnItsWay(int fixture, int other, double backX, double backY) {
    return sweep.runFrom(first(fixture), second(other), backX, backY) == Sweep.Outcome.HIT;
  }

  /** As {@link Sweep#keepNormalsThatHold}. */
  public boolean keepNormalsThatHold(int fixture, int other) {
    return !isEitherOneWay(fixture, other)
        || (sweep.keepNormalsThatHold(fixtures.shape(fixture), fixtures.shape(other))
            && !OneWayPassage.isUnderway(fixtures, fixture, other));
  }

  public boolean isEitherOneWay(int fixture, int other) {
    return fixtures.isOneWay(fixture) || fixtures.isOneWay(other);
  }

  /** As {@link Separation#overlap}. */
  public boolean overlap(int fixture, int other) {
    return fixtures.bounds.isWithin(fixture, other, -Tolerances.ROUNDING)
        && separation.measureDistance(first(fixture), second(other), -Tolerances.ROUNDING);
  }

  /**
   * Whether the two fixtures overlap, or face each other across at most {@code reach} pixels.
   * Corners that are merely side by side, as at a seam in the floor, do not touch. A negative reach
   * asks for an overlap alone. The normal is left in {@link #separation}.
   *
   * @param offsetX how far to pretend that the first fixture has been moved along x
   * @param offsetY the same along y
   */
  public boolean touch(int fixture, int other, double offsetX, double offsetY, double reach) {
    moved.setPlaced(first(fixture), 1, 0, offsetX, offsetY);
    ConvexShape shape = second(other);
    if (!moved.isWithin(shape, reach) || !separation.measureDistance(moved, shape, reach)) {
      return false;
    }
    if (reach < 0) {
      return true;
    }
    double nx = separation.nx;
    double ny = separation.ny;
    if (isEitherOneWay(fixture, other)
        && !(separation.distance >= -2 * reach
            && fixtures.shape(other).holdsAlong(nx, ny)
            && fixtures.shape(fixture).holdsAlong(-nx, -ny)
            && !OneWayPassage.isUnderway(fixtures, fixture, other))) {
      return false;
    }
    return sweep.run(moved, shape, -2 * reach * nx, -2 * reach * ny, Tolerances.ROUNDING)
        != Sweep.Outcome.MISS;
  }

  /** How far the two overlap along a unit normal that points from the other to the fixture. */
  public double depthAlong(int fixture, int other, double nx, double ny) {
    return -first(fixture).gapAlong(second(other), nx, ny);
  }
}
