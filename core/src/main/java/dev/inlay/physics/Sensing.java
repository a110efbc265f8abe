package dev.inlay.physics;

/** Finds the overlaps that push nothing: those of passive bodies and of sensors. */
final class Sensing {
  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Touches touches;
  private final Gauge gauge;
  private final Convex atImpact = new Convex();

  Sensing(Space space) {
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    touches = space.touches;
    gauge = new Gauge(pieces);
  }

  /** Reports what a listener overlaps at the end of the step, or has crossed during it. */
  void sense(int rigid) {
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        if (links.isSolid(piece, link)) {
          continue;
        }
        int other = links.other(piece, link);
        // Of two listeners, the first speaks for both.
        if (links.isFirst(piece, link)) {
          sense(piece, link);
        } else if (!rigids.is(pieces.owner(other), State.LISTENS)) {
          sense(other, links.mirror(piece, link));
        }
      }
    }
  }

  private void sense(int piece, int link) {
    int other = links.other(piece, link);
    int a = pieces.owner(piece);
    int b = pieces.owner(other);
    double backX = rigids.moveX[b] - rigids.moveX[a];
    double backY = rigids.moveY[b] - rigids.moveY[a];
    if ((rigids.is(a, State.PAUSED) && rigids.is(b, State.PAUSED))
        || !pieces.bounds.isWithin(piece, other, Math.abs(backX) + Math.abs(backY))) {
      return;
    }
    Sweep sweep = gauge.sweep;
    Separation separation = gauge.separation;
    if ((backX != 0 || backY != 0) && gauge.hitOnItsWay(piece, other, backX, backY)) {
      double rest = 1 - sweep.time;
      atImpact.setPlaced(gauge.first(piece), 1, 0, backX * rest, backY * rest);
      offer(piece, link, atImpact, sweep.nx, sweep.ny, sweep.time);
    } else if (gauge.overlap(piece, other)) {
      offer(piece, link, gauge.first(piece), separation.nx, separation.ny, separation.distance);
    }
  }

  private void offer(int piece, int link, Convex place, double nx, double ny, double rank) {
    if (touches.admit(piece, link, place, nx, ny)) {
      touches.report(piece, link, place, nx, ny, rank);
    }
  }
}
