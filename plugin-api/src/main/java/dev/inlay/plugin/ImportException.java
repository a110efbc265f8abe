package dev.inlay.plugin;

import dev.inlay.check.Names;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A file cannot be used. The message is one line, {@code file:line: problem}, with any control code
 * escaped, and is meant for the person who made the file.
 */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_PROBLEM = 2000;

  private final String file;
  private final int line;
  private final String problem;

  /** A problem with a file as a whole. */
  public ImportException(String file, String problem) {
    this(file, 0, problem, null);
  }

  /** A problem at a line, counted from 1, or 0 where there is none. */
  public ImportException(String file, int line, String problem) {
    this(file, line, problem, null);
  }

  /**
   * A problem that another failure led to. The cause is kept for debugging and is not in the
   * message.
   */
  public ImportException(String file, int line, String problem, @Nullable Throwable cause) {
    super(describe(file, line, problem), cause);
    this.file = file;
    this.line = line;
    this.problem = problem;
  }

  static String describe(String file, int line, String problem) {
    String shown =
        problem.length() > LONGEST_PROBLEM
            ? problem.substring(0, LONGEST_PROBLEM) + "..."
            : problem;
    return Names.escape(file + (line > 0 ? ":" + line : "") + ": " + shown);
  }

  /** The file that holds the fault, which may be one that the asset refers to. */
  public String file() {
    return file;
  }

  /** The line, counted from 1, where the format has lines. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** What is wrong, without the file and line, and not escaped. */
  public String problem() {
    return problem;
  }
}
