package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.function.Consumer;

/** Fills a 1024 by 1024 grid with four octaves of 2D Perlin noise. */
public final class Terrain implements Contender {
  /** The points along a side. */
  public static final int SIDE = 1024;

  /** Each has twice the frequency and half the weight of the one before. */
  public static final int OCTAVES = 4;

  /** Of the first octave. */
  public static final double FREQUENCY = 1 / 32.0;

  private final double[] grid = new double[SIDE * SIDE];
  private final Consumer<double[]> fill;

  /** A contender that fills the grid in this way. */
  public Terrain(Consumer<double[]> fill) {
    this.fill = fill;
  }

  @Override
  public Cost round() {
    return Cost.of(Meter.millis(3, () -> fill.accept(grid)));
  }

  /** How unlike two points are at each distance, which shows the octaves whatever the seed. */
  @Override
  public List<Observation> outcome() {
    fill.accept(grid);
    double[] unlikeness = new double[16];
    for (int distance = 1; distance <= unlikeness.length; distance++) {
      double differences = 0;
      double values = 0;
      for (int i = distance * SIDE; i < grid.length; i++) {
        differences += Math.abs(grid[i] - grid[i - distance * SIDE]);
        values += Math.abs(grid[i]);
      }
      unlikeness[distance - 1] = differences / values;
    }
    return List.of(new Observation("roughness", 0.1, unlikeness));
  }
}
