package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.WorkFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs the benchmarks, and prints a line for each. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the names of the benchmarks; with none, it runs them all. */
  public static void main(String[] names) throws IOException {
    List<Line> lines;
    try {
      lines = names.length == 0 ? Line.all() : Arrays.stream(names).map(Line::named).toList();
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    WorkFolder.fill();
    Map<Contest, Map<Line.Figure, Referee.Result>> results = new EnumMap<>(Contest.class);
    for (Line line : lines) {
      Contest contest = line.contest();
      if (!results.containsKey(contest)) {
        Set<Line.Figure> wanted =
            lines.stream()
                .filter(other -> other.contest() == contest)
                .map(Line::figure)
                .collect(Collectors.toSet());
        results.put(contest, new Referee(contest).run(wanted));
      }
      Referee.Result result = Objects.requireNonNull(results.get(contest).get(line.figure()));
      System.out.println(line.format(result.ours(), result.peer()));
    }
  }
}
