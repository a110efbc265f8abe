package dev.inlay.physics;

import dev.inlay.physics.ShapeCast.Against;
import java.util.ArrayList;
import java.util.List;

/**
 * Parts active arcade bodies that have run into each other. Each gives way by half, or by as much
 * as a wall lets it. One that stands on another gives way alone, so that a stack does not sag.
 */
final class Crowd {
  private static final int MOST_PASSES = 4;

  private final Touches touches;
  private final Slider slider;
  private final Sweep sweep = new Sweep();
  private final Separation separation = new Separation();
  private final List<Rigid> involved = new ArrayList<>();
  private double nx;
  private double ny;

  Crowd(Touches touches, Slider slider) {
    this.touches = touches;
    this.slider = slider;
  }

  void clear() {
    involved.clear();
  }

  /**
   * Notes whom a body has run into, of those that moved before it. Returns whether any other active
   * body is near at all.
   */
  boolean add(Rigid rigid) {
    rigid.movedInStep = touches.step;
    rigid.accompanied = false;
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (pair.solid && !pair.withTile && other.rigid().isMobile()) {
          rigid.accompanied = true;
          if (other.rigid().movedInStep == touches.step && findNormal(pair, piece, other)) {
            involve(other.rigid());
            involve(rigid);
          }
        }
      }
    }
    return rigid.accompanied;
  }

  /** Parts them, and adds to the list any that were pushed although they had seemed alone. */
  void part(List<Rigid> accompanied) {
    // Footing first, or the side of the next crate in a row would stop a body that walks on them.
    for (int i = 0; i < involved.size(); i++) {
      partAndLookAgain(involved.get(i), true);
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int i = 0; i < involved.size(); i++) {
        if (involved.get(i).jostled) {
          involved.get(i).jostled = false;
          partAndLookAgain(involved.get(i), false);
        }
      }
    }
    for (int i = 0; i < involved.size(); i++) {
      if (!involved.get(i).accompanied) {
        accompanied.add(involved.get(i));
      }
    }
  }

  /** The second look finds whom the push has run it into, so a whole row gives way in one pass. */
  private void partAndLookAgain(Rigid rigid, boolean footingOnly) {
    double x = rigid.x;
    double y = rigid.y;
    part(rigid, footingOnly);
    if (rigid.x != x || rigid.y != y) {
      part(rigid, footingOnly);
    }
  }

  private void part(Rigid rigid, boolean footingOnly) {
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (!pair.withTile && other.rigid().isMobile() && findNormal(pair, piece, other)) {
          involve(rigid);
          involve(other.rigid());
          boolean standing = rigid.isGround(nx, ny);
          boolean beneath = !standing && other.rigid().isGround(-nx, -ny);
          if ((standing || (!footingOnly && !beneath)) && touches.admit(pair, piece, nx, ny)) {
            push(pair, piece, other, standing);
          }
        }
      }
    }
  }

  /** Only bodies that have met another need another look, however many there are besides. */
  private void involve(Rigid rigid) {
    rigid.jostled = true;
    if (rigid.involvedInStep != touches.step) {
      // What it felt before it is pushed will no longer hold.
      if (!rigid.accompanied) {
        rigid.footing.clear();
      }
      rigid.involvedInStep = touches.step;
      involved.add(rigid);
    }
  }

  /** Goes by how the two came together, so that a fast one is sent back the way it came. */
  private boolean findNormal(Pair pair, Piece piece, Piece other) {
    Rigid a = piece.rigid();
    Rigid b = other.rigid();
    double backX = (b.x - b.startX) - (a.x - a.startX);
    double backY = (b.y - b.startY) - (a.y - a.startY);
    if (!pair.solid
        || pair.ignoredInStep == touches.step
        || !piece.isWithin(other, Math.abs(backX) + Math.abs(backY) - Sweep.TOLERANCE)) {
      return false;
    }
    if (sweep.runFrom(piece, other, backX, backY) == Sweep.Outcome.HIT) {
      boolean holds = sweep.keepNormalsThatHold(piece, other);
      boolean useOther = Math.abs(sweep.otherNy) > Math.abs(sweep.ny);
      nx = useOther ? sweep.otherNx : sweep.nx;
      ny = useOther ? sweep.otherNy : sweep.ny;
      return holds;
    }
    if (piece.oneWay || other.oneWay || !separation.overlap(piece, other)) {
      return false;
    }
    nx = separation.nx;
    ny = separation.ny;
    return true;
  }

  private void push(Pair pair, Piece piece, Piece other, boolean standing) {
    Rigid a = piece.rigid();
    Rigid b = other.rigid();
    double depth = -piece.gapAlong(other, nx, ny);
    slider.pushOut(a, nx, ny, standing ? depth : depth / 2, Against.IMMOVABLE);
    depth = -piece.gapAlong(other, nx, ny);
    if (depth > Sweep.TOLERANCE / 2) {
      slider.pushOut(b, -nx, -ny, depth, Against.IMMOVABLE);
      depth = -piece.gapAlong(other, nx, ny);
      slider.pushOut(a, nx, ny, Math.max(0, depth), Against.IMMOVABLE);
    }
    limitSpeeds(a.body, b.body, standing ? a.upX : nx, standing ? a.upY : ny);
    a.footing.add(a, other, nx, ny);
    b.footing.add(b, piece, -nx, -ny);
    touches.report(pair, piece, nx, ny, Slider.IN_PASSING);
  }

  /** Neither may go on toward the other faster than that one is getting away. */
  private static void limitSpeeds(Body a, Body b, double x, double y) {
    double speedOfA = a.vx * x + a.vy * y;
    double speedOfB = b.vx * x + b.vy * y;
    double changeOfA = Math.max(speedOfA, Math.min(0, speedOfB)) - speedOfA;
    double changeOfB = Math.min(speedOfB, Math.max(0, speedOfA)) - speedOfB;
    a.vx += changeOfA * x;
    a.vy += changeOfA * y;
    b.vx += changeOfB * x;
    b.vy += changeOfB * y;
  }
}
