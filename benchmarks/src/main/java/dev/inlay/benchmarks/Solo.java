package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.WorkFolder;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Runs one side of one benchmark in this JVM, as for a profiler, and prints each round's cost. */
public final class Solo {
  private static final String USAGE = "Usage: Solo NAME ours|peer [SECONDS]";
  private static final int DEFAULT_SECONDS = 10;

  private Solo() {}

  /** Takes the benchmark's name, "ours" or "peer", and optionally the seconds to run for. */
  public static void main(String[] arguments) throws IOException {
    Entrant entrant;
    int seconds;
    try {
      entrant = entrant(arguments);
      seconds = arguments.length == 3 ? Integer.parseInt(arguments[2]) : DEFAULT_SECONDS;
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    WorkFolder.fill();
    entrant.run(contender -> repeat(contender, entrant.contest(), seconds));
  }

  private static Entrant entrant(String[] arguments) {
    if (arguments.length < 2 || arguments.length > 3 || !arguments[1].matches("ours|peer")) {
      throw new IllegalArgumentException("Give a benchmark's name and a side.");
    }
    Entrant entrant = new Entrant(Line.named(arguments[0]).contest(), arguments[1].equals("ours"));
    if (entrant.contest() == Contest.START_UP) {
      throw new IllegalArgumentException(
          "After benchmarks/run start-up, run that one with: java -jar " + entrant.file("jar"));
    }
    if (arguments.length == 3 && !arguments[2].matches("\\d{1,6}")) {
      throw new IllegalArgumentException("\"" + arguments[2] + "\" is not a number of seconds.");
    }
    return entrant;
  }

  private static void repeat(Contender contender, Contest contest, int seconds) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    do {
      Cost cost = contender.round();
      System.out.printf(
          Locale.ROOT, "%.3f %s\t%.0f B of garbage%n", cost.amount(), contest.unit, cost.garbage());
    } while (contest.kind != Contest.Kind.COLD && System.nanoTime() - end < 0);
  }
}
