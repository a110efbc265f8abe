package dev.inlay.noise;

import dev.inlay.check.Arguments;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Noise} should be like, whatever its kind. It is immutable: each {@code with} method
 * returns a changed copy.
 */
public final class NoiseSettings {
  /** One octave at frequency 1 and amplitude 1, with the generator's published pattern. */
  public static final NoiseSettings DEFAULT = new NoiseSettings(new Values());

  private static final int MAX_OCTAVES = 32;

  /** Changed only before it is handed to the constructor, whose final field publishes it safely. */
  private static final class Values {
    private OptionalLong seed = OptionalLong.empty();
    private int octaves = 1;
    private double frequency = 1;
    private double amplitude = 1;
    private double persistence = 0.5;
    private double lacunarity = 2;
    private boolean ridged;
    private double periodX;
    private double periodY;
    private double periodZ;
    private double warp;
  }

  private final Values values;

  private NoiseSettings(Values values) {
    this.values = values;
  }

  /** The defaults with a seed. Every seed, 0 too, gives its own pattern, and always the same. */
  public static NoiseSettings seeded(long seed) {
    return DEFAULT.withSeed(seed);
  }

  /** These settings with another seed. */
  public NoiseSettings withSeed(long seed) {
    return with(copy -> copy.seed = OptionalLong.of(seed));
  }

  /** Sets how many ever finer copies of the pattern are added up, from 1 (the default) to 32. */
  public NoiseSettings withOctaves(int octaves) {
    Arguments.inRange("number of octaves", octaves, 1, MAX_OCTAVES);
    return with(copy -> copy.octaves = octaves);
  }

  /** Sets the first octave's features per unit: 1 / 32.0 gives hills about 32 units across. */
  public NoiseSettings withFrequency(double frequency) {
    return with(copy -> copy.frequency = Arguments.positive("frequency", frequency));
  }

  /** Sets the range: values run from {@code -amplitude} to {@code amplitude}. The default is 1. */
  public NoiseSettings withAmplitude(double amplitude) {
    return with(copy -> copy.amplitude = Arguments.positive("amplitude", amplitude));
  }

  /** Sets each octave's weight as a share of the one before. The default is 0.5. */
  public NoiseSettings withPersistence(double persistence) {
    return with(copy -> copy.persistence = notNegative("persistence", persistence));
  }

  /** Sets each octave's frequency as a multiple of the one before. The default is 2. */
  public NoiseSettings withLacunarity(double lacunarity) {
    return with(copy -> copy.lacunarity = Arguments.positive("lacunarity", lacunarity));
  }

  /** Folds each octave about zero, which gives sharp crests like mountain ridges. */
  public NoiseSettings withRidged(boolean ridged) {
    return with(copy -> copy.ridged = ridged);
  }

  /** Makes the noise tile: it repeats without a seam after so many units. 0 leaves an axis open. */
  public NoiseSettings withPeriod(double x, double y) {
    return withPeriod(x, y, 0);
  }

  /** As {@link #withPeriod(double, double)}, and also along z, as a looping animation needs. */
  public NoiseSettings withPeriod(double x, double y, double z) {
    return with(
        copy -> {
          copy.periodX = notNegative("period along x", x);
          copy.periodY = notNegative("period along y", y);
          copy.periodZ = notNegative("period along z", z);
        });
  }

  /**
   * Warps the domain: each point is first pushed by up to this many units along each axis by more
   * noise, which gives swirls and ragged coasts. The default is 0.
   */
  public NoiseSettings withWarp(double distance) {
    return with(copy -> copy.warp = notNegative("warp", distance));
  }

  /** The seed; with none, a generator uses its published pattern. */
  public OptionalLong seed() {
    return values.seed;
  }

  /** See {@link #withOctaves}. */
  public int octaves() {
    return values.octaves;
  }

  /** See {@link #withFrequency}. */
  public double frequency() {
    return values.frequency;
  }

  /** See {@link #withAmplitude}. */
  public double amplitude() {
    return values.amplitude;
  }

  /** See {@link #withPersistence}. */
  public double persistence() {
    return values.persistence;
  }

  /** See {@link #withLacunarity}. */
  public double lacunarity() {
    return values.lacunarity;
  }

  /** See {@link #withRidged}. */
  public boolean isRidged() {
    return values.ridged;
  }

  /** The distance after which the noise repeats along x, or 0. */
  public double periodX() {
    return values.periodX;
  }

  /** The distance after which the noise repeats along y, or 0. */
  public double periodY() {
    return values.periodY;
  }

  /** The distance after which the noise repeats along z, or 0. */
  public double periodZ() {
    return values.periodZ;
  }

  /** See {@link #withWarp}. */
  public double warp() {
    return values.warp;
  }

  private NoiseSettings with(Consumer<Values> change) {
    Values copy = new Values();
    copy.seed = values.seed;
    copy.octaves = values.octaves;
    copy.frequency = values.frequency;
    copy.amplitude = values.amplitude;
    copy.persistence = values.persistence;
    copy.lacunarity = values.lacunarity;
    copy.ridged = values.ridged;
    copy.periodX = values.periodX;
    copy.periodY = values.periodY;
    copy.periodZ = values.periodZ;
    copy.warp = values.warp;
    change.accept(copy);
    return new NoiseSettings(copy);
  }

  /** Adding zero turns -0.0 into 0.0, so that equal settings compare equal. */
  private static double notNegative(String name, double value) {
    return Arguments.notNegative(name, value) + 0.0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NoiseSettings settings && toString().equals(settings.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(seed(), octaves(), frequency());
  }

  /** Every setting with its exact value. */
  @Override
  public String toString() {
    return ("seed %s, octaves %s, frequency %s, amplitude %s, persistence %s, lacunarity %s,"
            + " ridged %s, period (%s, %s, %s), warp %s")
        .formatted(
            seed().isPresent() ? Long.toString(seed().getAsLong()) : "none",
            octaves(),
            frequency(),
            amplitude(),
            persistence(),
            lacunarity(),
            isRidged(),
            periodX(),
            periodY(),
            periodZ(),
            warp());
  }
}
