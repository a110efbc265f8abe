package dev.inlay.perlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.plugin.NoiseProvider;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.ServiceLoader;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerlinTest {
  private static final NoiseSettings SEEDED = NoiseSettings.seeded(42);

  @ParameterizedTest
  @CsvSource({
    "3.14, 42, 7, 0.13691995878400012",
    "-4.2, 10, 6, 0.14208000000000043",
    "0.5, 0.5, 0.5, -0.25",
    "0.1, 0.1, 0.1, 0.1861607143544832"
  })
  void perlinsOwnPermutationGivesThePublishedValues(double x, double y, double z, double value) {
    assertThat(Perlin.noise(NoiseSettings.DEFAULT).at(x, y, z)).isEqualTo(value);
  }

  /** A separate program worked these out from the manual's rules. They must never change. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.39377100000000004, -0.13692000000000018, -0.40198496640122894, -0.11434419140035686",
    "42, 0.017157000000000006, 0.03597740495999977, 0.06838434410726396, 0.13634875415764774",
    "-7, -0.530691, -0.1278044913599998, -0.07912890233072617, -0.16476482311196594",
  })
  void aSeedKeepsItsValues(long seed, double line, double plane, double space, double warped) {
    NoiseSettings settings = NoiseSettings.seeded(seed);
    Noise noise = Perlin.noise(settings);

    assertThat(noise.at(1.3)).isEqualTo(line);
    assertThat(noise.at(1.3, -2.7)).isCloseTo(plane, within(1e-15));
    assertThat(noise.at(1.3, -2.7, 0.4)).isEqualTo(space);
    assertThat(Perlin.noise(settings.withWarp(2)).at(1.3, -2.7, 0.4)).isEqualTo(warped);
  }

  @Provide
  Arbitrary<NoiseSettings> settings() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(1, 6),
            Arbitraries.doubles().between(0.01, 4),
            Arbitraries.doubles().between(0.1, 50),
            Arbitraries.doubles().between(0, 2),
            Arbitraries.doubles().between(0.5, 3),
            Arbitraries.of(true, false),
            Arbitraries.of(0.0, 0.0, 3.0))
        .as(
            (seed, octaves, frequency, amplitude, persistence, lacunarity, ridged, warp) ->
                NoiseSettings.seeded(seed)
                    .withOctaves(octaves)
                    .withFrequency(frequency)
                    .withAmplitude(amplitude)
                    .withPersistence(persistence)
                    .withLacunarity(lacunarity)
                    .withRidged(ridged)
                    .withWarp(warp));
  }

  @Provide
  Arbitrary<Double> anywhere() {
    return Arbitraries.oneOf(Arbitraries.doubles().between(-300, 300), Arbitraries.doubles());
  }

  @Property(tries = 500, seed = "1")
  void valuesStayWithinTheAmplitude(
      @ForAll("settings") NoiseSettings settings,
      @ForAll("anywhere") double x,
      @ForAll("anywhere") double y,
      @ForAll("anywhere") double z) {
    Noise noise = Perlin.noise(settings);

    assertThat(new Double[] {noise.at(x), noise.at(x, y), noise.at(x, y, z)})
        .allMatch(value -> Math.abs(value) <= settings.amplitude());
  }

  @Test
  void lineAndPlaneUseMostOfTheRange() {
    Noise noise = Perlin.noise(SEEDED);
    double[] line = new double[1024];
    double[] plane = new double[256 * 256];
    noise.fillSequence(line, 0, 0.25);
    noise.fillGrid(plane, 256, 0, 0, 0.25);

    for (double[] values : new double[][] {line, plane}) {
      assertThat(Arrays.stream(values).min().orElseThrow()).isLessThan(-0.85);
      assertThat(Arrays.stream(values).max().orElseThrow()).isGreaterThan(0.85);
    }
  }

  @Test
  void thereIsNoStepAtZeroOrAtAnyOtherLatticeLine() {
    Noise noise = Perlin.noise(SEEDED);

    for (int line = -257; line <= 257; line++) {
      assertThat(noise.at(line - 1e-9, -0.3)).isCloseTo(noise.at(line, -0.3), within(1e-8));
      assertThat(noise.at(0.3, 0.6, line - 1e-9)).isCloseTo(noise.at(0.3, 0.6, line), within(1e-8));
    }
  }

  @Test
  void octavesAreAWeightedMeanAtRisingFrequencies() {
    Noise one = Perlin.noise(SEEDED);
    NoiseSettings three =
        SEEDED.withOctaves(3).withFrequency(0.5).withLacunarity(3).withPersistence(0.25);
    double mean = (one.at(0.35, 0.1) + one.at(1.05, 0.3) / 4 + one.at(3.15, 0.9) / 16) / 1.3125;

    assertThat(Perlin.noise(three.withAmplitude(10)).at(0.7, 0.2))
        .isCloseTo(10 * mean, within(1e-12));
  }

  @Test
  void ridgesPeakWherePlainNoiseIsZero() {
    Noise ridged = Perlin.noise(NoiseSettings.DEFAULT.withRidged(true));

    assertThat(ridged.at(3, 4, 5)).isEqualTo(1);
    assertThat(ridged.at(0.5, 0.5, 0.5)).isEqualTo(1 - 2 * 0.25);
  }

  @Property(tries = 200, seed = "2")
  void periodicNoiseRepeatsWithoutASeam(
      @ForAll("settings") NoiseSettings settings,
      @ForAll @DoubleRange(min = 1, max = 500) double period,
      @ForAll @DoubleRange(min = -100, max = 100) double x) {
    Noise noise = Perlin.noise(settings.withPeriod(period, 7, 3));

    assertThat(noise.at(x + period)).isCloseTo(noise.at(x), within(1e-3));
    assertThat(noise.at(x - period, 7.3)).isCloseTo(noise.at(x, 0.3), within(1e-3));
    assertThat(noise.at(x, 0.3, 3.6)).isCloseTo(noise.at(x, 0.3, 0.6), within(1e-3));
    assertThat(noise.at(period - 1e-12, 0.3)).isCloseTo(noise.at(0, 0.3), within(1e-3));
  }

  @Property(tries = 100, seed = "3")
  void bulkFillsGiveTheSameBitsAsSingleSamples(
      @ForAll("settings") NoiseSettings settings,
      @ForAll boolean tiles,
      @ForAll @IntRange(min = 1, max = 600) int columns,
      @ForAll @DoubleRange(min = -2, max = 2) double step) {
    Noise noise = Perlin.noise(tiles ? settings.withPeriod(5, 3) : settings);
    double[] grid = new double[columns * 6];
    double[] sequence = new double[columns];
    noise.fillGrid(grid, columns, 9, 9, 1);

    noise.fillGrid(grid, columns, -3.2, -1.1, step);
    noise.fillSequence(sequence, -3.2, step);

    double[] expected = new double[grid.length];
    Arrays.setAll(expected, i -> noise.at(-3.2 + i % columns * step, -1.1 + i / columns * step));
    assertThat(grid).isEqualTo(expected);
    assertThat(sequence[columns - 1]).isEqualTo(noise.at(-3.2 + (columns - 1) * step));
  }

  @Test
  void fillingMakesNoGarbage() {
    Noise noise = Perlin.noise(SEEDED.withOctaves(4));
    Noise warped = Perlin.noise(SEEDED.withWarp(1));
    double[] values = new double[64 * 64];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int round = 0; round <= 100; round++) {
      noise.fillGrid(values, 64, round, 0, 0.1);
      warped.fillGrid(values, 64, round, 0, 0.1);
      noise.fillSequence(values, round, 0.1);
      if (round == 0) {
        before = threads.getCurrentThreadAllocatedBytes();
      }
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100 * 16);
  }

  @Test
  void anImageShowsTheColourOfEachValue() {
    Noise noise = Perlin.noise(SEEDED.withFrequency(0.1));

    Image image = noise.from(-5, 20).toImage(16, 8, value -> value < 0 ? Color.BLUE : Color.GREEN);

    assertThat(image)
        .isEqualTo(
            Image.generate(16, 8, (x, y) -> noise.at(x - 5, y + 20) < 0 ? 0xff0000ff : 0xff00ff00));
  }

  @Test
  void badSettingsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SEEDED.withOctaves(0))
        .withMessage("The number of octaves must be from 1 to 32, but is 0.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SEEDED.withFrequency(Double.NaN))
        .withMessage("The frequency must be finite and above 0, but is NaN.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Perlin.noise(SEEDED.withOctaves(3).withLacunarity(1e300)))
        .withMessageStartingWith("The octaves overflow.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Perlin.noise(SEEDED).fillGrid(new double[10], 3, 0, 0, 1))
        .withMessage("10 values do not make whole rows of 3 columns.");
  }

  @Test
  void aHostFindsItByName() {
    NoiseProvider provider = ServiceLoader.load(NoiseProvider.class).findFirst().orElseThrow();

    assertThat(provider.name()).isEqualTo("perlin");
    assertThat(provider.create(NoiseSettings.DEFAULT).at(0.5, 0.5, 0.5)).isEqualTo(-0.25);
  }
}
