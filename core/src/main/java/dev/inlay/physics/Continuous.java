package dev.inlay.physics;

import dev.inlay.physics.internal.Trigonometry;

/** Carries out a realistic body's solved move, stopping it short if that would enter a solid. */
final class Continuous {
  /** How deep a move may go unchecked, besides how deep the body already is. */
  private static final double ALLOWED_DEPTH = 0.5;

  private static final double CORE = 0.25;

  private final Space space;
  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Sweep sweep = new Sweep();
  private final Convex atImpact = new Convex();
  private final Box path = new Box();
  private final Convex core = new Convex();
  private double coreMoveX;
  private double coreMoveY;

  Continuous(Space space) {
    this.space = space;
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
  }

  void move(int rigid, double dt) {
    Rigid object = rigids.object(rigid).catchUp();
    double dx = rigids.moveX[rigid];
    double dy = rigids.moveY[rigid];
    double length = Math.abs(dx) + Math.abs(dy);
    double share = 1;
    if (length > RealisticSolver.MARGIN) {
      space.broadPhase.cover(rigid, dx, dy, 0);
      // It always gets a little way, so that a corner which makes no contact cannot hold it.
      share = Math.max(firstHit(object, dx, dy), RealisticSolver.TOUCHING / length);
      // The part of the step that it did not fly must not speed it up, or bounces would grow.
      if (share < 1 && !space.footings.isBlockedAnywhere(rigid)) {
        rigids.vx[rigid] -= rigids.ax[rigid] * (1 - share) * dt;
        rigids.vy[rigid] -= rigids.ay[rigid] * (1 - share) * dt;
      }
    }
    if (length + Math.abs(rigids.turn[rigid]) * object.massData.swing > RealisticSolver.MARGIN) {
      share = firstHitOfCores(object, share);
    }
    double centerX = object.centerX() + dx * share;
    double centerY = object.centerY() + dy * share;
    pieces.turnTo(rigid, rigids.angle[rigid] + rigids.turn[rigid] * share);
    pieces.moveTo(rigid, centerX - object.toCenterX(), centerY - object.toCenterY());
    space.broadPhase.cover(rigid, 0, 0, -BroadPhase.REACH);
  }

  /**
   * A contact is only a straight-line model, which a violent spin can cheat. As a last resort, the
   * middle of each piece is kept out of solids, from where contacts can always push the rest out.
   */
  private double firstHitOfCores(Rigid rigid, double share) {
    double first = 1;
    for (int piece = pieces.first(rigid.row); piece != Pieces.END; piece = pieces.next(piece)) {
      boolean prepared = false;
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (links.isObstacle(piece, link)
            && !pieces.isOneWay(other)
            && !pieces.isOneWay(piece)
            && !rigids.isMoving(pieces.owner(other))) {
          if (!prepared) {
            prepareCore(rigid, pieces.shape(piece), share);
            prepared = true;
          }
          if (pieces.bounds.isWithin(other, path, 0)
              && sweep.run(core, pieces.shape(other), coreMoveX, coreMoveY, CORE / 2)
                  == Sweep.Outcome.HIT) {
            first = Math.min(first, sweep.time);
          }
        }
      }
    }
    return first * share;
  }

  private void prepareCore(Rigid rigid, Piece piece, double share) {
    core.setMiddleOf(piece, CORE);
    double armX = core.x(0) - rigid.centerX();
    double armY = core.y(0) - rigid.centerY();
    double cos = Trigonometry.cos(rigids.turn[rigid.row] * share);
    double sin = Trigonometry.sin(rigids.turn[rigid.row] * share);
    coreMoveX = rigids.moveX[rigid.row] * share + armX * cos - armY * sin - armX;
    coreMoveY = rigids.moveY[rigid.row] * share + armX * sin + armY * cos - armY;
    path.setSwept(core, coreMoveX, coreMoveY, 0);
  }

  private double firstHit(Rigid rigid, double dx, double dy) {
    double first = 1;
    double allowed = ALLOWED_DEPTH + rigid.deepestOverlap;
    for (int piece = pieces.first(rigid.row); piece != Pieces.END; piece = pieces.next(piece)) {
      Piece shape = pieces.shape(piece);
      path.setSwept(shape, dx, dy, 0);
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (links.isObstacle(piece, link)
            && links.pair(piece, link).points == 0
            && pieces.bounds.isWithin(other, path, 0)
            && sweep.run(shape, pieces.shape(other), dx, dy, allowed) == Sweep.Outcome.HIT
            && sweep.time < first
            && sweep.keepNormalsThatHold(shape, pieces.shape(other))) {
          atImpact.setPlaced(shape, 1, 0, dx * sweep.time, dy * sweep.time);
          if (space.touches.admit(piece, link, atImpact, sweep.nx, sweep.ny)) {
            first = sweep.time;
          }
        }
      }
    }
    return first;
  }
}
