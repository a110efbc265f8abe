package dev.inlay.physics;

/**
 * Two pieces whose ranges meet, with what the realistic solver remembers of them. If one of them is
 * fixed, that one is {@code b}.
 */
final class Pair {
  Piece a;
  Piece b;
  int indexInA;
  int indexInB;

  /** Whether the two push each other, and do not merely report an overlap. */
  boolean solid;

  /** Whether {@code b} is a tile, which exists for this pair alone. */
  boolean withTile;

  long lookUp;
  long visitedInStep;
  long ignoredInStep;

  // The contact of the latest step that had one. Forces, unlike impulses, suit any step length.
  int points;
  double nx;
  double ny;
  double firstArm;
  double firstForce;
  double secondForce;
  double frictionForce;

  Pair(Piece a, Piece b) {
    this.a = a;
    this.b = b;
  }

  Piece other(Piece piece) {
    return piece == a ? b : a;
  }
}
