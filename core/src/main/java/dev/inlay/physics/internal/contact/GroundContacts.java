package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.Sides;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each active body stood on, and which of its sides were blocked, after the latest step. */
public final class GroundContacts {
  /** How far a dropping body is put into a one-way platform: more than either solver forgives. */
  private static final double DROP_DEPTH = 1.25;

  /** A steep slope whose normal points up by more than this helps to carry a body. */
  private static final double LEAST_SUPPORT = 0.1;

  // Below these is a bit for each blocked side.
  private static final int ON_SOLID_GROUND = 1 << 4;
  private static final int ON_ONE_WAY = 1 << 5;
  private static final int LEANS_LEFT = 1 << 6;
  private static final int LEANS_RIGHT = 1 << 7;
  private static final int SUPPORTED = 1 << 8;
  private static final int DROPPING = 1 << 9;
  private static final int WEDGED = LEANS_LEFT | LEANS_RIGHT | SUPPORTED;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private int[] findings = {};
  private int[] groundRows = {};
  private long[] groundSerials = {};

  // The move that would take a body into the one-way platform that holds it.
  private double[] dropX = {};
  private double[] dropY = {};

  GroundContacts(BodyTable bodies, FixtureTable fixtures) {
    this.bodies = bodies;
    this.fixtures = fixtures;
  }

  /** Forgets everything about a row, for a body that comes or goes. */
  public void reset(int body) {
    if (body >= findings.length) {
      findings = Arrays.copyOf(findings, bodies.capacity());
      groundRows = Arrays.copyOf(groundRows, bodies.capacity());
      groundSerials = Arrays.copyOf(groundSerials, bodies.capacity());
      dropX = Arrays.copyOf(dropX, bodies.capacity());
      dropY = Arrays.copyOf(dropY, bodies.capacity());
    }
    findings[body] = 0;
    groundRows[body] = BodyTable.NONE;
  }

  /** Forgets the body's contacts, but not a request to drop. */
  public void clear(int body) {
    findings[body] &= DROPPING;
    groundRows[body] = BodyTable.NONE;
  }

  /** Whether the body stood on ground after the latest step, even on ground that has since left. */
  public boolean isOnGround(int body) {
    return groundRows[body] != BodyTable.NONE;
  }

  /** The body that this body stands on, or {@link BodyTable#NONE}. */
  public int ground(int body) {
    int ground = groundRows[body];
    return ground != BodyTable.NONE && bodies.holds(ground, groundSerials[body])
        ? ground
        : BodyTable.NONE;
  }

  /** The entity that the body stands on, if any. */
  public @Nullable Entity groundEntity(int body) {
    int ground = ground(body);
    return ground == BodyTable.NONE ? null : bodies.entity(ground);
  }

  /** Whether the body is held up between a steep slope and another, or a wall. */
  public boolean isWedged(int body) {
    return (findings[body] & WEDGED) == WEDGED;
  }

  public boolean isBlocked(int body, Side side) {
    return has(body, Sides.bit(side));
  }

  public boolean isBlockedAnywhere(int body) {
    return has(body, ON_SOLID_GROUND - 1);
  }

  /** Notes that another body's fixture holds the body along this normal. */
  public void add(int body, int fixture, double nx, double ny) {
    int other = fixtures.owner(fixture);
    findings[body] |= Sides.bit(bodies.sideAgainst(body, other, nx, ny));
    boolean isGround = bodies.isGround(body, nx, ny);
    if (!isGround && bodies.rise(body, nx, ny) > -LEAST_SUPPORT) {
      boolean toLeft = nx * bodies.upY[body] - ny * bodies.upX[body] > 0;
      findings[body] |= toLeft ? LEANS_LEFT : LEANS_RIGHT;
      findings[body] |= bodies.rise(body, nx, ny) > LEAST_SUPPORT ? SUPPORTED : 0;
      // A character that is wedged must be able to jump out.
      isGround = isWedged(body);
    }
    if (isGround) {
      int ground = ground(body);
      // With one foot on a platform that moves and one on the ledge, the platform carries.
      if (ground == BodyTable.NONE || (!bodies.isMoving(ground) && bodies.isMoving(other))) {
        groundRows[body] = other;
        groundSerials[body] = bodies.serial[other];
      }
      findings[body] |= fixtures.isOneWay(fixture) ? 0 : ON_SOLID_GROUND;
    }
    if (fixtures.isOneWay(fixture) && (isGround || !bodies.hasGravity(body))) {
      findings[body] |= ON_ONE_WAY;
      double depth = DROP_DEPTH / (isGround ? Math.max(0.5, bodies.rise(body, nx, ny)) : 1);
      dropX[body] = -depth * (isGround ? bodies.upX[body] : nx);
      dropY[body] = -depth * (isGround ? bodies.upY[body] : ny);
    }
  }

  /** A quicker {@link #add} for two solid bodies that have no gravity, and so no ground. */
  public void addWalls(int a, int b, double nx, double ny) {
    findings[a] |= Sides.bitToward(-nx, -ny);
    findings[b] |= Sides.bitToward(nx, ny);
  }

  /** Has the body drop in the next step, if only one-way platforms hold it. Returns whether so. */
  public boolean requestDrop(int body) {
    boolean possible = has(body, ON_ONE_WAY) && !has(body, ON_SOLID_GROUND);
    findings[body] |= possible ? DROPPING : 0;
    return possible;
  }

  /** Whether the body has asked to drop since the previous call. */
  public boolean takeDrop(int body) {
    boolean requested = has(body, DROPPING);
    findings[body] &= ~DROPPING;
    return requested;
  }

  /**
   * Puts the body just inside the one-way platform that held it, which then lets it pass. The way
   * in was noted with the contact, so it holds whatever has become of the body's gravity since.
   */
  public void drop(int body) {
    fixtures.moveBy(body, dropX[body], dropY[body]);
  }

  private boolean has(int body, int bits) {
    return (findings[body] & bits) != 0;
  }
}
