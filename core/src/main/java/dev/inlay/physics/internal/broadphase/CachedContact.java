package dev.inlay.physics.internal.broadphase;

/** What the rigid solver keeps of a pair from one step to the next, in order to warm start. */
public final class CachedContact {
  // The two fixtures. If one of them is fixed, it is b.
  public int a;
  public int b;

  /** The number of contact points in the latest step. At zero, the fields below are not valid. */
  public int points;

  /** The step in which the contact was last solved. */
  public long step;

  // The unit normal from b to a.
  public double nx;
  public double ny;

  /** The first point's r × n on a's body, by which the point is recognised in the next step. */
  public double armA1;

  // Forces, unlike impulses, suit a next substep of any length.
  public double normalForce1;
  public double normalForce2;
  public double tangentForce;
}
