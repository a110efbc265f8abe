package dev.inlay.physics.internal.shape;

/** The distances, in pixels, that several parts of physics must agree on. */
public final class Tolerances {
  /** An overlap of up to this depth is put down to rounding, and is not a collision. */
  public static final double ROUNDING = 1e-5;

  /** Under the arcade solver, two shapes count as touching within this distance. */
  public static final double PROBE = 0.01;

  /** Under the rigid solver, two shapes count as touching within this distance. */
  public static final double TOUCHING = 0.25;

  /** A platform moved farther than this in one step is teleported, and leaves its riders behind. */
  public static final double TELEPORT_DISTANCE = 100;

  private Tolerances() {}
}
