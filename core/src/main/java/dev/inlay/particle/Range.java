package dev.inlay.particle;

import dev.inlay.check.Arguments;
import dev.inlay.time.SeededRandom;

/** The values from which each particle draws its own, evenly. */
record Range(double least, double most) {
  static Range of(String name, double least, double most) {
    if (!Double.isFinite(least) || !Double.isFinite(most) || least > most) {
      throw Arguments.invalid(name, "a finite range from low to high", least + " to " + most);
    }
    return new Range(least, most);
  }

  double pick(SeededRandom random) {
    return least + (most - least) * random.nextDouble();
  }
}
