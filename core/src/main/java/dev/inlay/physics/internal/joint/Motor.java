package dev.inlay.physics.internal.joint;

/** Drives a joint's coordinate at a speed, with no more than a maximum force or torque. */
public final class Motor {
  public double speed;

  /** Zero while the motor is off. */
  public double maxForce;

  final ConstraintRow row;

  Motor(ConstraintRow row) {
    this.row = row;
  }

  boolean isRunning() {
    return speed != 0 && maxForce > 0;
  }

  /** J v = speed, with λ within ±maxForce * h. */
  void solve(Pass pass) {
    if (maxForce > 0 || row.impulse != 0) {
      row.solve(-speed, 1, -maxForce * pass.h, maxForce * pass.h);
    }
  }
}
