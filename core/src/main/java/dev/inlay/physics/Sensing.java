package dev.inlay.physics;

/** Finds the overlaps that push nothing: those of passive bodies and of sensors. */
final class Sensing {
  private final Touches touches;
  private final Sweep sweep = new Sweep();
  private final Separation separation = new Separation();
  private final Convex atImpact = new Convex();

  Sensing(Touches touches) {
    this.touches = touches;
  }

  /** Reports what a listener overlaps at the end of the step, or has crossed during it. */
  void sense(Rigid rigid) {
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        // Of two listeners, the first of the pair speaks for both.
        if (!pair.solid && (pair.a == piece || !pair.a.rigid().listens)) {
          sense(pair);
        }
      }
    }
  }

  private void sense(Pair pair) {
    Piece a = pair.a;
    Rigid one = a.rigid();
    Rigid other = pair.b.rigid();
    if (one.paused && other.paused) {
      return;
    }
    double backX = other.moveX - one.moveX;
    double backY = other.moveY - one.moveY;
    if (!a.isWithin(pair.b, Math.abs(backX) + Math.abs(backY))) {
      return;
    }
    boolean moving = backX != 0 || backY != 0;
    if (moving && sweep.runFrom(a, pair.b, backX, backY) == Sweep.Outcome.HIT) {
      atImpact.setPlaced(a, 1, 0, backX * (1 - sweep.time), backY * (1 - sweep.time));
      offer(pair, atImpact, sweep.nx, sweep.ny, sweep.time);
    } else if (separation.overlap(a, pair.b)) {
      offer(pair, a, separation.nx, separation.ny, separation.distance);
    }
  }

  private void offer(Pair pair, Convex place, double nx, double ny, double rank) {
    if (touches.admit(pair, pair.a, place, nx, ny)) {
      touches.report(pair, pair.a, place, nx, ny, rank);
    }
  }
}
