package dev.inlay.particle;

import dev.inlay.time.SeededRandom;

/** The values from which each particle draws its own, evenly. */
record Range(double least, double most) {
  static Range of(String name, double least, double most) {
    if (!Double.isFinite(least) || !Double.isFinite(most) || least > most) {
      throw new IllegalArgumentException(
          "%s must run from a finite value up to another, but runs from %s to %s."
              .formatted(name, least, most));
    }
    return new Range(least, most);
  }

  double pick(SeededRandom random) {
    return least + (most - least) * random.nextDouble();
  }
}
