package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * A circle around each fixture that has moved in this step, wide enough to cover the move. In a
 * crowd, most of a fixture's pairs are too far apart to matter, and the processor cannot guess
 * which. Comparing these circles sorts them out with no branch.
 */
final class BoundingCircles {
  /** The x of a fixture that has no circle. Its square is still finite. */
  private static final double FAR_AWAY = 1e150;

  private static final int STRIDE = 3;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final IntList placed = new IntList();

  /** By fixture: x, y and the radius. */
  private double[] circles = {};

  BoundingCircles(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
  }

  /** Removes all circles. */
  void clear() {
    for (int i = 0; i < placed.size(); i++) {
      circles[STRIDE * placed.get(i)] = FAR_AWAY;
    }
    placed.clear();
  }

  /** Puts a circle around each of the body's fixtures, with a margin. */
  void place(int body, double margin) {
    int known = circles.length;
    if (known < STRIDE * fixtures.capacity()) {
      circles = Arrays.copyOf(circles, STRIDE * fixtures.capacity());
      for (int at = known; at < circles.length; at += STRIDE) {
        circles[at] = FAR_AWAY;
      }
    }
    double moved =
        Math.abs(bodies.x[body] - bodies.startX[body])
            + Math.abs(bodies.y[body] - bodies.startY[body]);
    for (int own = fixtures.first(body); own != FixtureTable.END; own = fixtures.next(own)) {
      double radius =
          fixtures.isCircle(own) ? fixtures.radius(own) : fixtures.bounds.halfDiagonal(own);
      circles[STRIDE * own] = fixtures.bounds.middleX(own);
      circles[STRIDE * own + 1] = fixtures.bounds.middleY(own);
      circles[STRIDE * own + 2] = radius + moved + margin;
      placed.add(own);
    }
  }

  /** A bit for each of up to 64 pairs, from the first one given, whose circles overlap. */
  long overlaps(int fixture, int firstPair) {
    double x = circles[STRIDE * fixture];
    double y = circles[STRIDE * fixture + 1];
    double radius = circles[STRIDE * fixture + 2];
    long bits = 0;
    int count = Math.min(Long.SIZE, pairs.count(fixture) - firstPair);
    for (int i = 0; i < count; i++) {
      int at = STRIDE * pairs.other(fixture, firstPair + i);
      double dx = x - circles[at];
      double dy = y - circles[at + 1];
      double reach = radius + circles[at + 2];
      bits |= Double.doubleToRawLongBits(dx * dx + dy * dy - reach * reach) >>> 63 << i;
    }
    return bits;
  }
}
