package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.RoundedBox;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.Arrays;

/**
 * The pairs of active bodies that are near enough to push each other in this step, as one flat
 * list. A pair of upright shapes carries its {@link RoundedBox}, so that testing it reads nothing
 * but the positions of its two bodies.
 */
final class CrowdPairs {
  /**
   * Pairs are listed while their bounds are at most this far apart, beyond what they have moved.
   */
  static final double MARGIN = 2;

  /** Both fixtures are upright, and neither is one-way. */
  static final int DIRECT = 1;

  /** The pair is direct, and both fixtures are circles. */
  static final int CIRCLES = 2;

  /** Neither body has gravity. */
  static final int WEIGHTLESS = 4;

  /** The bodies have moved so far against each other that they may have crossed. */
  static final int FAST = 8;

  /** A handler may cancel the contact. */
  static final int CANCELLABLE = 16;

  /** The two have pushed each other in this step. */
  static final int PUSHED = 32;

  int size;
  int[] flags = {};
  int[] bodyA = {};
  int[] bodyB = {};

  // The fixture of body a, and the pair's number among the pairs of that fixture.
  int[] fixture = {};
  int[] pair = {};

  // What to add to the difference of the bodies' positions to get that of the fixtures' centres.
  double[] offsetX = {};
  double[] offsetY = {};

  // The Minkowski difference of a direct pair. Two circles have only the radius.
  double[] halfWidth = {};
  double[] halfHeight = {};
  double[] radius = {};

  /** The part of an overlap by which body a gives way. */
  double[] share = {};

  // The normal from b to a of the latest push, for pairs other than circles.
  double[] nx = {};
  double[] ny = {};

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final BoundingCircles circles;
  private final RoundedBox difference = new RoundedBox();
  private final Aabb first = new Aabb();
  private final Aabb second = new Aabb();

  CrowdPairs(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    circles = new BoundingCircles(space);
  }

  /** Empties the list. */
  void clear() {
    size = 0;
    circles.clear();
  }

  /** Lists the near pairs of a body that has just moved, with the bodies that moved before it. */
  void gather(int body) {
    bodies.set(body, BodyFlags.GATHERED, true);
    for (int own = fixtures.first(body); own != FixtureTable.END; own = fixtures.next(own)) {
      pairs.clearMarks(own);
    }
    gather(body, false);
  }

  /** Lists the pairs that a body has come near to since it was gathered. */
  void gatherAgain(int body) {
    gather(body, true);
  }

  /** Notes that a gathered body has been lifted, so that later bodies find it where it is now. */
  void follow(int body) {
    circles.place(body, MARGIN / 2);
  }

  private void gather(int body, boolean again) {
    follow(body);
    for (int own = fixtures.first(body); own != FixtureTable.END; own = fixtures.next(own)) {
      for (int first = 0; first < pairs.count(own); first += Long.SIZE) {
        for (long near = circles.overlaps(own, first); near != 0; near &= near - 1) {
          int i = first + Long.numberOfTrailingZeros(near);
          if (pairs.pushes(own, i)
              && !(again && pairs.isMarked(own, i))
              && addIfNear(body, own, i)) {
            pairs.mark(own, i);
          }
        }
      }
    }
  }

  /** Notes that the two bodies have pushed each other along a normal from b to a. */
  void notePush(int index, double normalX, double normalY) {
    flags[index] |= PUSHED;
    nx[index] = normalX;
    ny[index] = normalY;
  }

  boolean is(int index, int anyOf) {
    return (flags[index] & anyOf) != 0;
  }

  /** The x of the offset from the centre of the fixture of b to that of a. */
  double apartX(int index) {
    return bodies.x[bodyA[index]] - bodies.x[bodyB[index]] + offsetX[index];
  }

  /** The y of that offset. */
  double apartY(int index) {
    return bodies.y[bodyA[index]] - bodies.y[bodyB[index]] + offsetY[index];
  }

