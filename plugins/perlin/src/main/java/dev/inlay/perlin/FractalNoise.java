package dev.inlay.perlin;

import dev.inlay.check.Arguments;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import java.util.ArrayDeque;
import java.util.Deque;

/** A weighted sum of octaves. */
final class FractalNoise implements Noise {
  private final Octave[] octaves;
  private final boolean ridged;
  private final double amplitude;

  /** One for each thread that has filled a grid at the same time as another. */
  private final Deque<GridFiller> idleFillers = new ArrayDeque<>();

  FractalNoise(Permutation table, NoiseSettings settings) {
    ridged = settings.isRidged();
    amplitude = settings.amplitude();
    octaves = new Octave[settings.octaves()];
    double total = 0;
    double weight = 1;
    for (int i = 0; i < octaves.length; i++) {
      total += weight;
      weight *= settings.persistence();
    }
    double frequency = settings.frequency();
    weight = 1;
    for (int i = 0; i < octaves.length; i++) {
      if (!Double.isFinite(frequency) || !Double.isFinite(total)) {
        throw Arguments.refused(
            "The octaves overflow. Lower their number, the persistence or the lacunarity: "
                + settings
                + ".");
      }
      octaves[i] =
          new Octave(
              table,
              Axis.of(frequency, settings.periodX()),
              Axis.of(frequency, settings.periodY()),
              Axis.of(frequency, settings.periodZ()),
              weight / total * amplitude);
      frequency *= settings.lacunarity();
      weight *= settings.persistence();
    }
  }

  @Override
  public double at(double x) {
    double sum = 0;
    for (Octave octave : octaves) {
      sum += share(octave, octave.at(x));
    }
    return clamp(sum, amplitude);
  }

  @Override
  public double at(double x, double y) {
    double sum = 0;
    for (Octave octave : octaves) {
      sum += share(octave, octave.at(x, y));
    }
    return clamp(sum, amplitude);
  }

  @Override
  public double at(double x, double y, double z) {
    double sum = 0;
    for (Octave octave : octaves) {
      sum += share(octave, octave.at(x, y, z));
    }
    return clamp(sum, amplitude);
  }

  private double share(Octave octave, double value) {
    return octave.weight() * (ridged ? Octave.ridge(value) : value);
  }

  /** Rounding can pass the range by a bit, and 3D noise peaks at 1.04 in rare cells. */
  static double clamp(double sum, double amplitude) {
    return Math.max(-amplitude, Math.min(amplitude, sum));
  }

  @Override
  public void fillGrid(double[] values, int columns, double x, double y, double step) {
    if (columns < 1 || values.length % columns != 0) {
      // The interface words the refusal.
      Noise.super.fillGrid(values, columns, x, y, step);
      return;
    }
    GridFiller filler;
    synchronized (idleFillers) {
      filler = idleFillers.poll();
    }
    if (filler == null) {
      filler = new GridFiller(octaves, ridged, amplitude);
    }
    filler.fill(values, columns, x, y, step);
    synchronized (idleFillers) {
      idleFillers.push(filler);
    }
  }
}
