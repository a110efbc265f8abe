package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.Body;
import dev.inlay.physics.Collider;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.Sides;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One contact as a game sees it, from its start to its end. It may span many pairs of fixtures. The
 * objects are reused.
 */
final class TrackedContact {
  // The rows and serial numbers of the two bodies, of which a is the older.
  int a;
  int b;
  long serialOfA;
  long serialOfB;

  /** Tells apart the contacts of the same two bodies: by their parts, and by the side touched. */
  long key;

  int hash;
  @Nullable TrackedContact nextInBucket;

  Collider partOfA = Collider.NONE;
  Collider partOfB = Collider.NONE;

  /** The side of a that is touched, as a bit of {@link Sides}. */
  int sideBitOfA;

  boolean solid;
  boolean started;
  boolean cancelled;

  // The latest steps in which PreCollision was emitted, and in which the two bodies touched.
  long askedInStep;
  long seenInStep;

  /** Of the reports in one step, the one with the lowest rank describes the contact. */
  double rank;

  // The normal from b to a, and the ends of the stretch where the two touch.
  double nx;
  double ny;
  double firstX;
  double firstY;
  double secondX;
  double secondY;

  // Kept for CollisionEnd, by when a body's row may belong to another body.
  private @Nullable Entity entityOfA;
  private @Nullable Entity entityOfB;
  private @Nullable Body bodyOfA;
  private @Nullable Body bodyOfB;

  void setBodies(BodyTable bodies, int older, int younger) {
    a = older;
    b = younger;
    serialOfA = bodies.serial[a];
    serialOfB = bodies.serial[b];
    entityOfA = bodies.entity(a);
    entityOfB = bodies.entity(b);
    bodyOfA = bodies.state(a).handle;
    bodyOfB = bodies.state(b).handle;
  }

  /** Lets go of the game's objects, so that a spare contact keeps none of them in memory. */
  void release() {
    entityOfA = null;
    entityOfB = null;
    bodyOfA = null;
    bodyOfB = null;
    partOfA = Collider.NONE;
    partOfB = Collider.NONE;
  }

  Entity entity(boolean ofA) {
    return Objects.requireNonNull(ofA ? entityOfA : entityOfB);
  }

  Body body(boolean ofA) {
    return Objects.requireNonNull(ofA ? bodyOfA : bodyOfB);
  }

  Side sideOfA() {
    return Sides.of(sideBitOfA);
  }

  void setPoint(double x, double y) {
    firstX = x;
    firstY = y;
    secondX = x;
    secondY = y;
  }

  void setPoints(Manifold manifold) {
    firstX = manifold.firstX;
    firstY = manifold.firstY;
    secondX = manifold.secondX;
    secondY = manifold.secondY;
  }

  /** Stretches the contact over more points, which are in the same order along the surface. */
  void addPoints(Manifold manifold) {
    double tangentX = -manifold.ny;
    double tangentY = manifold.nx;
    boolean forward = (secondX - firstX) * tangentX + (secondY - firstY) * tangentY >= 0;
    for (int i = 0; i < manifold.count; i++) {
      double x = i == 0 ? manifold.firstX : manifold.secondX;
      double y = i == 0 ? manifold.firstY : manifold.secondY;
      double pastFirst = (x - firstX) * tangentX + (y - firstY) * tangentY;
      double pastSecond = (x - secondX) * tangentX + (y - secondY) * tangentY;
      if (forward ? pastFirst < 0 : pastFirst > 0) {
        firstX = x;
        firstY = y;
      } else if (forward ? pastSecond > 0 : pastSecond < 0) {
        secondX = x;
        secondY = y;
      }
    }
  }
}
