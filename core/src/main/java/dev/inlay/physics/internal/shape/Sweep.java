package dev.inlay.physics.internal.shape;

/**
 * Finds when a convex shape that moves in a straight line first meets another. Brushing past is no
 * hit, which is why a body that rests exactly on one tile does not notice the seam to the next.
 */
public final class Sweep {

  private static final int MOST_ADVANCES = 32;

  /** How a sweep ended. */
  public enum Outcome {
    MISS,
    HIT,
    OVERLAPS_AT_START
  }

  /** The fraction of the move at which the two touch. */
  public double time;

  // The unit normal from b to a. Where corner meets corner, the other normal is just as true.
  public double nx;
  public double ny;
  public double otherNx;
  public double otherNy;

  private final Separation separation = new Separation();
  private final ConvexShape moved = new ConvexShape();
  private final RoundedBox difference = new RoundedBox();
  private double offsetX;
  private double offsetY;
  private double dx;
  private double dy;
  private double depth;
  private double otherTime;
  private double deepEntry;
  private double exit;

  /** Moves {@code a} from where it is. A hit must get deeper than {@code allowedDepth}. */
  public Outcome run(
      ConvexShape a, ConvexShape b, double moveX, double moveY, double allowedDepth) {
    return run(a, b, 0, 0, moveX, moveY, allowedDepth);
  }

  /** Moves {@code a} from an offset to where it is. */
  public Outcome runFrom(ConvexShape a, ConvexShape b, double startX, double startY) {
    return run(a, b, startX, startY, -startX, -startY, Tolerances.ROUNDING);
  }

  /** How far {@code a}, which overlaps {@code b}, must go along a unit vector to be clear of it. */
  public double exitDistance(ConvexShape a, ConvexShape b, double dirX, double dirY) {
    // Where it leaves is where it would arrive if it came back from beyond.
    double beyond = 1 - a.gapAlong(b, dirX, dirY);
    boolean hit = runFrom(a, b, dirX * beyond, dirY * beyond) == Outcome.HIT;
    return hit ? beyond * (1 - time) : Tolerances.ROUNDING;
  }

  /** Makes the result a hit at the very start, and returns true. */
  public boolean stopAtStart(double normalX, double normalY) {
    time = 0;
    setNormals(normalX, normalY);
    return true;
  }

  /**
   * Drops a normal of the latest hit if a one-way fixture lets it pass. Returns whether one is
   * left.
   */
  public boolean keepNormalsThatHold(Fixture a, Fixture b) {
    boolean first = b.holdsAlong(nx, ny) && a.holdsAlong(-nx, -ny);
    boolean other = b.holdsAlong(otherNx, otherNy) && a.holdsAlong(-otherNx, -otherNy);
    if (first != other) {
      setNormals(first ? nx : otherNx, first ? ny : otherNy);
    }
    return first || other;
  }

  private void setNormals(double normalX, double normalY) {
    nx = normalX;
    ny = normalY;
    otherNx = normalX;
    otherNy = normalY;
  }

  private Outcome run(
      ConvexShape a,
      ConvexShape b,
      double startX,
      double startY,
      double moveX,
      double moveY,
      double allowed) {
    offsetX = startX;
    offsetY = startY;
    dx = moveX;
    dy = moveY;
    depth = allowed;
    if (a.radius + b.radius > allowed && a.isUpright() && b.isUpright()) {
      return runRoundedBox(a, b);
    }
    time = Double.NEGATIVE_INFINITY;
    otherTime = Double.NEGATIVE_INFINITY;
    deepEntry = 0;
    exit = 1;
    if ((a.uprightBox && b.uprightBox) ? areBoxesParted(a, b) : areParted(a, b)) {
      return Outcome.MISS;
    }
    if (a.radius + b.radius > 0) {
      return runRounded(a, b);
    }
    if (time == Double.NEGATIVE_INFINITY) {
      return Outcome.OVERLAPS_AT_START;
    }
    if ((time - otherTime) * (Math.abs(dx) + Math.abs(dy)) > Tolerances.ROUNDING) {
      setNormals(nx, ny);
    }
    return Outcome.HIT;
  }

