package dev.inlay.benchmarks;

import dev.inlay.benchmarks.ours.Drawing;
import dev.inlay.benchmarks.peers.Desktop;
import dev.inlay.benchmarks.work.Contender;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The JVM of one side. It takes one-byte orders on standard input, and answers in binary. */
public final class Side {
  static final int ROUND = 'r';
  static final int OUTCOME = 'o';

  private final DataOutputStream answers =
      new DataOutputStream(new BufferedOutputStream(System.out));

  private Side() {
    System.setOut(System.err);
  }

  /** Takes the contest's name, and whether this is Inlay's side. */
  public static void main(String[] arguments) {
    Contest contest = Contest.valueOf(arguments[0]);
    boolean ours = Boolean.parseBoolean(arguments[1]);
    Side side = new Side();
    if (contest == Contest.START_UP && ours) {
      Drawing.startUp(side::reportFirstFrame);
    } else if (contest == Contest.START_UP) {
      Desktop.startUp(side::reportFirstFrame);
    } else if (ours) {
      side.serve(contest.ours());
    } else if (contest.needsLibGdx()) {
      Desktop.within(() -> side.serve(contest.peer()));
    } else {
      side.serve(contest.peer());
    }
  }

  private void reportFirstFrame() {
    try {
      answer(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void serve(Contender contender) {
    try {
      answer(0);
      for (int order; (order = System.in.read()) >= 0; ) {
        if (order == ROUND) {
          answer(contender.round());
        } else {
          float[] outcome = contender.outcome();
          answers.writeInt(outcome.length);
          for (float value : outcome) {
            answers.writeFloat(value);
          }
          answers.flush();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void answer(double value) throws IOException {
    answers.writeDouble(value);
    answers.flush();
  }
}
