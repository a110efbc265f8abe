package dev.inlay.benchmarks.work;

import java.util.List;

/** One side of a contest, set up and ready. */
public interface Contender {
  /** Does the work once, and returns what it cost. */
  Cost round();

  /** Does a fixed amount of work, and returns what both sides must then agree on. */
  List<Observation> outcome();
}
