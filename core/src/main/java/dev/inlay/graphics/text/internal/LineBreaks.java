package dev.inlay.graphics.text.internal;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds where a paragraph wraps. */
final class LineBreaks {
  private static final double TOLERANCE = 1e-6;

  private LineBreaks() {}

  /**
   * The index at which each line ends, the last being the paragraph's length.
   *
   * @param penAt how far the pen has moved before each index, and at the end
   */
  static List<Integer> find(String paragraph, double[] penAt, double width) {
    BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
    words.setText(paragraph);
    List<Integer> ends = new ArrayList<>();
    int start = 0;
    int fitting = 0;
    for (int next = words.next(); next != BreakIterator.DONE; next = words.next()) {
      int visible = withoutTrailingSpaces(paragraph, fitting, next);
      if (penAt[visible] - penAt[start] > width + TOLERANCE && fitting > start) {
        ends.add(fitting);
        start = fitting;
      }
      if (penAt[visible] - penAt[start] > width + TOLERANCE) {
        start = breakInsideWord(paragraph, start, visible, penAt, width, ends);
      }
      fitting = next;
    }
    ends.add(paragraph.length());
    return ends;
  }

  static int withoutTrailingSpaces(String text, int start, int end) {
    int visible = end;
    while (visible > start && Character.isWhitespace(text.charAt(visible - 1))) {
      visible--;
    }
    return visible;
  }

  /** Returns where the word's last line starts. */
  private static int breakInsideWord(
      String paragraph,
      int wordStart,
      int wordEnd,
      double[] penAt,
      double width,
      List<Integer> ends) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(paragraph);
    int start = wordStart;
    int fitting = characters.following(start);
    while (fitting < wordEnd) {
      int next = characters.next();
      if (penAt[next] - penAt[start] > width + TOLERANCE) {
        ends.add(fitting);
        start = fitting;
      }
      fitting = next;
    }
    return start;
  }
}
