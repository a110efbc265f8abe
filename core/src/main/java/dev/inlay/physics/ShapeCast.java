package dev.inlay.physics;

import java.util.Arrays;

/** Sweeps an arcade body against its solid neighbours, and tells a true surface from a seam. */
final class ShapeCast {
  /** Which neighbours are in the way. */
  enum Against {
    /** All that the solver cannot move. */
    IMMOVABLE,
    /** The same, but for platforms in motion, which are the cause of such a move. */
    STILL,
    /** Other active bodies too. */
    ALL
  }

  private static final int STRIDE = 4;

  /** The fraction of the move at which the body was stopped, and the normal out of the surface. */
  double time;

  double nx;
  double ny;

  private final BroadPhase broadPhase;
  private final Touches touches;
  private final Sweep sweep = new Sweep();
  private final Separation separation = new Separation();
  private final Convex atImpact = new Convex();
  private final Box path = new Box();

  // The hits that tie for first: each one's pair, and its two possible normals.
  private Pair[] pairs = new Pair[8];
  private double[] normals = new double[8 * STRIDE];
  private int count;
  private double reachedX;
  private double reachedY;

  ShapeCast(BroadPhase broadPhase, Touches touches) {
    this.broadPhase = broadPhase;
    this.touches = touches;
  }

  /** Returns whether something stops the move. The body stays where it is. */
  boolean run(Rigid rigid, double dx, double dy, Against against) {
    broadPhase.cover(rigid, dx, dy, 0);
    do {
      collect(rigid, dx, dy, against);
      if (count == 0) {
        time = 1;
        return false;
      }
      reachedX = dx * time;
      reachedY = dy * time;
      chooseNormal(rigid);
    } while (!admitAll(rigid));
    return true;
  }

  /** Reports the latest hits as contacts. The body must be where they stopped it. */
  void report(Rigid rigid, double rank) {
    for (int i = 0; i < count; i++) {
      touches.report(pairs[i], own(rigid, i), normals[STRIDE * i], normals[STRIDE * i + 1], rank);
    }
  }

  /** Notes the latest hits in the body's footing. */
  void addToFooting(Rigid rigid) {
    for (int i = 0; i < count; i++) {
      Piece other = pairs[i].other(own(rigid, i));
      rigid.footing.add(rigid, other, normals[STRIDE * i], normals[STRIDE * i + 1]);
    }
  }

  private void collect(Rigid rigid, double dx, double dy, Against against) {
    count = 0;
    time = 1;
    double tie = Sweep.TOLERANCE / (Math.abs(dx) + Math.abs(dy));
    for (Piece piece : rigid.pieces) {
      path.setSwept(piece, dx, dy, 0);
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        if (path.isWithin(other, -Sweep.TOLERANCE)
            && isInTheWay(pair, other.rigid(), against)
            && hits(piece, other, dx, dy)
            && sweep.time <= time + tie) {
          count = sweep.time < time - tie ? 0 : count;
          time = Math.min(time, sweep.time);
          add(pair);
        }
      }
    }
  }

  private boolean isInTheWay(Pair pair, Rigid other, Against against) {
    return pair.solid
        && pair.ignoredInStep != touches.step
        && switch (against) {
          case IMMOVABLE -> !other.isMobile();
          case STILL -> !other.isMobile() && !other.isMoving();
          case ALL -> true;
        };
  }

  private boolean hits(Piece piece, Piece other, double dx, double dy) {
    Sweep.Outcome outcome = sweep.run(piece, other, dx, dy, Sweep.TOLERANCE);
    if (outcome == Sweep.Outcome.OVERLAPS_AT_START) {
      // A body that found no way out of a solid may leave it, but not go deeper.
      return piece.rigid().stuck
          && !piece.oneWay
          && !other.oneWay
          && separation.overlap(piece, other)
          && dx * separation.nx + dy * separation.ny < -Sweep.TOLERANCE
          && sweep.stopAtStart(separation.nx, separation.ny);
    }
    if (outcome == Sweep.Outcome.MISS || !sweep.keepNormalsThatHold(piece, other)) {
      return false;
    }
    // A round body on its way through one platform must not climb the corner of the next.
    boolean passing = other.oneWay && piece.rigid().withinOneWay && piece.radius > 0;
    return !passing || other.radius > 0 || other.hasFace(sweep.nx, sweep.ny);
  }

  private void add(Pair pair) {
    if (count == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * count);
      normals = Arrays.copyOf(normals, 2 * count * STRIDE);
    }
    pairs[count] = pair;
    int at = STRIDE * count++;
    normals[at] = sweep.nx;
    normals[at + 1] = sweep.ny;
    normals[at + 2] = sweep.otherNx;
    normals[at + 3] = sweep.otherNy;
  }

  /**
   * Landing exactly on a seam also meets the next tile's corner, which suggests a wall. A true
   * surface has all of the tied pieces behind it; among equals, the most level one wins.
   */
  private void chooseNormal(Rigid rigid) {
    double best = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < STRIDE * count; at += 2) {
      double x = normals[at];
      double y = normals[at + 1];
      double score = (x * rigid.upX + y * rigid.upY) / 4;
      for (int i = 0; count > 1 && i < count; i++) {
        score += isBehind(rigid, i, x, y) ? 1 : 0;
      }
      if (score > best) {
        best = score;
        nx = x;
        ny = y;
      }
    }
    for (int i = 0; i < count; i++) {
      if (count == 1 || isBehind(rigid, i, nx, ny)) {
        normals[STRIDE * i] = nx;
        normals[STRIDE * i + 1] = ny;
      }
    }
  }

  private boolean isBehind(Rigid rigid, int hit, double x, double y) {
    Piece piece = own(rigid, hit);
    double gap = piece.gapAlong(pairs[hit].other(piece), x, y) + reachedX * x + reachedY * y;
    return gap >= -2 * Sweep.TOLERANCE;
  }

  private boolean admitAll(Rigid rigid) {
    boolean admitted = true;
    for (int i = 0; i < count; i++) {
      Piece piece = own(rigid, i);
      if (rigid.listens || pairs[i].other(piece).rigid().listens) {
        atImpact.setPlaced(piece, 1, 0, reachedX, reachedY);
        int at = STRIDE * i;
        admitted &= touches.admit(pairs[i], piece, atImpact, normals[at], normals[at + 1]);
      }
    }
    return admitted;
  }

  private Piece own(Rigid rigid, int hit) {
    return pairs[hit].a.owner == rigid ? pairs[hit].a : pairs[hit].b;
  }
}
