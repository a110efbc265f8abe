package dev.inlay.physics;

import dev.inlay.physics.ShapeCast.Against;

/**
 * Parts active arcade bodies that have run into each other. Each gives way by half, or by as much
 * as a wall lets it. One that stands on another gives way alone, so that a stack does not sag.
 */
final class Crowd {
  private static final int MOST_PASSES = 4;

  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Footings footings;
  private final Touches touches;
  private final Slider slider;
  private final Gauge gauge;
  private final IntList involved = new IntList();
  private double nx;
  private double ny;

  Crowd(Space space, Slider slider) {
    this.slider = slider;
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    footings = space.footings;
    touches = space.touches;
    gauge = new Gauge(pieces);
  }

  void clear() {
    involved.clear();
  }

  /**
   * Notes whom a body has run into, of those that moved before it. Returns whether any other active
   * body is near at all.
   */
  boolean add(int rigid) {
    rigids.set(rigid, State.MOVED, true);
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = neighbour(piece, link);
        if (other != Rigid.GONE) {
          rigids.set(rigid, State.ACCOMPANIED, true);
          if (rigids.is(other, State.MOVED) && findNormal(piece, link)) {
            involve(other);
            involve(rigid);
          }
        }
      }
    }
    return rigids.is(rigid, State.ACCOMPANIED);
  }

  /** Parts them, and adds to the list any that were pushed although they had seemed alone. */
  void part(IntList accompanied) {
    // Footing first, or the side of the next crate in a row would stop a body that walks on them.
    for (int i = 0; i < involved.size(); i++) {
      partAndLookAgain(involved.get(i), true);
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int i = 0; i < involved.size(); i++) {
        if (rigids.is(involved.get(i), State.JOSTLED)) {
          rigids.set(involved.get(i), State.JOSTLED, false);
          partAndLookAgain(involved.get(i), false);
        }
      }
    }
    for (int i = 0; i < involved.size(); i++) {
      if (!rigids.is(involved.get(i), State.ACCOMPANIED)) {
        accompanied.add(involved.get(i));
      }
    }
  }

  /** The body at the other end of a link, if the two can push each other. */
  private int neighbour(int piece, int link) {
    int other = links.other(piece, link);
    int owner = pieces.owner(other);
    boolean pushes = links.isSolid(piece, link) && rigids.isMobile(owner) && !pieces.isTile(other);
    return pushes ? owner : Rigid.GONE;
  }

  /** The second look finds whom the push has run it into, so a whole row gives way in one pass. */
  private void partAndLookAgain(int rigid, boolean footingOnly) {
    double x = rigids.x[rigid];
    double y = rigids.y[rigid];
    part(rigid, footingOnly);
    if (rigids.x[rigid] != x || rigids.y[rigid] != y) {
      part(rigid, footingOnly);
    }
  }

  private void part(int rigid, boolean footingOnly) {
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = neighbour(piece, link);
        if (other != Rigid.GONE && findNormal(piece, link)) {
          involve(rigid);
          involve(other);
          boolean standing = rigids.isGround(rigid, nx, ny);
          boolean beneath = !standing && rigids.isGround(other, -nx, -ny);
          if ((standing || (!footingOnly && !beneath)) && touches.admit(piece, link, nx, ny)) {
            push(piece, link, standing);
          }
        }
      }
    }
  }

  /** Only bodies that have met another need another look, however many there are besides. */
  private void involve(int rigid) {
    if (!rigids.is(rigid, State.INVOLVED)) {
      // What it felt before it is pushed will no longer hold.
      if (!rigids.is(rigid, State.ACCOMPANIED)) {
        footings.clear(rigid);
      }
      involved.add(rigid);
    }
    rigids.set(rigid, State.INVOLVED | State.JOSTLED, true);
  }

  /** Goes by how the two came together, so that a fast one is sent back the way it came. */
  private boolean findNormal(int piece, int link) {
    int other = links.other(piece, link);
    int a = pieces.owner(piece);
    int b = pieces.owner(other);
    double backX = (rigids.x[b] - rigids.startX[b]) - (rigids.x[a] - rigids.startX[a]);
    double backY = (rigids.y[b] - rigids.startY[b]) - (rigids.y[a] - rigids.startY[a]);
    if (!links.blocks(piece, link)
        || !pieces.bounds.isWithin(
            piece, other, Math.abs(backX) + Math.abs(backY) - Sweep.TOLERANCE)) {
      return false;
    }
    if (gauge.hitOnItsWay(piece, other, backX, backY)) {
      Sweep sweep = gauge.sweep;
      boolean holds = gauge.keepNormalsThatHold(piece, other);
      boolean useOther = Math.abs(sweep.otherNy) > Math.abs(sweep.ny);
      nx = useOther ? sweep.otherNx : sweep.nx;
      ny = useOther ? sweep.otherNy : sweep.ny;
      return holds;
    }
    if (gauge.isEitherOneWay(piece, other) || !gauge.overlap(piece, other)) {
      return false;
    }
    nx = gauge.separation.nx;
    ny = gauge.separation.ny;
    return true;
  }

  private void push(int piece, int link, boolean standing) {
    int other = links.other(piece, link);
    int a = pieces.owner(piece);
    int b = pieces.owner(other);
    double depth = gauge.depthAlong(piece, other, nx, ny);
    slider.pushOut(a, nx, ny, standing ? depth : depth / 2, Against.IMMOVABLE);
    depth = gauge.depthAlong(piece, other, nx, ny);
    if (depth > Sweep.TOLERANCE / 2) {
      slider.pushOut(b, -nx, -ny, depth, Against.IMMOVABLE);
      depth = gauge.depthAlong(piece, other, nx, ny);
      slider.pushOut(a, nx, ny, Math.max(0, depth), Against.IMMOVABLE);
    }
    limitSpeeds(a, b, standing ? rigids.upX[a] : nx, standing ? rigids.upY[a] : ny);
    footings.add(a, other, nx, ny);
    footings.add(b, piece, -nx, -ny);
    touches.report(piece, link, nx, ny, Slider.IN_PASSING);
  }

  /** Neither may go on toward the other faster than that one is getting away. */
  private void limitSpeeds(int a, int b, double x, double y) {
    double speedOfA = rigids.vx[a] * x + rigids.vy[a] * y;
    double speedOfB = rigids.vx[b] * x + rigids.vy[b] * y;
    double changeOfA = Math.max(speedOfA, Math.min(0, speedOfB)) - speedOfA;
    double changeOfB = Math.min(speedOfB, Math.max(0, speedOfA)) - speedOfB;
    rigids.accelerate(a, changeOfA * x, changeOfA * y);
    rigids.accelerate(b, changeOfB * x, changeOfB * y);
  }
}
