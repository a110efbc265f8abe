package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.rigid.Constraint;
import dev.inlay.physics.internal.rigid.Softness;
import dev.inlay.physics.internal.rigid.SolverBody;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.Arrays;

/**
 * What all joints share: two anchors, the warm start, the load that the joint carries, and breaking
 * under it. A subclass says what its rows are, and in which order they are solved.
 */
public abstract class JointConstraint implements Constraint {
  /** The greatest (ω h)² of a body that swings about its anchor. See {@link #limitWarmStart}. */
  private static final double MAX_SWING = 2;

  public final Anchor a;
  public final Anchor b;

  public double breakForce = Double.POSITIVE_INFINITY;
  public double breakTorque = Double.POSITIVE_INFINITY;

  /** Whether the two bodies collide with each other. Only {@link JointRegistry} changes it. */
  boolean collideConnected;

  /** Whether a setting has changed since the latest step, so that the bodies must wake. */
  boolean changed = true;

  boolean removed;
  boolean broken;

  private final Pass push = new Pass();
  private final Pass relax = new Pass();
  private ConstraintRow[] rows = {};
  private boolean anchorMoves;

  // The latest step in which the joint was awake, and all the impulse that it gave B in that step.
  private double stepLength = 1;
  private double impulseX;
  private double impulseY;
  private double angularImpulse;

  JointConstraint(Anchor a, Anchor b) {
    this.a = a;
    this.b = b;
  }

  /** Sets the rows' Jacobians and errors from the anchors. */
  abstract void measure();

  /** Solves each row once. The rows that matter most come last, and so have the last word. */
  abstract void solve(Pass pass);

  /** Works out what depends on the length of a substep. */
  void prepareSprings(double h) {}

  /** Whether B's anchor slides on A, so that the force on A acts there. */
  boolean slides() {
    return false;
  }

  boolean hasRunningMotor() {
    return false;
  }

  /** Makes a row that takes part in the warm start and counts toward the load. */
  final ConstraintRow addRow() {
    rows = Arrays.copyOf(rows, rows.length + 1);
    rows[rows.length - 1] = new ConstraintRow(a, b);
    return rows[rows.length - 1];
  }

  /** Where the first end is in the world now. */
  public Vec positionA() {
    return a.position();
  }

  /** The mean force on B in the latest step in which the joint was awake. */
  public final Vec force() {
    return new Vec(impulseX / stepLength, impulseY / stepLength);
  }

  /** The mean torque on B about its anchor, likewise. */
  public final double torque() {
    return angularImpulse / stepLength;
  }

  public final boolean collideConnected() {
    return collideConnected;
  }

  /** Wakes the bodies in the next step, if a setting has changed. */
  public final void wakeIf(boolean settingChanged) {
    changed |= settingChanged;
  }

  final void beginStep(BodyTable bodies) {
    boolean movesA = a.beginStep(bodies);
    boolean movesB = b.beginStep(bodies);
    anchorMoves = movesA || movesB;
  }

  @Override
  public final int rowA() {
    return a.row;
  }

  @Override
  public final int rowB() {
    return b.row;
  }

  @Override
  public final void attach(SolverBody bodyA, SolverBody bodyB, BodyTable bodies, double dt) {
    a.attach(bodyA, bodies, dt);
    b.attach(bodyB, bodies, dt);
    stepLength = dt;
    impulseX = 0;
    impulseY = 0;
    angularImpulse = 0;
  }

  @Override
  public final void prepare(double h, Softness softness) {
    // The same force makes a smaller impulse in a shorter substep.
    double scale = relax.h == 0 ? 0 : h / relax.h;
    for (ConstraintRow row : rows) {
      row.impulse *= scale;
    }
    push.setCorrecting(softness, h);
    relax.setRelaxing(h);
    prepareSprings(h);
    update();
  }

  @Override
  public final void warmStart() {
    limitWarmStart(relax.h);
    for (int i = 0; i < rows.length && !broken; i++) {
      if (rows[i].impulse != 0) {
        rows[i].apply(rows[i].impulse);
      }
    }
  }

  @Override
  public final void push() {
    if (!broken) {
      solve(push);
    }
  }

  @Override
  public final void relax() {
    if (broken) {
      return;
    }
    update();
    solve(relax);
    a.endSubstep();
    b.endSubstep();
    for (ConstraintRow row : rows) {
      impulseX += row.impulse * row.nx;
      impulseY += row.impulse * row.ny;
      angularImpulse += row.angularImpulse();
    }
    double most = breakForce * stepLength;
    broken =
        impulseX * impulseX + impulseY * impulseY > most * most
            || Math.abs(angularImpulse) > breakTorque * stepLength;
  }

  @Override
  public final boolean preventsSleep() {
    return anchorMoves || broken || hasRunningMotor();
  }

  /**
   * A force F at the end of an arm r turns a body back like a spring of stiffness F r, the
   * geometric stiffness. Substeps cannot follow that spring on a light body under a heavy load, and
   * would shake the body ever harder. So such a warm start is weakened, and the joint stretches
   * instead.
   */
  private void limitWarmStart(double h) {
    double linearImpulse = 0;
    for (ConstraintRow row : rows) {
      linearImpulse += Math.abs(row.impulse - row.angularImpulse());
    }
    double armA =
        slides()
            ? Math.abs(b.x - a.x + a.rx) + Math.abs(b.y - a.y + a.ry)
            : Math.abs(a.rx) + Math.abs(a.ry);
    double armB = Math.abs(b.rx) + Math.abs(b.ry);
    double swing = linearImpulse * h * Math.max(armA * a.body.invInertia, armB * b.body.invInertia);
    if (swing > MAX_SWING) {
      for (ConstraintRow row : rows) {
        row.impulse *= MAX_SWING / swing;
      }
    }
  }

  private void update() {
    a.update();
    b.update();

    measure();
  }
}
