package dev.inlay.perlin;

import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;

/** Makes improved Perlin noise. */
public final class Perlin {
  private Perlin() {}

  /**
   * The noise with these settings. The same settings give the same bits on every JVM and in every
   * later release. With no seed it uses Perlin's own permutation.
   *
   * <p>Plain noise is 0 wherever each coordinate times the frequency is a whole number, so sample
   * whole pixels or cells with a frequency well below 1.
   */
  public static Noise noise(NoiseSettings settings) {
    Permutation table =
        settings.seed().isPresent()
            ? Permutation.shuffled(settings.seed().getAsLong())
            : Permutation.PUBLISHED;
    Noise plain = new FractalNoise(table, settings);
    if (settings.warp() == 0) {
      return plain;
    }
    NoiseSettings push = settings.withRidged(false).withAmplitude(settings.warp());
    return new WarpedNoise(
        plain,
        new FractalNoise(table.derived(1), push),
        new FractalNoise(table.derived(2), push),
        new FractalNoise(table.derived(3), push));
  }
}
