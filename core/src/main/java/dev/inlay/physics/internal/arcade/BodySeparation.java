package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.RoundedBox;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Parts active bodies that have run into each other, by projecting one pair after another, as in
 * Müller et al., "Position Based Dynamics". For an overlap of depth d along the normal n from b to
 * a:
 *
 * <pre>
 * a += n * d * share,  b -= n * d * (1 - share)
 * </pre>
 *
 * <p>The share is a half, or {@code invMassA / (invMassA + invMassB)} for bodies that push by mass.
 * What a wall keeps one body from taking, the other takes. A body that stands on another gives way
 * alone, so that a stack does not sag.
 */
final class BodySeparation {
  private static final int PASSES = 4;
  private static final int LANES = 8;
  private static final int SHORTEST_FOR_LANES = 256;

  /** Passes go on up to this many while a wall's resistance is still spreading along a row. */
  private static final int MOST_PASSES = 12;

  /** A wall braces a row of this many bodies, and not all of a large crowd. */
  private static final int LONGEST_BRACE = 10;

  /** The flags that decide whether a pair takes the quickest path, and their values if it does. */
  private static final int KIND =
      CrowdPairs.DIRECT | CrowdPairs.WEIGHTLESS | CrowdPairs.FAST | CrowdPairs.CANCELLABLE;

  private static final int PLAIN = CrowdPairs.DIRECT | CrowdPairs.WEIGHTLESS;

  private final BodyTable bodies;
  private final PairCache pairs;
  private final ContactEvents events;
  private final NarrowPhase narrowPhase;
  private final CrowdPairs crowd;
  private final CrowdMotion motion;
  private final CrowdContacts contacts;

  // By body: where it was when its pairs were listed, and the normal along which it cannot give
  // way.
  private double[] gatheredX = {};
  private double[] gatheredY = {};
  private double[] bracedX = {};
  private double[] bracedY = {};

  /** By body, its place in a braced row, counting from 1 at the wall, or 0. */
  private int[] braceLengths = {};

  private boolean newlyBraced;

  // The normal from b to a that was found last.
  private double nx;
  private double ny;

  BodySeparation(Space space, MoveAndSlide mover) {
    bodies = space.bodies;
    pairs = space.pairs;
    events = space.events;
    narrowPhase = new NarrowPhase(space.fixtures);
    crowd = new CrowdPairs(space);
    motion = new CrowdMotion(space, mover);
    contacts = new CrowdContacts(space, crowd);
  }

  /** Starts a step, before any body has moved. */
  void begin() {
    crowd.clear();
    contacts.jams.resist();
    if (gatheredX.length < bodies.capacity()) {
      gatheredX = Arrays.copyOf(gatheredX, bodies.capacity());
      gatheredY = Arrays.copyOf(gatheredY, bodies.capacity());
      bracedX = Arrays.copyOf(bracedX, bodies.capacity());
      bracedY = Arrays.copyOf(bracedY, bodies.capacity());
      braceLengths = Arrays.copyOf(braceLengths, bodies.capacity());
      motion.reserve(bodies.capacity());
    }
  }

  /**
   * Takes in a body that has made its own move, and at once lifts it out of the bodies that it
   * stands on. What rides on it is then carried by its final move, and it is not stopped by the
   * side of the next crate in a row that it walks on.
   */
  void add(int body) {
    int from = crowd.size;
    crowd.gather(body);
    motion.add(body);
    gatheredX[body] = bodies.x[body];
    gatheredY[body] = bodies.y[body];
    bracedX[body] = 0;
    bracedY[body] = 0;
    braceLengths[body] = 0;
    for (int i = from; i < crowd.size; i++) {
      if (!crowd.is(i, CrowdPairs.WEIGHTLESS) && part(i, true)) {
        motion.settle(crowd.bodyA[i]);
        motion.settle(crowd.bodyB[i]);
        crowd.follow(crowd.bodyA[i]);
        crowd.follow(crowd.bodyB[i]);
      }
    }
  }

