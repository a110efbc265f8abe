package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The referee: has the two sides of each contest take turns, and prints their medians. */
public final class Benchmarks {
  private static final int FEWEST_ROUNDS = 5;
  private static final long WARM_UP_SECONDS = 6;
  private static final long MEASURED_SECONDS = 15;

  /** One round, or the medians of many. */
  private record Costs(double ours, double peer) {}

  private interface Round {
    double run() throws IOException;
  }

  private final Path folder;

  private Benchmarks(Path folder) {
    this.folder = folder;
  }

  /** Takes a folder to work in, then the names of the contests; with none, it runs them all. */
  public static void main(String[] arguments) throws IOException {
    List<String> names = List.of(arguments).subList(1, arguments.length);
    List<String> known = Arrays.stream(Contest.values()).map(Contest::toString).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        System.err.println(
            "No benchmark \"" + name + "\". Known: " + String.join(", ", known) + ".");
        System.exit(2);
      }
    }
    Benchmarks referee = new Benchmarks(Files.createDirectories(Path.of(arguments[0])));
    Maps.write(referee.folder);
    for (String name : names.isEmpty() ? known : names) {
      Contest contest = Contest.values()[known.indexOf(name)];
      Costs costs = referee.run(contest);
      System.out.printf(
          Locale.ROOT,
          "%s\t%.3f\t%.3f\t%s\t%.2f%n",
          contest,
          costs.ours,
          costs.peer,
          contest.unit,
          costs.peer / costs.ours);
    }
  }

  /** How far two outcomes are apart, as a share of their size. */
  static double difference(float[] ours, float[] peer) {
    if (ours.length != peer.length) {
      return Double.POSITIVE_INFINITY;
    }
    double apart = 0;
    double size = 0;
    for (int i = 0; i < ours.length; i++) {
      apart += Math.abs(ours[i] - peer[i]);
      size += Math.abs(peer[i]);
    }
    return size == 0 ? Double.POSITIVE_INFINITY : apart / size;
  }

  private Costs run(Contest contest) throws IOException {
    if (contest.kind == Contest.Kind.START_UP) {
      return measure(() -> startUp(true), () -> startUp(false));
    }
    if (!contest.isGrowth()) {
      requireLikeOutcomes(contest);
    }
    boolean rasterising =
        contest.kind != Contest.Kind.CPU && contest.kind != Contest.Kind.GROWTH_CPU;
    try (SideProcess ours = new SideProcess(contest, true, rasterising, folder);
        SideProcess peer = new SideProcess(contest, false, rasterising, folder)) {
      return measure(ours::round, peer::round);
    }
  }

  private void requireLikeOutcomes(Contest contest) throws IOException {
    try (SideProcess ours = new SideProcess(contest, true, true, folder);
        SideProcess peer = new SideProcess(contest, false, true, folder)) {
      ours.round();
      peer.round();
      double difference = difference(ours.outcome(), peer.outcome());
      String finding =
          String.format(
              Locale.ROOT, "%s: the outcomes differ by %.3f %%", contest, 100 * difference);
      if (!(difference <= contest.tolerance)) {
        throw new IllegalStateException(finding + ", so the sides did not do the same work.");
      }
      System.err.println(finding);
    }
  }

  private double startUp(boolean ours) throws IOException {
    long start = System.nanoTime();
    try (SideProcess shown = new SideProcess(Contest.START_UP, ours, true, folder)) {
      return (System.nanoTime() - start) / 1e6;
    }
  }

  private static Costs measure(Round ours, Round peer) throws IOException {
    warmUp(ours);
    warmUp(peer);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MEASURED_SECONDS);
    List<Costs> rounds = new ArrayList<>();
    while (rounds.size() < FEWEST_ROUNDS || System.nanoTime() - end < 0) {
      rounds.add(new Costs(ours.run(), peer.run()));
    }
    int middle = rounds.size() / 2;
    return new Costs(
        rounds.stream().mapToDouble(Costs::ours).sorted().toArray()[middle],
        rounds.stream().mapToDouble(Costs::peer).sorted().toArray()[middle]);
  }

  /** Each side gets the same time. Given the same rounds, the faster would hardly get any. */
  private static void warmUp(Round side) throws IOException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(WARM_UP_SECONDS);
    for (int done = 0; done < 2 || System.nanoTime() - end < 0; done++) {
      side.run();
    }
  }
}
