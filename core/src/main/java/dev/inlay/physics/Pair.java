package dev.inlay.physics;

/**
 * What the realistic solver remembers of two linked pieces. If one of them is fixed, that one is
 * {@code b}.
 */
final class Pair {
  // The two pieces, and the number of their link among those of a in this step.
  int a;
  int b;
  int link;

  // The contact of the latest step that had one. Forces, unlike impulses, suit any step length.
  int points;
  double nx;
  double ny;
  double firstArm;
  double firstForce;
  double secondForce;
  double frictionForce;
}
