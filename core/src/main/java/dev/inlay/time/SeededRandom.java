package dev.inlay.time;

import dev.inlay.check.Arguments;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Random numbers that a seed repeats. The methods declared here give the same values on every JVM
 * and in every release; the generator is SplitMix64. It is not for secrets.
 */
public final class SeededRandom implements RandomGenerator {
  private final long seed;
  private long state;

  /** A generator that starts from this seed. */
  public SeededRandom(long seed) {
    this.seed = seed;
    state = seed;
  }

  /** The seed it started from: log it to replay a run. */
  public long seed() {
    return seed;
  }

  @Override
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  @Override
  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    if (origin >= bound) {
      throw Arguments.invalid("bound", "above " + origin, bound);
    }
    return (int) (origin + Long.remainderUnsigned(nextLong(), (long) bound - origin));
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  /** A number between the two, which may be equal. */
  @Override
  public double nextDouble(double origin, double bound) {
    if (!(origin <= bound)) {
      throw Arguments.invalid("bound", "at least " + origin, bound);
    }
    return origin + nextDouble() * (bound - origin);
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  /** True with this probability, from 0 to 1. */
  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /** One of the options, each as likely as the others. */
  public <T> T pick(List<T> options) {
    Arguments.atLeast("number of options to pick from", options.size(), 1);
    return options.get(nextInt(options.size()));
  }
}
