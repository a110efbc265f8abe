package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is to be laid out: a string, and the style of each span. A plain string is one span. */
final class StyledText {
  String string = "";
  TextStyle base = TextStyle.DEFAULT;
  private List<Span> spans = List.of();
  private TextStyle[] styles = {};

  void set(String newString, ResolvedStyles resolved) {
    string = newString;
    base = resolved.base;
    spans = resolved.spans;
    styles = resolved.styles;
  }

  boolean isPlain() {
    return spans.isEmpty();
  }

  /** The span that holds a character. */
  int spanAt(int index) {
    int low = 0;
    int high = styles.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (spans.get(middle).end() <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int end(int span) {
    return isPlain() ? string.length() : spans.get(span).end();
  }

  TextStyle style(int span) {
    return styles[span];
  }

  @Nullable Graphic icon(int span) {
    return isPlain() ? null : spans.get(span).icon();
  }

  /** The last of the spans from this one on that differ only in paint, and so are shaped as one. */
  int lastShapedWith(int span) {
    TextStyle first = styles[span];
    int last = span;
    while (last + 1 < styles.length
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
