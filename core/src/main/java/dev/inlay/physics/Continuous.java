package dev.inlay.physics;

import dev.inlay.physics.internal.Trigonometry;

/** Carries out a realistic body's solved move, stopping it short if that would enter a solid. */
final class Continuous {
  /** How deep a move may go unchecked, besides how deep the body already is. */
  private static final double ALLOWED_DEPTH = 0.5;

  private static final double CORE = 0.25;

  private final BroadPhase broadPhase;
  private final Touches touches;
  private final Sweep sweep = new Sweep();
  private final Convex atImpact = new Convex();
  private final Box path = new Box();
  private final Convex core = new Convex();
  private double coreMoveX;
  private double coreMoveY;

  Continuous(BroadPhase broadPhase, Touches touches) {
    this.broadPhase = broadPhase;
    this.touches = touches;
  }

  void move(Rigid rigid, double dt) {
    double length = Math.abs(rigid.moveX) + Math.abs(rigid.moveY);
    double share = 1;
    if (length > RealisticSolver.MARGIN) {
      broadPhase.cover(rigid, rigid.moveX, rigid.moveY, 0);
      // It always gets a little way, so that a corner which makes no contact cannot hold it.
      share = Math.max(firstHit(rigid), RealisticSolver.TOUCHING / length);
      // The part of the step that it did not fly must not speed it up, or bounces would grow.
      if (share < 1 && rigid.footing.blocked == 0) {
        rigid.body.vx -= rigid.ax * (1 - share) * dt;
        rigid.body.vy -= rigid.ay * (1 - share) * dt;
      }
    }
    if (length + Math.abs(rigid.turn) * rigid.massData.swing > RealisticSolver.MARGIN) {
      share = firstHitOfCores(rigid, share);
    }
    double centerX = rigid.centerX() + rigid.moveX * share;
    double centerY = rigid.centerY() + rigid.moveY * share;
    rigid.turnTo(rigid.angle + rigid.turn * share);
    rigid.moveCenterTo(centerX, centerY);
    broadPhase.cover(rigid, 0, 0, -BroadPhase.REACH);
  }

  /**
   * A contact is only a straight-line model, which a violent spin can cheat. As a last resort, the
   * middle of each piece is kept out of solids, from where contacts can always push the rest out.
   */
  private double firstHitOfCores(Rigid rigid, double share) {
    double first = 1;
    for (Piece piece : rigid.pieces) {
      boolean prepared = false;
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (isObstacle(pair, other)
            && !other.oneWay
            && !piece.oneWay
            && !other.rigid().isMoving()) {
          if (!prepared) {
            prepareCore(rigid, piece, share);
            prepared = true;
          }
          if (path.meets(other)
              && sweep.run(core, other, coreMoveX, coreMoveY, CORE / 2) == Sweep.Outcome.HIT) {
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
    double cos = Trigonometry.cos(rigid.turn * share);
    double sin = Trigonometry.sin(rigid.turn * share);
    coreMoveX = rigid.moveX * share + armX * cos - armY * sin - armX;
    coreMoveY = rigid.moveY * share + armX * sin + armY * cos - armY;
    path.setSwept(core, coreMoveX, coreMoveY, 0);
  }

  private boolean isObstacle(Pair pair, Piece other) {
    return pair.solid && pair.ignoredInStep != touches.step && !other.rigid().isMobile();
  }

  private double firstHit(Rigid rigid) {
    double first = 1;
    double allowed = ALLOWED_DEPTH + rigid.deepestOverlap;
    for (Piece piece : rigid.pieces) {
      path.setSwept(piece, rigid.moveX, rigid.moveY, 0);
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (pair.points == 0
            && isObstacle(pair, other)
            && path.meets(other)
            && sweep.run(piece, other, rigid.moveX, rigid.moveY, allowed) == Sweep.Outcome.HIT
            && sweep.time < first
            && sweep.keepNormalsThatHold(piece, other)) {
          atImpact.setPlaced(piece, 1, 0, rigid.moveX * sweep.time, rigid.moveY * sweep.time);
          first = touches.admit(pair, piece, atImpact, sweep.nx, sweep.ny) ? sweep.time : first;
        }
      }
    }
    return first;
  }
}