  /** Parts all the bodies, and reports their contacts. */
  void solve(IntList moving) {
    boolean pushed = crowd.size > 0;
    for (int pass = 0; pushed && (pass < PASSES || (newlyBraced && pass < MOST_PASSES)); pass++) {
      newlyBraced = false;
      pushed = pass(pass % 2 == 0, pass >= PASSES);
      if (pushed) {
        gatherFarPushed(moving);
      }
    }
    for (int i = 0; i < moving.size() && crowd.size > 0; i++) {
      if (bodies.is(moving.get(i), BodyFlags.GATHERED)) {
        motion.settle(moving.get(i));
      }
    }
    contacts.report();
  }

  /**
   * Projects each pair once. Passes alternate in direction, so a push travels either way along a
   * row. Pairs that are next to each other in the list share a body, so each would wait for the
   * square root of the one before. A long list is therefore worked through in several lanes at
   * once.
   */
  private boolean pass(boolean forward, boolean bracingOnly) {
    int size = crowd.size;
    int laneLength = size < SHORTEST_FOR_LANES ? size : (size + LANES - 1) / LANES;
    boolean pushed = false;
    for (int turn = 0; turn < laneLength; turn++) {
      for (int i = forward ? turn : laneLength - 1 - turn; i < size; i += laneLength) {
        int a = crowd.bodyA[i];
        int b = crowd.bodyB[i];
        boolean round = crowd.is(i, CrowdPairs.CIRCLES);
        if (!isPlain(i) || !motion.loose[a] || !motion.loose[b] || (!round && isBraced(a, b))) {
          pushed |= part(i, false);
        } else if (!bracingOnly) {
          pushed |= round ? partLooseCircles(i, a, b) : partLooseBoxes(i, a, b);
        }
      }
    }
    return pushed;
  }

  private boolean isPlain(int i) {
    return (crowd.flags[i] & KIND) == PLAIN;
  }

  private boolean isBraced(int a, int b) {
    return (braceLengths[a] | braceLengths[b]) != 0;
  }

  /** As {@link #part}, for upright shapes that nothing keeps from giving way. */
  private boolean partLooseBoxes(int i, int a, int b) {
    if (!findDirectNormal(i, a, b)) {
      return false;
    }
    double depth = depth(i);
    double depthOfA = depth * crowd.share[i];
    bodies.x[a] += nx * depthOfA;
    bodies.y[a] += ny * depthOfA;
    bodies.x[b] -= nx * (depth - depthOfA);
    bodies.y[b] -= ny * (depth - depthOfA);
    crowd.notePush(i, nx, ny);
    return true;
  }

  /** As {@link #part}. It has no branch on the overlap, which the processor could not guess. */
  private boolean partLooseCircles(int i, int a, int b) {
    double[] x = bodies.x;
    double[] y = bodies.y;
    double dx = x[a] - x[b] + crowd.offsetX[i];
    double dy = y[a] - y[b] + crowd.offsetY[i];
    double squared = dx * dx + dy * dy;
    if (squared == 0) {
      return part(i, false);
    }
    double limit = crowd.radius[i] - Tolerances.ROUNDING;
    int overlaps = (int) (Double.doubleToRawLongBits(squared - limit * limit) >>> 63);
    double stretch = overlaps * (crowd.radius[i] / Math.sqrt(squared) - 1);
    double stretchA = stretch * crowd.share[i];
    double stretchB = stretch - stretchA;
    x[a] += dx * stretchA;
    y[a] += dy * stretchA;
    x[b] -= dx * stretchB;
    y[b] -= dy * stretchB;
    crowd.flags[i] |= overlaps * CrowdPairs.PUSHED;
    return overlaps != 0;
  }

