package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.stream.Stream;

/** 500 labels in a grid, each with a number that changes in every frame. */
public final class Counters {
  /** The number of labels. */
  public static final int COUNT = 500;

  /** What each label says before its number. */
  public static final String PREFIX = "HP ";

  private static final int COLUMNS = 20;

  private Counters() {}

  /** The left edge of a label. */
  public static int x(int label) {
    return label % COLUMNS * 64 + 4;
  }

  /** The top edge of a label. */
  public static int y(int label) {
    return label / COLUMNS * 28 + 8;
  }

  /** A label's number in a frame. */
  public static int value(int label, int frame) {
    return (label * 197 + frame * 7) % 100_000;
  }

  /** The characters that the labels show. */
  public static List<Observation> state(Stream<? extends CharSequence> texts) {
    return List.of(
        new Observation(
            "texts", 0, texts.flatMapToInt(CharSequence::chars).asDoubleStream().toArray()));
  }
}
