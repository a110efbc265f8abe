package dev.inlay.plugin.internal;

import dev.inlay.check.Names;

/**
 * Makes text that came from a file safe to show on a terminal. Plugin jars built against 0.1.0 may
 * link to any method here.
 */
public final class Printable {
  private static final int LONGEST_QUOTE = 80;

  private Printable() {}

  /** The same as {@link Names#escape}. */
  public static String of(String text) {
    return Names.escape(text);
  }

  /** The text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    boolean tooLong = text.length() > LONGEST_QUOTE;
    return '"' + of(tooLong ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /** Whether {@link #of} escapes this character. */
  public static boolean isControl(char c) {
    return of(String.valueOf(c)).length() > 1;
  }
}
