package dev.inlay.physics;

import org.jspecify.annotations.Nullable;

/** What an active body found around itself in the latest step. */
final class Footing {
  /** How far a dropping body is put into a one-way platform: more than either solver forgives. */
  static final double DROP_DEPTH = 1.25;

  private static final double LEAST_SUPPORT = 0.1;

  /** A bit for each blocked {@link Side}. */
  int blocked;

  @Nullable Rigid ground;
  private boolean onSolidGround;
  private boolean dropping;
  private boolean leansLeft;
  private boolean leansRight;

  void clear() {
    blocked = 0;
    ground = null;
    onSolidGround = false;
    leansLeft = false;
    leansRight = false;
  }

  /** Notes that {@code other} holds {@code self} along this normal. */
  void add(Rigid self, Piece other, double nx, double ny) {
    blocked |= self.sideAgainst(other.rigid(), nx, ny).bit();
    boolean isGround = self.isGround(nx, ny);
    if (!isGround && nx * self.upX + ny * self.upY > LEAST_SUPPORT) {
      boolean toLeft = nx * self.upY - ny * self.upX > 0;
      leansLeft |= toLeft;
      leansRight |= !toLeft;
      // Wedged between two steep slopes, a character must still be able to jump out.
      isGround = leansLeft && leansRight;
    }
    if (isGround) {
      // With one foot on a platform that moves and one on the ledge, the platform carries.
      if (ground == null || (!ground.isMoving() && other.rigid().isMoving())) {
        ground = other.rigid();
      }
      onSolidGround |= !other.oneWay;
    }
  }

  boolean requestDrop() {
    boolean possible = ground != null && !onSolidGround;
    if (possible) {
      dropping = true;
    }
    return possible;
  }

  boolean takeDrop() {
    boolean requested = dropping;
    dropping = false;
    return requested;
  }
}
