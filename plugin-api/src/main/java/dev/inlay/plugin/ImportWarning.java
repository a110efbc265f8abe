package dev.inlay.plugin;

/**
 * Something doubtful in a file that loaded all the same.
 *
 * @param file the file that holds it
 * @param line its line, counted from 1, or 0 where there is none
 * @param problem what was found and what was done about it
 */
public record ImportWarning(String file, int line, String problem) {
  /** One line, {@code file:line: problem}, with any control code escaped. */
  @Override
  public String toString() {
    return ImportException.describe(file, line, problem);
  }
}
