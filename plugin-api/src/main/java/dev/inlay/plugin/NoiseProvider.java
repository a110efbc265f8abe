package dev.inlay.plugin;

import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;

/**
 * Makes one kind of noise. A plugin names its providers in {@code
 * META-INF/services/dev.inlay.plugin.NoiseProvider}; each needs a public constructor with no
 * parameters.
 */
public interface NoiseProvider {
  /** The name that games ask for, in lower case, such as {@code perlin}. */
  String name();

  /**
   * The noise with these settings. Equal settings give equal values, on every JVM.
   *
   * @throws IllegalArgumentException for a setting that this kind cannot honour
   */
  Noise create(NoiseSettings settings);
}
