package dev.inlay.benchmarks.work;

/** One side of a contest, set up and ready. */
public interface Contender {
  /** Does the work once, and returns its cost in the contest's unit. */
  double round();

  /** Numbers that both sides must agree on after the same rounds, such as a picture's pixels. */
  float[] outcome();
}