  /** Lists the new neighbours of the bodies that were pushed beyond the margin of the list. */
  private void gatherFarPushed(IntList moving) {
    for (int i = 0; i < moving.size(); i++) {
      int body = moving.get(i);
      double dx = bodies.x[body] - gatheredX[body];
      double dy = bodies.y[body] - gatheredY[body];
      if (4 * (dx * dx + dy * dy) > CrowdPairs.MARGIN * CrowdPairs.MARGIN
          && bodies.is(body, BodyFlags.GATHERED)) {
        motion.settle(body);
        gatheredX[body] = bodies.x[body];
        gatheredY[body] = bodies.y[body];
        crowd.gatherAgain(body);
      }
    }
  }

  /** Projects one pair of any kind, and returns whether it overlapped. */
  private boolean part(int i, boolean standingOnly) {
    int a = crowd.bodyA[i];
    int b = crowd.bodyB[i];
    boolean direct = crowd.is(i, CrowdPairs.DIRECT);
    boolean cancellable = crowd.is(i, CrowdPairs.CANCELLABLE);
    if (!direct || cancellable) {
      motion.settle(a);
      motion.settle(b);
    }
    if ((cancellable && !pairs.blocks(crowd.fixture[i], crowd.pair[i]))
        || !(direct ? findDirectNormal(i, a, b) : findNormal(i, a, b))) {
      return false;
    }
    boolean aStands = bodies.isGround(a, nx, ny);
    boolean bStands = !aStands && bodies.isGround(b, -nx, -ny);
    if ((standingOnly && !aStands && !bStands)
        || (cancellable && !events.admit(crowd.fixture[i], crowd.pair[i], nx, ny))) {
      return false;
    }
    crowd.notePush(i, nx, ny);
    if (aStands || bStands) {
      push(i, aStands ? 1 : -1, 1);
      contacts.limitSpeeds(a, b, nx, ny);
    } else {
      pushSideways(i, a, b);
    }
    return true;
  }

  private void pushSideways(int i, int a, int b) {
    boolean aIsBraced = bracedX[a] * nx + bracedY[a] * ny < -0.9;
    boolean bIsBraced = bracedX[b] * nx + bracedY[b] * ny > 0.9;
    if (aIsBraced == bIsBraced) {
      push(i, 1, crowd.share[i]);
    } else {
      push(i, bIsBraced ? 1 : -1, 1);
      brace(i, bIsBraced ? a : b, bIsBraced ? 1 : -1);
    }
  }

  /**
   * Has one body give way by a share of the overlap, the other by the rest, and the first again by
   * what is left. The first is a for a sign of 1, and b for -1.
   */
  private void push(int i, double sign, double share) {
    int first = sign > 0 ? crowd.bodyA[i] : crowd.bodyB[i];
    int second = sign > 0 ? crowd.bodyB[i] : crowd.bodyA[i];
    double whole = depth(i);
    motion.pushOut(first, sign * nx, sign * ny, whole * share);
    double rest = depth(i);
    if (rest <= Tolerances.ROUNDING / 2) {
      return;
    }
    if (rest > whole * (1 - share / 2)) {
      brace(i, second, -sign);
    }
    motion.pushOut(second, -sign * nx, -sign * ny, rest);
    double left = depth(i);
    if (left > Tolerances.ROUNDING / 2) {
      motion.pushOut(first, sign * nx, sign * ny, left);
      if (left > rest / 2) {
        brace(i, first, sign);
      }
    }
  }

  /**
   * Notes that a body has a wall behind it, directly or through other bodies, so that for the rest
   * of the step its neighbours give way alone. This is the shock propagation of Guendelman, Bridson
   * and Fedkiw, "Nonconvex Rigid Bodies with Stacking".
   */
  private void brace(int i, int body, double sign) {
    int behind = body == crowd.bodyA[i] ? crowd.bodyB[i] : crowd.bodyA[i];
    if (braceLengths[body] == 0) {
      if (braceLengths[behind] == LONGEST_BRACE) {
        return;
      }
      braceLengths[body] = braceLengths[behind] + 1;
      // Plain circles in the open do not pass a brace on, so further passes would not help them.
      newlyBraced |= !(isPlain(i) && crowd.is(i, CrowdPairs.CIRCLES));
    }
    bracedX[body] = sign * nx;
    bracedY[body] = sign * ny;
  }

