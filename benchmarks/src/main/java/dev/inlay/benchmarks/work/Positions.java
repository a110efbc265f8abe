package dev.inlay.benchmarks.work;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Compares games in which both sides compute the same motion, and differ only by rounding. */
public final class Positions {
  private Positions() {}

  /** The position of each thing, in the order given. */
  public static <T> Observation of(
      Iterable<T> things, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    DoubleStream.Builder values = DoubleStream.builder();
    things.forEach(thing -> values.add(x.applyAsDouble(thing)).add(y.applyAsDouble(thing)));
    return new Observation("positions", 0.0001, values.build().toArray());
  }
}
