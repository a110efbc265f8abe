package dev.inlay.benchmarks.peers;

import de.articdive.jnoise.core.api.functions.Interpolation;
import de.articdive.jnoise.generators.noise_parameters.fade_functions.FadeFunction;
import de.articdive.jnoise.modules.octavation.fractal_functions.FractalFunction;
import de.articdive.jnoise.pipeline.JNoise;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Terrain;

/** JNoise's side of the noise contest. It has no bulk call, so it is asked point by point. */
public final class JNoiseTerrain {
  private JNoiseTerrain() {}

  /** Milliseconds for a grid. */
  public static Contender create() {
    JNoise noise =
        JNoise.newBuilder()
            .perlin(1, Interpolation.LINEAR, FadeFunction.QUINTIC_POLY)
            .octavate(Terrain.OCTAVES, 0.5, 2, FractalFunction.FBM, false)
            .scale(Terrain.FREQUENCY)
            .build();
    return new Terrain(
        grid -> {
          for (int y = 0; y < Terrain.SIDE; y++) {
            for (int x = 0; x < Terrain.SIDE; x++) {
              grid[y * Terrain.SIDE + x] = noise.evaluateNoise(x, y);
            }
          }
        });
  }
}