  private double depth(int i) {
    if (crowd.is(i, CrowdPairs.DIRECT)) {
      return crowd.difference(i).depthAlong(crowd.apartX(i), crowd.apartY(i), nx, ny);
    }
    motion.settle(crowd.bodyA[i]);
    motion.settle(crowd.bodyB[i]);
    return narrowPhase.depthAlong(
        crowd.fixture[i], pairs.other(crowd.fixture[i], crowd.pair[i]), nx, ny);
  }

  /** As {@link #findNormal}, for upright shapes. */
  private boolean findDirectNormal(int i, int a, int b) {
    RoundedBox box = crowd.difference(i);
    double x = crowd.apartX(i);
    double y = crowd.apartY(i);
    if (box.radius == 0 && !crowd.is(i, CrowdPairs.FAST)) {
      double depthX = box.halfWidth - Math.abs(x);
      double depthY = box.halfHeight - Math.abs(y);
      if (depthX <= Tolerances.ROUNDING || depthY <= Tolerances.ROUNDING) {
        return false;
      }
      // Sharp boxes that were apart along one axis have met along that axis.
      double fromX = x - crowd.movedX(a, b);
      double fromY = y - crowd.movedY(a, b);
      boolean apartX = box.halfWidth - Math.abs(fromX) <= Tolerances.ROUNDING;
      boolean apartY = box.halfHeight - Math.abs(fromY) <= Tolerances.ROUNDING;
      if (!(apartX && apartY)) {
        boolean horizontal = apartX || (!apartY && depthX < depthY);
        nx = horizontal ? ((apartX ? fromX : x) < 0 ? -1 : 1) : 0;
        ny = horizontal ? 0 : ((apartY ? fromY : y) > 0 ? 1 : -1);
        return true;
      }
    }
    boolean overlaps = box.distance(x, y) < -Tolerances.ROUNDING;
    nx = box.nx;
    ny = box.ny;
    if (!crowd.is(i, CrowdPairs.FAST) && (!overlaps || crowd.is(i, CrowdPairs.CIRCLES))) {
      return overlaps;
    }
    double dx = crowd.movedX(a, b);
    double dy = crowd.movedY(a, b);
    if (box.distance(x - dx, y - dy) >= -Tolerances.ROUNDING
        && box.sweep(x - dx, y - dy, dx, dy, Tolerances.ROUNDING) >= 0) {
      nx = box.nx;
      ny = box.ny;
      return true;
    }
    return overlaps;
  }

  /**
   * Returns whether the two have run into each other. The normal goes by how they came together, so
   * that a fast body is sent back the way it came.
   */
  private boolean findNormal(int i, int a, int b) {
    int fixture = crowd.fixture[i];
    int other = pairs.other(fixture, crowd.pair[i]);
    if (narrowPhase.hitOnItsWay(fixture, other, -crowd.movedX(a, b), -crowd.movedY(a, b))) {
      Sweep sweep = narrowPhase.sweep;
      boolean holds = narrowPhase.keepNormalsThatHold(fixture, other);
      boolean useOther = Math.abs(sweep.otherNy) > Math.abs(sweep.ny);
      nx = useOther ? sweep.otherNx : sweep.nx;
      ny = useOther ? sweep.otherNy : sweep.ny;
      return holds;
    }
    if (narrowPhase.isEitherOneWay(fixture, other) || !narrowPhase.overlap(fixture, other)) {
      return false;
    }
    nx = narrowPhase.separation.nx;
    ny = narrowPhase.separation.ny;
    return true;
  }
}
