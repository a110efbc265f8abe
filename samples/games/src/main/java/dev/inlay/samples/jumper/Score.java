package dev.inlay.samples.jumper;

/** What the scenes hand each other: the height of one run, and the best before it, in metres. */
record Score(int metres, int bestBefore) {
  static final int PIXELS_A_METRE = 10;

  int best() {
    return Math.max(metres, bestBefore);
  }
}
