package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.UprightBox;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Measures one fixture against another by their rows. The results are in its two instruments. */
public final class NarrowPhase {
  public final Sweep sweep = new Sweep();
  public final Separation separation = new Separation();

  private final FixtureTable fixtures;
  private final UprightBox firstStandIn = new UprightBox();
  private final UprightBox secondStandIn = new UprightBox();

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
        || sweep.keepNormalsThatHold(fixtures.shape(fixture), fixtures.shape(other));
  }

  public boolean isEitherOneWay(int fixture, int other) {
    return fixtures.isOneWay(fixture) || fixtures.isOneWay(other);
  }

  /** As {@link Separation#overlap}. */
  public boolean overlap(int fixture, int other) {
    return fixtures.bounds.isWithin(fixture, other, -Tolerances.ROUNDING)
        && separation.measure(first(fixture), second(other), -Tolerances.ROUNDING);
  }

  /** How far the two overlap along a unit normal that points from the other to the fixture. */
  public double depthAlong(int fixture, int other, double nx, double ny) {
    return -first(fixture).gapAlong(second(other), nx, ny);
  }
}
