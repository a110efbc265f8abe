package dev.inlay.perlin;

import dev.inlay.noise.Noise;

/** A noise that is sampled where three others push the point. */
record WarpedNoise(Noise source, Noise pushX, Noise pushY, Noise pushZ) implements Noise {
  @Override
  public double at(double x) {
    return source.at(x + pushX.at(x));
  }

  @Override
  public double at(double x, double y) {
    return source.at(x + pushX.at(x, y), y + pushY.at(x, y));
  }

  @Override
  public double at(double x, double y, double z) {
    return source.at(x + pushX.at(x, y, z), y + pushY.at(x, y, z), z + pushZ.at(x, y, z));
  }
}
