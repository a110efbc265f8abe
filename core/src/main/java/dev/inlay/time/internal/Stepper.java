package dev.inlay.time.internal;

/** Spends frame time in simulation steps: whole fixed ones, or one of the frame's own length. */
public final class Stepper {
  private static final long SECOND = 1_000_000_000L;

  private final int stepsPerSecond;

  // In nanoseconds times the rate, where a step is a whole number and nothing is lost to rounding.
  private long credit;
  private double variableDt;

  /** Fixed steps at this rate, or with a rate of 0, one step a frame. */
  public Stepper(int stepsPerSecond) {
    this.stepsPerSecond = stepsPerSecond;
  }

  /** Adds a frame's time and returns how many steps are due. */
  public int advance(long nanos) {
    if (stepsPerSecond == 0) {
      variableDt = nanos / 1e9;
      return nanos > 0 ? 1 : 0;
    }
    credit += nanos * stepsPerSecond;
    int steps = (int) (credit / SECOND);
    credit %= SECOND;
    return steps;
  }

  /** The length in seconds of each step that is due. */
  public double dt() {
    return stepsPerSecond == 0 ? variableDt : 1.0 / stepsPerSecond;
  }

  /** How far between the two latest states this frame is drawn. */
  public double fraction() {
    return stepsPerSecond == 0 ? 1 : (double) credit / SECOND;
  }
}
