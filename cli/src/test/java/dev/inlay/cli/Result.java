package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What a run of a command left behind. */
record Result(int status, String out, String err) {
  /** Runs the command in this JVM, where the bundled plugins are on the class path. */
  static Result inlay(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Inlay.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Result(status, out.toString(), err.toString());
  }

  /** A file as messages name it: with forward slashes on every system. */
  static String shown(Path file) {
    return file.toString().replace('\\', '/');
  }

  /** The output of a run that must have succeeded. */
  String succeeded() {
    assertThat(status).as("the exit status after%n%s%s", out, err).isZero();
    return out;
  }

  /** The message of a run that must have failed as bad input does: on one line, in plain words. */
  String refused() {
    assertThat(status).as("the exit status after%n%s%s", out, err).isEqualTo(1);
    assertThat(out).isEmpty();
    assertThat(err)
        .hasLineCount(1)
        .doesNotContain("Exception", "Error", "java.", "importer failed");
    return err.strip();
  }
}
