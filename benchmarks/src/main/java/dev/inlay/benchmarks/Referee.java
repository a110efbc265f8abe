package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Observation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;

/** Runs one contest: checks that its sides reach a like state, then has them take turns. */
final class Referee {
  private static final int WANTED_ROUNDS = 5;

  /** No further round begins after this long, even if there are fewer than wanted. */
  private static final int LONGEST_SECONDS = 10;

  private static final int COLD_ROUNDS = 2;
  private static final Schedule FULL = new Schedule(3, 6);

  /**
   * For a game's drawn frames, which follow its check in the same JVMs and depend less on the JIT.
   */
  private static final Schedule BRIEF = new Schedule(1, 3);

  /** The summary of each side's rounds. */
  record Result(Cost ours, Cost peer) {}

  /** The least time for which each side warms up, and for which both are then measured. */
  private record Schedule(int warmUpSeconds, int measuredSeconds) {
    boolean isDone(int rounds, double seconds) {
      return seconds >= (rounds < WANTED_ROUNDS ? LONGEST_SECONDS : measuredSeconds);
    }
  }

  private interface Round {
    Cost run() throws IOException;
  }

  private final Contest contest;
  private final Entrant inlay;
  private final Entrant rival;

  Referee(Contest contest) {
    this.contest = contest;
    inlay = new Entrant(contest, true);
    rival = new Entrant(contest, false);
  }

  /** Measures at least the wanted figures. */
  Map<Line.Figure, Result> run(Set<Line.Figure> wanted) throws IOException {
    Map<Line.Figure, Result> results = new EnumMap<>(Line.Figure.class);
    if (contest.kind == Contest.Kind.GAME || contest.kind == Contest.Kind.CPU) {
      // Pictures need the rasteriser, so these are checked in other JVMs than those that are timed.
      try (SideProcess ours = SideProcess.start(inlay, true);
          SideProcess peer = SideProcess.start(rival, true)) {
        awaitAndCheck(ours, peer, true);
        if (wanted.contains(Line.Figure.DRAWN)) {
          results.put(Line.Figure.DRAWN, measure(ours::round, peer::round, BRIEF));
        }
      }
    }
    if (!wanted.equals(Set.of(Line.Figure.DRAWN))) {
      Result result =
          switch (contest.kind) {
            case GAME, CPU, GROWTH_CPU, GROWTH_GAME -> warm(false, false);
            case STEPS, PLAIN, DRAWN -> warm(true, true);
            case GROWTH -> warm(true, false);
            case COLD -> cold();
            case START_UP -> startUp();
          };
      results.put(Line.Figure.COST, result);
      results.put(Line.Figure.GARBAGE, result);
    }
    return results;
  }

  /**
   * Says how far the outcomes differ.
   *
   * @throws IllegalStateException if any observation differs by more than its tolerance
   */
  static String compare(Contest contest, List<Observation> ours, List<Observation> peer) {
    if (ours.isEmpty() || ours.size() != peer.size()) {
      throw new IllegalStateException(
          "%s: the sides made %d and %d observations, which cannot be compared."
              .formatted(contest, ours.size(), peer.size()));
    }
    StringJoiner finding = new StringJoiner(", ", contest + ": the sides differ in ", "");
    boolean alike = true;
    for (int i = 0; i < ours.size(); i++) {
      finding.add(ours.get(i).describeBeside(peer.get(i)));
      alike &= ours.get(i).agreesWith(peer.get(i));
    }
    if (!alike) {
      throw new IllegalStateException(finding + ", so they did not do the same work.");
    }
    return finding.toString();
  }

  /** The median of the amounts, and the mean of the garbage, in which a rare burst must count. */
  static Cost summarize(List<Cost> rounds) {
    double[] amounts = rounds.stream().mapToDouble(Cost::amount).sorted().toArray();
    return new Cost(
        (amounts[(amounts.length - 1) / 2] + amounts[amounts.length / 2]) / 2,
        rounds.stream().mapToDouble(Cost::garbage).average().orElseThrow());
  }

  private Result warm(boolean rasterising, boolean checked) throws IOException {
    try (SideProcess ours = SideProcess.start(inlay, rasterising);
        SideProcess peer = SideProcess.start(rival, rasterising)) {
      awaitAndCheck(ours, peer, checked);
      return measure(ours::round, peer::round, FULL);
    }
  }

  private void awaitAndCheck(SideProcess ours, SideProcess peer, boolean checked)
      throws IOException {
    ours.awaitReady();
    peer.awaitReady();
    if (checked) {
      ours.requestOutcome();
      peer.requestOutcome();
      System.err.println(compare(contest, ours.awaitOutcome(), peer.awaitOutcome()));
    }
  }

  private Result cold() throws IOException {
    List<Cost> ours = new ArrayList<>();
    List<Cost> peer = new ArrayList<>();
    for (int round = 0; round < COLD_ROUNDS; round++) {
      System.err.println(compare(contest, coldRound(inlay, ours), coldRound(rival, peer)));
    }
    return new Result(summarize(ours), summarize(peer));
  }

  /** Adds the cost of a new JVM's first round to a list, and returns the round's outcome. */
  private static List<Observation> coldRound(Entrant entrant, List<Cost> costs) throws IOException {
    try (SideProcess side = SideProcess.start(entrant, false)) {
      side.awaitReady();
      costs.add(side.round());
      side.requestOutcome();
      return side.awaitOutcome();
    }
  }

  private Result startUp() throws IOException {
    RunnableJar.write(inlay);
    RunnableJar.write(rival);
    System.err.println(compare(contest, firstFrame(inlay), firstFrame(rival)));
    return measure(() -> timeStartUp(inlay), () -> timeStartUp(rival), BRIEF);
  }

  private static List<Observation> firstFrame(Entrant entrant) throws IOException {
    try (SideProcess side = SideProcess.startJar(entrant)) {
      side.awaitReady();
      return side.awaitOutcome();
    }
  }

  private static Cost timeStartUp(Entrant entrant) throws IOException {
    long start = System.nanoTime();
    try (SideProcess side = SideProcess.startJar(entrant)) {
      side.awaitReady();
      return Cost.of((System.nanoTime() - start) / 1e6);
    }
  }

  private static Result measure(Round ours, Round peer, Schedule schedule) throws IOException {
    warmUp(ours, schedule);
    warmUp(peer, schedule);
    long start = System.nanoTime();
    List<Cost> ourRounds = new ArrayList<>();
    List<Cost> peerRounds = new ArrayList<>();
    while (!schedule.isDone(ourRounds.size(), (System.nanoTime() - start) / 1e9)) {
      ourRounds.add(ours.run());
      peerRounds.add(peer.run());
    }
    return new Result(summarize(ourRounds), summarize(peerRounds));
  }

  /** Each side gets the same time. Given the same rounds, the faster would hardly get any. */
  private static void warmUp(Round side, Schedule schedule) throws IOException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(schedule.warmUpSeconds);
    do {
      side.run();
    } while (System.nanoTime() - end < 0);
  }
}
