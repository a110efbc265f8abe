package dev.inlay.level;

import dev.inlay.check.Names;

/**
 * Where something was written, for error messages. It takes no part in the equality of what it
 * describes.
 *
 * @param file the file's path, or empty for what was built in code
 * @param line counted from 1, or 0 if unknown
 */
public record SourcePlace(String file, int line) {
  public static final SourcePlace UNKNOWN = new SourcePlace("", 0);

  /** The message with {@code file:line: } before it, as far as those are known. */
  public String prefix(String message) {
    return file.isEmpty() ? message : Names.escape(toString()) + ": " + message;
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
