package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is to be laid out: a string, and the style of each span. A plain string is one span. */
final class StyledText {
  private static final int[] NO_ENDS = {};
  private static final TextStyle[] NO_STYLES = {};

  String string = "";

  /** The style of the whole, which alone decides wrapping, alignment and line spacing. */
  TextStyle base = TextStyle.DEFAULT;

  private List<Span> spans = List.of();
  private int[] ends = NO_ENDS;
  private TextStyle[] styles = NO_STYLES;

  void set(String newString, TextStyle newBase, List<Span> newSpans) {
    string = newString;
    base = newBase;
    spans = newSpans;
    ends = spans.isEmpty() ? NO_ENDS : new int[spans.size()];
    styles = spans.isEmpty() ? NO_STYLES : new TextStyle[spans.size()];
    for (int span = 0; span < ends.length; span++) {
      ends[span] = spans.get(span).end();
      styles[span] = Objects.requireNonNull(spans.get(span).look().apply(base), "a span's style");
    }
  }

  int spanCount() {
    return Math.max(1, ends.length);
  }

  /** The span that holds a character; for the end of the string, the last. */
  int spanAt(int index) {
    if (ends.length == 0) {
      return 0;
    }
    int found = Arrays.binarySearch(ends, index);
    return Math.min(ends.length - 1, found < 0 ? -found - 1 : found + 1);
  }

  int end(int span) {
    return ends.length == 0 ? string.length() : ends[span];
  }

  TextStyle style(int span) {
    return ends.length == 0 ? base : styles[span];
  }

  @Nullable Graphic icon(int span) {
    return ends.length == 0 ? null : spans.get(span).icon();
  }

  /** The last of the spans from this one on that differ only in paint, and so are shaped as one. */
  int lastShapedWith(int span) {
    TextStyle first = style(span);
    int last = span;
    while (last + 1 < ends.length
        && icon(last + 1) == null
        && styles[last + 1].font().equals(first.font())
        && styles[last + 1].size() == first.size()
        && styles[last + 1].isKerning() == first.isKerning()
        && styles[last + 1].letterSpacing() == first.letterSpacing()) {
      last++;
    }
    return last;
  }
}