  private Outcome runRoundedBox(ConvexShape a, ConvexShape b) {
    difference.setDifference(a, b, a.radius + b.radius);
    double x = a.middleX() - b.middleX() + offsetX;
    double y = a.middleY() - b.middleY() + offsetY;
    if (difference.distance(x, y) < -depth) {
      return Outcome.OVERLAPS_AT_START;
    }
    time = difference.sweep(x, y, dx, dy, depth);
    setNormals(difference.nx, difference.ny);
    return time < 0 ? Outcome.MISS : Outcome.HIT;
  }

  private boolean areBoxesParted(Aabb a, Aabb b) {
    return isParted(b.top - a.bottom, 0, -1)
        || isParted(a.left - b.right, 1, 0)
        || isParted(a.top - b.bottom, 0, 1)
        || isParted(b.left - a.right, -1, 0);
  }

  private boolean areParted(ConvexShape a, ConvexShape b) {
    for (int i = 0; i < b.faces() + a.faces(); i++) {
      double axisX = i < b.faces() ? b.normalX(i) : -a.normalX(i - b.faces());
      double axisY = i < b.faces() ? b.normalY(i) : -a.normalY(i - b.faces());
      if (isParted(a.gapAlong(b, axisX, axisY), axisX, axisY)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Narrows the span of time in which the two overlap by one axis. Returns whether none is left.
   */
  private boolean isParted(double gapInPlace, double axisX, double axisY) {
    double gap = gapInPlace + offsetX * axisX + offsetY * axisY;
    double rate = dx * axisX + dy * axisY;
    if (gap < -depth) {
      if (rate > 0) {
        exit = Math.min(exit, (-depth - gap) / rate);
      }
      return deepEntry >= exit;
    }
    if (gap + rate >= -depth) {
      return true;
    }
    deepEntry = Math.max(deepEntry, (gap + depth) / -rate);
    double entry = Math.max(0, gap) / -rate;
    boolean distinct = time < 0 || axisX * nx + axisY * ny < 1 - 1e-9;
    if (entry > time && distinct) {
      otherTime = time;
      otherNx = nx;
      otherNy = ny;
      time = entry;
      nx = axisX;
      ny = axisY;
    } else if (entry > otherTime && distinct) {
      otherTime = entry;
      otherNx = axisX;
      otherNy = axisY;
    }
    return deepEntry >= exit;
  }

  /** Faces only bound a rounded shape, so this goes on from the time that they gave. */
  private Outcome runRounded(ConvexShape a, ConvexShape b) {
    if (time < 0) {
      measureAt(a, b, 0);
      if (separation.distance < -depth) {
        return Outcome.OVERLAPS_AT_START;
      }
    }
    double start = Math.max(0, time);
    if (advance(a, b, start, -depth, depth / 16) < 0) {
      return Outcome.MISS;
    }
    time = advance(a, b, start, 0, 1e-10);
    setNormals(separation.nx, separation.ny);
    return time < 0 ? Outcome.MISS : Outcome.HIT;
  }

  /**
   * The time at which the distance falls to {@code target}, or -1. Distance is convex in time, so
   * Newton's method never overshoots.
   */
  private double advance(
      ConvexShape a, ConvexShape b, double start, double target, double precision) {
    double at = start;
    for (int i = 0; i < MOST_ADVANCES; i++) {
      measureAt(a, b, at);
      double gap = separation.distance - target;
      double rate = dx * separation.nx + dy * separation.ny;
      if (rate >= 0 || gap + rate * (1 - at) >= 0) {
        return -1;
      }
      if (gap <= precision) {
        break;
      }
      at += gap / -rate;
    }
    return at;
  }

  private void measureAt(ConvexShape a, ConvexShape b, double at) {
    moved.setPlaced(a, 1, 0, offsetX + dx * at, offsetY + dy * at);
    separation.measure(moved, b, Double.MAX_VALUE);
  }
}
