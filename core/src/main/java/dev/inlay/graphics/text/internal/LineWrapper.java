package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.internal.unicode.Graphemes;
import dev.inlay.graphics.text.internal.unicode.LineBreaker;
import java.util.Arrays;

/** Finds where a paragraph wraps: each line takes as much as fits. */
final class LineWrapper {
  private static final double TOLERANCE = 1e-6;

  private final StyledText text;
  private final Shaper shaper;
  private final LineBreaker breaker = new LineBreaker();

  /** How far the pen has moved before each character of the paragraph, and at its end. */
  private double[] pens = {};

  private int paragraphStart;
  private int paragraphEnd;
  private int lineStart;

  /** The first break opportunity that no line has taken in yet. */
  private int opportunity;

  LineWrapper(StyledText text, Shaper shaper) {
    this.text = text;
    this.shaper = shaper;
  }

  /** Starts on a paragraph that was shaped as one line, into the glyphs from {@code first} on. */
  void begin(int start, int end, GlyphList glyphs, int first) {
    paragraphStart = start;
    paragraphEnd = end;
    lineStart = start;
    int length = end - start;
    pens = pens.length > length ? pens : new double[2 * length + 1];
    Arrays.fill(pens, 0, length + 1, 0);
    for (int i = first; i < glyphs.size(); i++) {
      pens[glyphs.get(i).index - start + 1] += glyphs.get(i).advance;
    }
    for (int i = 1; i <= length; i++) {
      pens[i] += pens[i - 1];
    }
    breaker.reset(text.string, start, end);
    opportunity = breaker.next();
  }

  /** Where the next line ends, its trailing spaces included. The last ends with the paragraph. */
  int nextLineEnd() {
    int end = lineStart;
    while (end < paragraphEnd && fitsUpTo(opportunity)) {
      end = opportunity;
      opportunity = breaker.next();
    }
    if (end == lineStart) {
      end = breakInsideWord();
    }
    lineStart = end;
    return end;
  }

  double widthBetween(int start, int end) {
    return pens[end - paragraphStart] - pens[start - paragraphStart];
  }

  int withoutTrailingSpaces(int start, int end) {
    int visible = end;
    while (visible > start && Character.isWhitespace(text.string.charAt(visible - 1))) {
      visible--;
    }
    return visible;
  }

  /** Whether a line that ends here shows a hyphen. */
  boolean isHyphenated(int end) {
    return end < paragraphEnd && text.string.charAt(end - 1) == Shaper.SOFT_HYPHEN;
  }

  private boolean fitsUpTo(int end) {
    double hyphen = isHyphenated(end) ? shaper.hyphenWidth(end - 1) : 0;
    return fits(widthBetween(lineStart, withoutTrailingSpaces(lineStart, end)) + hyphen);
  }

  private boolean fits(double width) {
    return width <= text.base.wrapWidth() + text.base.letterSpacing() + TOLERANCE;
  }

  /** Takes as many characters as fit of a word that is too long for a line, and at least one. */
  private int breakInsideWord() {
    int wordEnd = withoutTrailingSpaces(lineStart, opportunity);
    int end = lineStart;
    while (end < wordEnd) {
      int next = Graphemes.end(text.string, end, wordEnd);
      if (end > lineStart && !fitsUpTo(next)) {
        return end;
      }
      end = next;
    }
    end = opportunity;
    opportunity = breaker.next();
    return end;
  }
}
