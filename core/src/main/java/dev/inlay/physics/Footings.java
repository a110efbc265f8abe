package dev.inlay.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each active body found around itself in the latest step. */
final class Footings {
  /** How far a dropping body is put into a one-way platform: more than either solver forgives. */
  static final double DROP_DEPTH = 1.25;

  private static final double LEAST_SUPPORT = 0.1;

  // Below these is a bit for each blocked side.
  private static final int ON_SOLID_GROUND = 1 << 4;
  private static final int LEANS_LEFT = 1 << 5;
  private static final int LEANS_RIGHT = 1 << 6;
  private static final int DROPPING = 1 << 7;

  private final Rigids rigids;
  private final Pieces pieces;
  private int[] findings = {};
  private @Nullable Rigid[] grounds = {};

  Footings(Rigids rigids, Pieces pieces) {
    this.rigids = rigids;
    this.pieces = pieces;
  }

  /** Forgets all of a row, for a body that comes or goes. */
  void reset(int rigid) {
    if (rigid >= findings.length) {
      findings = Arrays.copyOf(findings, rigids.capacity());
      grounds = Arrays.copyOf(grounds, rigids.capacity());
    }
    findings[rigid] = 0;
    grounds[rigid] = null;
  }

  void clear(int rigid) {
    findings[rigid] &= DROPPING;
    grounds[rigid] = null;
  }

  @Nullable Rigid ground(int rigid) {
    return grounds[rigid];
  }

  boolean isBlocked(int rigid, Side side) {
    return has(rigid, side.bit());
  }

  boolean isBlockedAnywhere(int rigid) {
    return has(rigid, ON_SOLID_GROUND - 1);
  }

  /** Notes that a piece of another holds the body along this normal. */
  void add(int rigid, int piece, double nx, double ny) {
    int other = pieces.owner(piece);
    findings[rigid] |= rigids.sideAgainst(rigid, other, nx, ny).bit();
    boolean isGround = rigids.isGround(rigid, nx, ny);
    if (!isGround && rigids.rise(rigid, nx, ny) > LEAST_SUPPORT) {
      boolean toLeft = nx * rigids.upY[rigid] - ny * rigids.upX[rigid] > 0;
      findings[rigid] |= toLeft ? LEANS_LEFT : LEANS_RIGHT;
      // Wedged between two steep slopes, a character must still be able to jump out.
      isGround = has(rigid, LEANS_LEFT) && has(rigid, LEANS_RIGHT);
    }
    if (isGround) {
      Rigid ground = grounds[rigid];
      // With one foot on a platform that moves and one on the ledge, the platform carries.
      if (ground == null || (!ground.isMoving() && rigids.isMoving(other))) {
        grounds[rigid] = rigids.object(other);
      }
      findings[rigid] |= pieces.isOneWay(piece) ? 0 : ON_SOLID_GROUND;
    }
  }

  boolean requestDrop(int rigid) {
    boolean possible = grounds[rigid] != null && !has(rigid, ON_SOLID_GROUND);
    findings[rigid] |= possible ? DROPPING : 0;
    return possible;
  }

  boolean takeDrop(int rigid) {
    boolean requested = has(rigid, DROPPING);
    findings[rigid] &= ~DROPPING;
    return requested;
  }

  private boolean has(int rigid, int bits) {
    return (findings[rigid] & bits) != 0;
  }
}
