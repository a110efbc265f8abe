package dev.inlay.graphics.internal.paint;

/** A transform taken apart into a scale and then a turn, as a quad that the GPU turns needs. */
public final class Similarity {
  public double scaleX = 1;
  public double scaleY = 1;
  public double angle;

  private boolean level = true;
  private boolean keepsAngles = true;

  /** The identity. */
  public Similarity() {}

  /** Takes a state's transform apart. */
  public void set(DrawState state) {
    level = state.b == 0 && state.c == 0;
    keepsAngles = Math.abs(state.a - state.d) + Math.abs(state.b + state.c) < 1e-9;
    // Equal negative factors are a half turn, which commutes with any other.
    scaleX = level ? state.a : Math.hypot(state.a, state.b);
    scaleY = level ? state.d : scaleX;
    angle = level ? 0 : Math.atan2(state.b, state.a);
  }

  /** Whether a rectangle that ends up at this angle is still a rectangle. */
  public boolean supports(double totalAngle) {
    return keepsAngles || (level && totalAngle == 0);
  }
}
