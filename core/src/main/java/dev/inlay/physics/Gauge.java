package dev.inlay.physics;

/** Measures one piece against another by their rows. The results are in its two instruments. */
final class Gauge {
  final Sweep sweep = new Sweep();
  final Separation separation = new Separation();

  private final Pieces pieces;
  private final UprightBox firstStandIn = new UprightBox();
  private final UprightBox secondStandIn = new UprightBox();

  Gauge(Pieces pieces) {
    this.pieces = pieces;
  }

  /** A piece's geometry, until the next measurement. */
  Convex first(int piece) {
    return pieces.outline(piece, firstStandIn);
  }

  /** As {@link #first}, for the other piece. */
  Convex second(int piece) {
    return pieces.outline(piece, secondStandIn);
  }

  Sweep.Outcome sweep(int piece, int other, double dx, double dy) {
    return sweep.run(first(piece), second(other), dx, dy, Sweep.TOLERANCE);
  }

  /** Whether the piece hit the other on its way here from an offset. */
  boolean hitOnItsWay(int piece, int other, double backX, double backY) {
    return sweep.runFrom(first(piece), second(other), backX, backY) == Sweep.Outcome.HIT;
  }

  /** As {@link Sweep#keepNormalsThatHold}. */
  boolean keepNormalsThatHold(int piece, int other) {
    return !isEitherOneWay(piece, other)
        || sweep.keepNormalsThatHold(pieces.shape(piece), pieces.shape(other));
  }

  boolean isEitherOneWay(int piece, int other) {
    return pieces.isOneWay(piece) || pieces.isOneWay(other);
  }

  /** As {@link Separation#overlap}. */
  boolean overlap(int piece, int other) {
    return pieces.bounds.isWithin(piece, other, -Sweep.TOLERANCE)
        && separation.measure(first(piece), second(other), -Sweep.TOLERANCE);
  }

  /** How far the two overlap along a unit normal that points from the other to the piece. */
  double depthAlong(int piece, int other, double nx, double ny) {
    return -first(piece).gapAlong(second(other), nx, ny);
  }
}
