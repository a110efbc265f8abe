package dev.inlay.benchmarks.ours;

import dev.inlay.benchmarks.work.Observation;
import java.util.List;

/** A scene with state, apart from its picture, to compare with the peer's. */
interface Observable {
  List<Observation> state();
}
