package dev.inlay.action;

/** Which way round to turn toward an angle. */
public enum Turn {
  SHORTEST,
  LONGEST,
  CLOCKWISE,
  COUNTER_CLOCKWISE;

  /** The signed angle to turn by. Where the two angles already agree, it is zero. */
  double between(double from, double to) {
    double shortest = Math.IEEEremainder(to - from, 2 * Math.PI);
    if (Math.abs(shortest) < 1e-9) {
      return shortest;
    }
    double longest = shortest - Math.copySign(2 * Math.PI, shortest);
    return switch (this) {
      case SHORTEST -> shortest;
      case LONGEST -> longest;
      case CLOCKWISE -> Math.max(shortest, longest);
      case COUNTER_CLOCKWISE -> Math.min(shortest, longest);
    };
  }
}
