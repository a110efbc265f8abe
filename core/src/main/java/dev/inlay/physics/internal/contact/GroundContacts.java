package dev.inlay.physics.internal.contact;

import dev.inlay.physics.Side;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.Sides;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each active body found around itself in the latest step. */
public final class GroundContacts {
  /** How far a dropping body is put into a one-way platform: more than either solver forgives. */
  public static final double DROP_DEPTH = 1.25;

  private static final double LEAST_SUPPORT = 0.1;

  // Below these is a bit for each blocked side.
  private static final int ON_SOLID_GROUND = 1 << 4;
  private static final int LEANS_LEFT = 1 << 5;
  private static final int LEANS_RIGHT = 1 << 6;
  private static final int DROPPING = 1 << 7;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private int[] findings = {};
  private @Nullable SimulatedBody[] groundBodies = {};

  public GroundContacts(BodyTable bodies, FixtureTable fixtures) {
    this.bodies = bodies;
    this.fixtures = fixtures;
  }

  /** Forgets all of a row, for a body that comes or goes. */
  public void reset(int body) {
    if (body >= findings.length) {
      findings = Arrays.copyOf(findings, bodies.capacity());
      groundBodies = Arrays.copyOf(groundBodies, bodies.capacity());
    }
    findings[body] = 0;
    groundBodies[body] = null;
  }

  public void clear(int body) {
    findings[body] &= DROPPING;
    groundBodies[body] = null;
  }

  public @Nullable SimulatedBody ground(int body) {
    return groundBodies[body];
  }

  public boolean isBlocked(int body, Side side) {
    return has(body, Sides.bit(side));
  }

  public boolean isBlockedAnywhere(int body) {
    return has(body, ON_SOLID_GROUND - 1);
  }

  /** Notes that a fixture of another holds the body along this normal. */
  public void add(int body, int fixture, double nx, double ny) {
    int other = fixtures.owner(fixture);
    findings[body] |= Sides.bit(bodies.sideAgainst(body, other, nx, ny));
    boolean isGround = bodies.isGround(body, nx, ny);
    if (!isGround && bodies.rise(body, nx, ny) > LEAST_SUPPORT) {
      boolean toLeft = nx * bodies.upY[body] - ny * bodies.upX[body] > 0;
      findings[body] |= toLeft ? LEANS_LEFT : LEANS_RIGHT;
      // Wedged between two steep slopes, a character must still be able to jump out.
      isGround = has(body, LEANS_LEFT) && has(body, LEANS_RIGHT);
    }
    if (isGround) {
      SimulatedBody ground = groundBodies[body];
      // With one foot on a platform that moves and one on the ledge, the platform carries.
      if (ground == null || (!ground.isMoving() && bodies.isMoving(other))) {
        groundBodies[body] = bodies.object(other);
      }
      findings[body] |= fixtures.isOneWay(fixture) ? 0 : ON_SOLID_GROUND;
    }
  }

  public boolean requestDrop(int body) {
    boolean possible = groundBodies[body] != null && !has(body, ON_SOLID_GROUND);
    findings[body] |= possible ? DROPPING : 0;
    return possible;
  }

  public boolean takeDrop(int body) {
    boolean requested = has(body, DROPPING);
    findings[body] &= ~DROPPING;
    return requested;
  }

  private boolean has(int body, int bits) {
    return (findings[body] & bits) != 0;
  }
}
