package dev.inlay.perlin;

import java.util.Arrays;

/**
 * Fills grids in upright strips. Within one row of lattice cells, a column's value is a fixed blend
 * of four numbers, so the tables are consulted only on crossing a lattice line and the rest is a
 * loop that the JIT turns into vector instructions.
 */
final class GridFiller {
  /** Narrow enough for all octaves' columns to stay in the processor's first cache. */
  private static final int STRIP = 256;

  private final Columns[] octaves;
  private final boolean ridged;
  private final double amplitude;
  private final double[] sums = new double[STRIP];

  GridFiller(Octave[] octaves, boolean ridged, double amplitude) {
    this.octaves = Arrays.stream(octaves).map(Columns::new).toArray(Columns[]::new);
    this.ridged = ridged;
    this.amplitude = amplitude;
  }

  void fill(double[] values, int columns, double x, double y, double step) {
    int rows = values.length / columns;
    for (int first = 0; first < columns; first += STRIP) {
      int count = Math.min(STRIP, columns - first);
      for (Columns octave : octaves) {
        octave.place(x, step, first, count);
      }
      for (int row = 0; row < rows; row++) {
        sumRow(y + row * step, count);
        System.arraycopy(sums, 0, values, row * columns + first, count);
      }
    }
  }

  private void sumRow(double y, int count) {
    Arrays.fill(sums, 0, count, 0);
    for (Columns octave : octaves) {
      octave.addRow(y, sums, count, ridged);
    }
    for (int i = 0; i < count; i++) {
      sums[i] = FractalNoise.clamp(sums[i], amplitude);
    }
  }

  /** What one octave knows about the columns of a strip. */
  private static final class Columns {
    private final Octave octave;
    private final int[] left = new int[STRIP];
    private final int[] right = new int[STRIP];
    private final double[] fraction = new double[STRIP];
    private final double[] faded = new double[STRIP];
    private Line top = new Line();
    private Line bottom = new Line();

    Columns(Octave octave) {
      this.octave = octave;
    }

    void place(double x, double step, int first, int count) {
      Axis axis = octave.alongX();
      for (int i = 0; i < count; i++) {
        double scaled = axis.scale(x + (first + i) * step);
        double cell = Math.floor(scaled);
        left[i] = octave.table().at(axis.line(cell, 0));
        right[i] = octave.table().at(axis.line(cell, 1));
        fraction[i] = scaled - cell;
        faded[i] = Octave.fade(fraction[i]);
      }
      top.index = Line.NONE;
      bottom.index = Line.NONE;
    }

    void addRow(double y, double[] sums, int count, boolean ridged) {
      Axis axis = octave.alongY();
      double scaled = axis.scale(y);
      double cell = Math.floor(scaled);
      int above = axis.line(cell, 0);
      if (top.index != above && bottom.index == above) {
        Line passed = top;
        top = bottom;
        bottom = passed;
      }
      trace(top, above, count);
      trace(bottom, axis.line(cell, 1), count);
      if (ridged) {
        addRidged(scaled - cell, sums, count);
      } else {
        addPlain(scaled - cell, sums, count);
      }
    }

    // The two loops are kept apart, with their arrays in locals, as a branch would stop the JIT
    // from vectorising them.
    private void addPlain(double fy, double[] sums, int count) {
      double[] topHeight = top.height;
      double[] topTilt = top.tilt;
      double[] bottomHeight = bottom.height;
      double[] bottomTilt = bottom.tilt;
      double v = Octave.fade(fy);
      double below = fy - 1;
      double weight = octave.weight();
      for (int i = 0; i < count; i++) {
        sums[i] +=
            weight
                * Octave.lerp(
                    v, topHeight[i] + topTilt[i] * fy, bottomHeight[i] + bottomTilt[i] * below);
      }
    }

    private void addRidged(double fy, double[] sums, int count) {
      double v = Octave.fade(fy);
      for (int i = 0; i < count; i++) {
        double value = Octave.lerp(v, top.at(i, fy), bottom.at(i, fy - 1));
        sums[i] += octave.weight() * Octave.ridge(value);
      }
    }

    private void trace(Line line, int index, int count) {
      if (line.index == index) {
        return;
      }
      line.index = index;
      for (int i = 0; i < count; i++) {
        int from = octave.planeGradient(left[i], index);
        int to = octave.planeGradient(right[i], index);
        line.height[i] = Octave.height(from, to, fraction[i], faded[i]);
        line.tilt[i] = Octave.tilt(from, to, faded[i]);
      }
    }
  }

  /** A horizontal lattice line, sampled at each column. */
  private static final class Line {
    static final int NONE = -1;

    private final double[] height = new double[STRIP];
    private final double[] tilt = new double[STRIP];
    private int index = NONE;

    double at(int column, double distance) {
      return height[column] + tilt[column] * distance;
    }
  }
}
