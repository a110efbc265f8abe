package dev.inlay.benchmarks;

import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.FirstFrame;
import dev.inlay.benchmarks.work.Observation;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The JVM of one side. It takes one-byte orders on standard input, and answers in binary. */
public final class Side {
  static final int READY = FirstFrame.READY;
  static final int ROUND = 'r';
  static final int OUTCOME = 'o';

  private Side() {}

  /** Takes the contest's constant, and whether this is Inlay's side. */
  public static void main(String[] arguments) {
    DataOutputStream answers = new DataOutputStream(new BufferedOutputStream(System.out));
    System.setOut(System.err);
    new Entrant(Contest.valueOf(arguments[0]), Boolean.parseBoolean(arguments[1]))
        .run(contender -> serve(contender, answers));
  }

  private static void serve(Contender contender, DataOutputStream answers) {
    try {
      answers.write(READY);
      answers.flush();
      for (int order; (order = System.in.read()) >= 0; answers.flush()) {
        if (order == ROUND) {
          Cost cost = contender.round();
          answers.writeDouble(cost.amount());
          answers.writeDouble(cost.garbage());
        } else {
          Observation.writeAll(contender.outcome(), answers);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
