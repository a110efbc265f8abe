package dev.inlay.perlin.internal;

import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.perlin.Perlin;
import dev.inlay.plugin.NoiseProvider;

/** Offers {@link Perlin} under the name "perlin". */
public final class PerlinProvider implements NoiseProvider {
  @Override
  public String name() {
    return "perlin";
  }

  @Override
  public Noise create(NoiseSettings settings) {
    return Perlin.noise(settings);
  }
}
