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

  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Footings footings;
  private final BroadPhase broadPhase;
  private final Touches touches;
  private final Gauge gauge;
  private final Sweep sweep;
  private final Convex atImpact = new Convex();
  private final Box path = new Box();

  // The hits that tie for first: each one's piece and link, and its two possible normals.
  private int[] hitPieces = new int[8];
  private int[] hitLinks = new int[8];
  private double[] normals = new double[8 * STRIDE];
  private int count;
  private double reachedX;
  private double reachedY;

  ShapeCast(Space space) {
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    footings = space.footings;
    broadPhase = space.broadPhase;
    touches = space.touches;
    gauge = new Gauge(pieces);
    sweep = gauge.sweep;
  }

  /** Returns whether something stops the move. The body stays where it is. */
  boolean run(int rigid, double dx, double dy, Against against) {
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
    } while (!admitAll());
    return true;
  }

  /** Reports the latest hits as contacts. The body must be where they stopped it. */
  void report(double rank) {
    for (int i = 0; i < count; i++) {
      touches.report(hitPieces[i], hitLinks[i], normals[STRIDE * i], normals[STRIDE * i + 1], rank);
    }
  }

  /** Notes the latest hits in the body's footing. */
  void addToFooting(int rigid) {
    for (int i = 0; i < count; i++) {
      footings.add(rigid, obstacle(i), normals[STRIDE * i], normals[STRIDE * i + 1]);
    }
  }

  private void collect(int rigid, double dx, double dy, Against against) {
    count = 0;
    time = 1;
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      if (against != Against.ALL && !links.mayReachImmovable(piece)) {
        continue;
      }
      pieces.bounds.readSwept(piece, dx, dy, 0, path);
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        if (links.blocks(piece, link)
            && isInTheWay(pieces.owner(other), against)
            && pieces.bounds.isWithin(other, path, -Sweep.TOLERANCE)
            && hits(piece, other, dx, dy)) {
          keepIfFirst(piece, link, Sweep.TOLERANCE / (Math.abs(dx) + Math.abs(dy)));
        }
      }
    }
  }

  private boolean isInTheWay(int other, Against against) {
    return against == Against.ALL
        || (!rigids.isMobile(other) && (against == Against.IMMOVABLE || !rigids.isMoving(other)));
  }

  private boolean hits(int piece, int other, double dx, double dy) {
    Sweep.Outcome outcome = gauge.sweep(piece, other, dx, dy);
    if (outcome == Sweep.Outcome.OVERLAPS_AT_START) {
      Separation separation = gauge.separation;
      // A body that found no way out of a solid may leave it, but not go deeper.
      return rigids.is(pieces.owner(piece), State.STUCK)
          && !gauge.isEitherOneWay(piece, other)
          && gauge.overlap(piece, other)
          && dx * separation.nx + dy * separation.ny < -Sweep.TOLERANCE
          && sweep.stopAtStart(separation.nx, separation.ny);
    }
    if (outcome == Sweep.Outcome.MISS || !gauge.keepNormalsThatHold(piece, other)) {
      return false;
    }
    // A round body on its way through one platform must not climb the corner of the next.
    boolean passing =
        pieces.isOneWay(other)
            && rigids.is(pieces.owner(piece), State.WITHIN_ONE_WAY)
            && pieces.shape(piece).radius > 0;
    return !passing
        || pieces.shape(other).radius > 0
        || pieces.shape(other).hasFace(sweep.nx, sweep.ny);
  }

  private void keepIfFirst(int piece, int link, double tie) {
    if (sweep.time > time + tie) {
      return;
    }
    count = sweep.time < time - tie ? 0 : count;
    time = Math.min(time, sweep.time);
    if (count == hitPieces.length) {
      hitPieces = Arrays.copyOf(hitPieces, 2 * count);
      hitLinks = Arrays.copyOf(hitLinks, 2 * count);
      normals = Arrays.copyOf(normals, 2 * count * STRIDE);
    }
    hitPieces[count] = piece;
    hitLinks[count] = link;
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
  private void chooseNormal(int rigid) {
    double best = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < STRIDE * count; at += 2) {
      double x = normals[at];
      double y = normals[at + 1];
      double score = rigids.rise(rigid, x, y) / 4;
      for (int i = 0; count > 1 && i < count; i++) {
        score += isBehind(i, x, y) ? 1 : 0;
      }
      if (score > best) {
        best = score;
        nx = x;
        ny = y;
      }
    }
    for (int i = 0; i < count; i++) {
      if (count == 1 || isBehind(i, nx, ny)) {
        normals[STRIDE * i] = nx;
        normals[STRIDE * i + 1] = ny;
      }
    }
  }

  private boolean isBehind(int hit, double x, double y) {
    double depth = gauge.depthAlong(hitPieces[hit], obstacle(hit), x, y);
    return reachedX * x + reachedY * y - depth >= -2 * Sweep.TOLERANCE;
  }

  private boolean admitAll() {
    boolean admitted = true;
    for (int i = 0; i < count; i++) {
      if (touches.isHeard(hitPieces[i], hitLinks[i])) {
        atImpact.setPlaced(gauge.first(hitPieces[i]), 1, 0, reachedX, reachedY);
        int at = STRIDE * i;
        admitted &=
            touches.admit(hitPieces[i], hitLinks[i], atImpact, normals[at], normals[at + 1]);
      }
    }
    return admitted;
  }

  private int obstacle(int hit) {
    return links.other(hitPieces[hit], hitLinks[hit]);
  }
}
