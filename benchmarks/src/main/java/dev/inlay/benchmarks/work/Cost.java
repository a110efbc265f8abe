package dev.inlay.benchmarks.work;

/**
 * What a round cost.
 *
 * @param amount in the contest's unit, such as milliseconds a frame
 * @param garbage the bytes allocated in a frame, or zero where the work has no frames
 */
public record Cost(double amount, double garbage) {
  /** The cost of work that has no frames. */
  public static Cost of(double amount) {
    return new Cost(amount, 0);
  }
}
