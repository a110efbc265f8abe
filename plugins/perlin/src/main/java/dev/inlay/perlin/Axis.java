package dev.inlay.perlin;

/**
 * How one coordinate falls on an octave's lattice.
 *
 * @param frequency lattice cells per unit
 * @param cells after how many cells the lattice repeats, or 0 where it is open
 */
record Axis(double frequency, long cells) {
  /** Keeps a scaled coordinate finite. Fractions are long gone at this size. */
  private static final double FARTHEST = 0x1p62;

  /** Only a whole number of cells can tile, so a period bends the frequency to the nearest. */
  static Axis of(double frequency, double period) {
    if (period == 0) {
      return new Axis(frequency, 0);
    }
    long cells = Math.max(1, Math.round(period * frequency));
    return new Axis(cells / period, cells);
  }

  double scale(double coordinate) {
    double scaled = coordinate * frequency;
    return Math.abs(scaled) > FARTHEST ? FARTHEST : scaled;
  }

  /** The table index of the lattice line at or before a cell, or with {@code next} 1 after it. */
  int line(double cell, int next) {
    long line = (long) cell + next;
    return (int) (cells == 0 ? line : Math.floorMod(line, cells)) & 255;
  }
}
