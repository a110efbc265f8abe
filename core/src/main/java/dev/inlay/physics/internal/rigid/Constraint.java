package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.storage.BodyTable;

/**
 * A lasting link between two bodies, as the solver sees a joint. It holds its bodies in one island.
 * The methods are in the order of their calls within a step.
 */
public interface Constraint {
  /** Stands for a body that the solver cannot move in this step. */
  int IMMOVABLE = -1;

  /** The row of the first body, or {@link #IMMOVABLE}. */
  int rowA();

  /** The row of the second body, or {@link #IMMOVABLE}. */
  int rowB();

  /**
   * Takes the bodies to act on. The constraint itself describes an immovable one, with {@link
   * SolverBody#setImmovable}.
   */
  void attach(SolverBody a, SolverBody b, BodyTable bodies, double dt);

  /** Gets ready for substeps of length h, in which errors are corrected with this softness. */
  void prepare(double h, Softness softness);

  /** Applies the impulses of the previous substep again. */
  void warmStart();

  /** Solves with a bias that corrects the error in position. */
  void push();

  /** Solves for the velocities alone, once the bodies have moved. This ends a substep. */
  void relax();

  /** Whether it is driving its bodies, which must then not sleep however slow they are. */
  boolean preventsSleep();
}
