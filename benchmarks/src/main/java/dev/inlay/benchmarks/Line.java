package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line of the output, which is also a name that can be asked for. */
record Line(String name, Contest contest, Figure figure) {
  /** Which of a contest's figures a line gives. */
  enum Figure {
    /** The contest's own figure. For a game, that is the CPU time of a frame. */
    COST,
    /** The time of a game's frame on llvmpipe. */
    DRAWN,
    /** The bytes allocated in a frame. */
    GARBAGE
  }

  /** Every line, in the order of a whole run. */
  static List<Line> all() {
    List<Line> lines = new ArrayList<>();
    for (Contest contest : Contest.values()) {
      lines.add(new Line(contest.toString(), contest, Figure.COST));
      if (contest.kind == Contest.Kind.GAME) {
        String name = contest == Contest.SWARM ? "sprites-drawn" : contest + "-drawn";
        lines.add(new Line(name, contest, Figure.DRAWN));
      }
      if (contest.kind == Contest.Kind.GAME || contest.kind == Contest.Kind.STEPS) {
        lines.add(new Line(contest + "-garbage", contest, Figure.GARBAGE));
      }
    }
    return lines;
  }

  /**
   * The line with this name.
   *
   * @throws IllegalArgumentException with the known names, if there is none
   */
  static Line named(String name) {
    List<String> known = all().stream().map(Line::name).toList();
    if (!known.contains(name)) {
      throw new IllegalArgumentException(
          "No benchmark \"" + name + "\". Known: " + String.join(", ", known) + ".");
    }
    return all().get(known.indexOf(name));
  }

  /** Name, ours, peer, unit and ratio, separated by tabs. */
  String format(Cost ours, Cost peer) {
    if (figure == Figure.GARBAGE) {
      // Less than a byte counts as one, so that a side with no garbage still gives a ratio.
      double ratio = Math.max(1, peer.garbage()) / Math.max(1, ours.garbage());
      return format(ours.garbage(), peer.garbage(), contest.unit.replace("ms/", "B/"), ratio);
    }
    return format(ours.amount(), peer.amount(), contest.unit, peer.amount() / ours.amount());
  }

  private String format(double ours, double peer, String unit, double ratio) {
    return String.format(Locale.ROOT, "%s\t%.3f\t%.3f\t%s\t%.2f", name, ours, peer, unit, ratio);
  }
}
