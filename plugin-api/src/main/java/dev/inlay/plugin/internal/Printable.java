package dev.inlay.plugin.internal;

import java.util.HexFormat;

/** Makes text that came from a file safe to show on a terminal. */
public final class Printable {
  private static final int LONGEST_QUOTE = 80;

  private Printable() {}

  /** The text on one line, with each control code written as a Java escape. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (isControl(c)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** The text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    boolean tooLong = text.length() > LONGEST_QUOTE;
    return '"' + of(tooLong ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /**
   * Whether a terminal may act on this character: C0 and C1 codes, line breaks and bidi overrides.
   */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
