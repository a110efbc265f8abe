package dev.inlay.physics.internal.broadphase;

/**
 * What the realistic solver remembers of two paired fixtures. If one of them is fixed, that one is
 * {@code b}.
 */
public final class CachedContact {
  // The two fixtures, and the number of their pair among those of a in this step.
  public int a;
  public int b;
  public int pair;

  // The contact of the latest step that had one. Forces, unlike impulses, suit any step length.
  public int points;
  public double nx;
  public double ny;
  public double firstArm;
  public double firstForce;
  public double secondForce;
  public double frictionForce;
}
