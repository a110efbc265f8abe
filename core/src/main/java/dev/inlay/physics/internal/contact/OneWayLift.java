package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a body on top of a one-way platform as its shape changes. A one-way platform holds only
 * what does not overlap it yet, so a body that grew or turned into the platform would fall through.
 * This lifts such a body out again, if its previous shape was above the platform.
 */
public final class OneWayLift {
  /** The deepest that a resting body sinks into a platform under either solver. */
  private static final double RESTING_DEPTH = 0.5;

  /** An active body's shape before the game changed it. */
  private static final class PreviousShape {
    int body;
    long serial;
    ColliderGeometry geometry = ColliderGeometry.NONE;
    double angle;
    double scaleX;
    double scaleY;
  }

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final BroadPhase broadPhase;
  private final NarrowPhase narrowPhase;
  private final PlacedCollider placed = new PlacedCollider();
  private final ConvexShape moved = new ConvexShape();
  private final List<PreviousShape> remembered = new ArrayList<>();
  private int count;

  OneWayLift(BodyTable bodies, FixtureTable fixtures, PairCache pairs, BroadPhase broadPhase) {
    this.bodies = bodies;
    this.fixtures = fixtures;
    this.pairs = pairs;
    this.broadPhase = broadPhase;
    narrowPhase = new NarrowPhase(fixtures);
  }

  /** Remembers the shape of a body that is about to be given another collider, scale or angle. */
  public void remember(int body) {
    if (count == remembered.size()) {
      remembered.add(new PreviousShape());
    }
    PreviousShape shape = remembered.get(count++);
    shape.body = body;
    shape.serial = bodies.serial[body];
    shape.geometry = fixtures.geometry(body);
    shape.angle = bodies.angle[body];
    shape.scaleX = bodies.scaleX[body];
    shape.scaleY = bodies.scaleY[body];
  }

  /** Lifts the remembered bodies that need it, and forgets them all. */
  public void liftRemembered() {
    for (int i = 0; i < count; i++) {
      PreviousShape shape = remembered.get(i);
      if (bodies.holds(shape.body, shape.serial) && bodies.isMobile(shape.body)) {
        lift(shape, true);
      }
      shape.geometry = ColliderGeometry.NONE;
    }
    count = 0;
  }

  /** Turns a body that its platform has already carried in this step, and lifts it if need be. */
  public void turn(int body, double angle) {
    remember(body);
    fixtures.turnTo(body, angle);
    fixtures.moveTo(body, bodies.x[body], bodies.y[body]);
    broadPhase.cover(body, 0, 0, 0);
    PreviousShape shape = remembered.get(--count);
    lift(shape, false);
    shape.geometry = ColliderGeometry.NONE;
  }

  private void lift(PreviousShape previous, boolean beforeCarry) {
    int body = previous.body;
    double highest = 0;
    double liftX = 0;
    double liftY = 0;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pairs.mayReachImmovable(fixture) && pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (!fixtures.isOneWay(other) || !pairs.isObstacle(fixture, pair)) {
          continue;
        }
        // The platform has made this step's move. Moving the body as far shows how the two stood.
        Fixture platform = fixtures.shape(other);
        double dx = beforeCarry ? bodies.moveX[platform.owner] - bodies.inheritedX[body] : 0;
        double dy = beforeCarry ? bodies.moveY[platform.owner] - bodies.inheritedY[body] : 0;
        moved.setPlaced(narrowPhase.first(fixture), 1, 0, dx, dy);
        if (narrowPhase.separation.overlap(moved, platform)
            && wasAbove(previous, platform, dx, dy)) {
          boolean againstGravity = platform.holdsAlong(bodies.upX[body], bodies.upY[body]);
          double upX = againstGravity ? bodies.upX[body] : platform.upX;
          double upY = againstGravity ? bodies.upY[body] : platform.upY;
          double height = narrowPhase.sweep.exitDistance(moved, platform, upX, upY);
          if (height > highest) {
            highest = height;
            liftX = upX * height;
            liftY = upY * height;
          }
        }
      }
    }
    if (highest > 0) {
      fixtures.moveBy(body, liftX, liftY);
      if (beforeCarry) {
        bodies.startX[body] += liftX;
        bodies.startY[body] += liftY;
      }
      broadPhase.cover(body, 0, 0, 0);
    }
  }

  private boolean wasAbove(PreviousShape previous, Fixture platform, double dx, double dy) {
    placed.set(
        previous.geometry,
        bodies.x[previous.body] + dx,
        bodies.y[previous.body] + dy,
        previous.angle,
        previous.scaleX,
        previous.scaleY);
    boolean above = isClearAlong(platform, platform.upX, platform.upY);
    for (int face = 0; face < platform.faces() && !above; face++) {
      double nx = platform.normalX(face);
      double ny = platform.normalY(face);
      above = platform.holdsAlong(nx, ny) && isClearAlong(platform, nx, ny);
    }
    return above;
  }

  /** Whether the previous shape had solid parts, and all of them lay beyond the platform. */
  private boolean isClearAlong(Fixture platform, double nx, double ny) {
    boolean solid = false;
    for (int i = 0; i < placed.size(); i++) {
      Fixture part = placed.fixture(i);
      if (!part.sensor && part.gapAlong(platform, nx, ny) < -RESTING_DEPTH) {
        return false;
      }
      solid |= !part.sensor;
    }
    return solid;
  }
}
