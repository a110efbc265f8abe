package dev.inlay.samples.flappy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The best scores since the game was started, which each scene hands on to the next. */
record Scoreboard(List<Entry> entries) {
  record Entry(String initials, int score) {}

  static final Scoreboard EMPTY = new Scoreboard(List.of());
  private static final int PLACES = 3;

  boolean admits(int score) {
    return score > (entries.size() < PLACES ? 0 : entries.get(PLACES - 1).score());
  }

  Scoreboard with(String initials, int score) {
    return new Scoreboard(
        Stream.concat(entries.stream(), Stream.of(new Entry(initials, score)))
            .sorted(Comparator.comparingInt(Entry::score).reversed())
            .limit(PLACES)
            .toList());
  }

  String table() {
    return entries.stream()
        .map(entry -> entry.initials() + "  " + entry.score())
        .collect(Collectors.joining("\n", "Best\n", ""));
  }
}