  /** The Minkowski difference of a direct pair, which is valid until the next call. */
  RoundedBox difference(int index) {
    boolean round = is(index, CIRCLES);
    difference.set(round ? 0 : halfWidth[index], round ? 0 : halfHeight[index], radius[index]);
    return difference;
  }

  /** How far along x body a has moved in this step, as seen from body b. */
  double movedX(int a, int b) {
    return (bodies.x[a] - bodies.startX[a]) - (bodies.x[b] - bodies.startX[b]);
  }

  /** The same along y. */
  double movedY(int a, int b) {
    return (bodies.y[a] - bodies.startY[a]) - (bodies.y[b] - bodies.startY[b]);
  }

  private boolean addIfNear(int a, int own, int number) {
    int other = pairs.other(own, number);
    int b = fixtures.owner(other);
    double moved = Math.abs(movedX(a, b)) + Math.abs(movedY(a, b));
    boolean round = fixtures.isCircle(own) && fixtures.isCircle(other);
    if (!round && !fixtures.bounds.isWithin(own, other, MARGIN + moved)) {
      return false;
    }
    if (size == flags.length) {
      grow(Math.max(16, 2 * size));
    }
    int kind = 0;
    if (fixtures.isDirect(own) && fixtures.isDirect(other)) {
      kind = describeDirect(own, other, round, moved);
    }
    kind |= bodies.hasGravity(a) || bodies.hasGravity(b) ? 0 : WEIGHTLESS;
    kind |= eitherIs(a, b, BodyFlags.LISTENS_TO_PRE_COLLISION) ? CANCELLABLE : 0;
    flags[size] = kind;
    bodyA[size] = a;
    bodyB[size] = b;
    fixture[size] = own;
    pair[size] = number;
    share[size] =
        eitherIs(a, b, BodyFlags.PUSHES_BY_MASS)
            ? bodies.invMass[a] / (bodies.invMass[a] + bodies.invMass[b])
            : 0.5;
    size++;
    return true;
  }

  /** Fills in the geometry of the next pair, and returns its flags. */
  private int describeDirect(int own, int other, boolean round, double moved) {
    double radii = fixtures.radius(own) + fixtures.radius(other);
    double offX = fixtures.offsets.middleX(own) - fixtures.offsets.middleX(other);
    double offY = fixtures.offsets.middleY(own) - fixtures.offsets.middleY(other);
    offsetX[size] = offX;
    offsetY[size] = offY;
    radius[size] = radii;
    if (round) {
      return DIRECT | CIRCLES | (moved > radii / 2 ? FAST : 0);
    }
    fixtures.offsets.read(own, first);
    fixtures.offsets.read(other, second);
    difference.setDifference(first, second, radii);
    halfWidth[size] = difference.halfWidth;
    halfHeight[size] = difference.halfHeight;
    boolean fast = moved > (Math.min(difference.halfWidth, difference.halfHeight) + radii) / 2;
    return DIRECT | (fast ? FAST : 0);
  }

  private boolean eitherIs(int a, int b, int flag) {
    return bodies.is(a, flag) || bodies.is(b, flag);
  }

  private void grow(int capacity) {
    flags = Arrays.copyOf(flags, capacity);
    bodyA = Arrays.copyOf(bodyA, capacity);
    bodyB = Arrays.copyOf(bodyB, capacity);
    fixture = Arrays.copyOf(fixture, capacity);
    pair = Arrays.copyOf(pair, capacity);
    offsetX = Arrays.copyOf(offsetX, capacity);
    offsetY = Arrays.copyOf(offsetY, capacity);
    halfWidth = Arrays.copyOf(halfWidth, capacity);
    halfHeight = Arrays.copyOf(halfHeight, capacity);
    radius = Arrays.copyOf(radius, capacity);
    share = Arrays.copyOf(share, capacity);
    nx = Arrays.copyOf(nx, capacity);
    ny = Arrays.copyOf(ny, capacity);
  }
}
