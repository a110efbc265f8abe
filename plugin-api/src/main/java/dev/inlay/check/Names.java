package dev.inlay.check;

import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reports a name that was not found, and makes names from files safe to show.
 *
 * <pre>{@code
 * throw Names.unknown("scene", "lvl2", scenes.keySet());
 * // No scene "lvl2". Available: menu, level1, level2.
 * }</pre>
 */
public final class Names {
  private Names() {}

  /** The error for a name that is not among the {@code available} names of its kind. */
  public static IllegalArgumentException unknown(
      String kind, String name, Collection<String> available) {
    return unknown(kind, name, null, available);
  }

  /** The error for a name that its {@code owner} lacks. The owner is shown by its toString. */
  public static IllegalArgumentException unknown(
      String kind, String name, @Nullable Object owner, Collection<String> available) {
    return Arguments.refused(describeUnknown(kind, name, owner, available));
  }

  /**
   * The message of {@link #unknown}, for an exception of another type or to add advice to: {@code
   * No <kind> "<name>" in <owner>. Available: <names>.} Each available name is listed once, in the
   * order given, and control codes are escaped.
   */
  public static String describeUnknown(
      String kind, String name, @Nullable Object owner, Collection<String> available) {
    String place = owner == null ? "" : " in " + owner;
    String names =
        available.isEmpty()
            ? "none"
            : available.stream().distinct().collect(Collectors.joining(", "));
    return escape("No " + kind + " \"" + name + "\"" + place + ". Available: " + names + ".");
  }

  /**
   * The text on one line, with each character that a terminal may act on written as a Java escape:
   * C0 and C1 codes, line breaks and bidirectional overrides. Escaping twice changes nothing more.
   */
  public static String escape(String text) {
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

  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
