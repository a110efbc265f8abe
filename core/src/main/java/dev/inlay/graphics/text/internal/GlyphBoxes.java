package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.Text.Glyph;
import dev.inlay.graphics.text.internal.unicode.Graphemes;
import java.util.ArrayList;
import java.util.List;

/**
 * The room that each character of a layout takes, and the caret positions between them. A character
 * is a grapheme cluster here, whatever glyphs its font has made of it.
 */
public final class GlyphBoxes {
  private final LineLayout layout;
  private final String string;
  private final List<Glyph> boxes;

  /** The boxes of a layout as it is now. They are valid until it is laid out again. */
  GlyphBoxes(LineLayout layout) {
    this.layout = layout;
    string = layout.text.string;
    List<Glyph> found = new ArrayList<>();
    for (int line = 0; line < layout.lineCount; line++) {
      addShaped(line, found);
      addUnshaped(line, found);
    }
    boxes = List.copyOf(found);
  }

  /** The characters in reading order. */
  public List<Glyph> all() {
    return boxes;
  }

  /** The caret before the character that holds an index, or after the last for the text's end. */
  public Rect caret(int index) {
    int last = layout.lineCount - 1;
    if (index < string.length()) {
      Glyph glyph = boxes.get(positionOf(index));
      return box(glyph.line(), edge(glyph, false), 0);
    }
    boolean empty = layout.line(last).start == index;
    return box(last, empty ? layout.line(last).left : edge(boxes.get(boxes.size() - 1), true), 0);
  }

  /** The index whose caret is nearest to a point, on the line that is nearest to it. */
  public int indexAt(Vec point) {
    int line = 0;
    while (line + 1 < layout.lineCount
        && point.y() >= (box(line, 0, 0).bottom() + box(line + 1, 0, 0).y()) / 2) {
      line++;
    }
    int start = layout.line(line).start;
    if (start == string.length()) {
      return start;
    }
    int nearest = string.length();
    double least =
        line + 1 == layout.lineCount
            ? Math.abs(caret(nearest).x() - point.x())
            : Double.POSITIVE_INFINITY;
    for (int i = positionOf(start); i < boxes.size() && boxes.get(i).line() == line; i++) {
      double distance = Math.abs(edge(boxes.get(i), false) - point.x());
      if (distance < least) {
        least = distance;
        nearest = boxes.get(i).start();
      }
    }
    return nearest;
  }

  private int positionOf(int index) {
    int low = 0;
    int high = boxes.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (boxes.get(middle).end() <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double edge(Glyph glyph, boolean trailing) {
    return glyph.isRightToLeft() == trailing ? glyph.bounds().x() : glyph.bounds().right();
  }

  private Rect box(int lineIndex, double left, double width) {
    TextLine line = layout.line(lineIndex);
    return new Rect(left, line.baseline - line.ascent, width, line.ascent + line.descent);
  }

  /** The room of the glyphs that stand for some characters in a row, as a ligature does. */
  private static final class Extent {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    boolean rightToLeft;
  }

  private void addShaped(int lineIndex, List<Glyph> out) {
    TextLine line = layout.line(lineIndex);
    int[] clusterStarts = new int[line.end - line.start];
    for (int at = line.start; at < line.end; ) {
      int start = at;
      for (int end = Graphemes.end(string, at, line.end); at < end; at++) {
        clusterStarts[at - line.start] = start - line.start;
      }
    }
    Extent[] extents = new Extent[clusterStarts.length];
    for (int i = line.firstGlyph; i < line.endGlyph; i++) {
      PlacedGlyph glyph = layout.glyphs.get(i);
      int cluster = clusterStarts[glyph.index - line.start];
      extents[cluster] = extents[cluster] == null ? new Extent() : extents[cluster];
      extents[cluster].left = Math.min(extents[cluster].left, glyph.left);
      extents[cluster].right = Math.max(extents[cluster].right, layout.rightOf(line, i));
      extents[cluster].rightToLeft = glyph.rightToLeft;
    }
    for (int start = line.start, end; start < line.end; start = end) {
      end = start + 1;
      while (end < line.end && extents[end - line.start] == null) {
        end++;
      }
      Extent extent = extents[start - line.start];
      if (extent == null) {
        double edge = line.rightToLeft ? line.left + line.width : line.left;
        share(lineIndex, start, end, edge, 0, line.rightToLeft, out);
      } else {
        double width = Math.max(0, extent.right - extent.left);
        share(lineIndex, start, end, extent.left, width, extent.rightToLeft, out);
      }
    }
  }

  /** Adds the spaces at which a line was wrapped, as far as the box has room, and its line end. */
  private void addUnshaped(int lineIndex, List<Glyph> out) {
    TextLine line = layout.line(lineIndex);
    double edge = line.rightToLeft ? line.left : line.left + line.width;
    double room = Math.max(0, line.rightToLeft ? edge : layout.width() - edge);
    double width = line.spacesEnd > line.end ? Math.min(room, Math.abs(line.spacesWidth)) : 0;
    double left = line.rightToLeft ? edge - width : edge;
    share(lineIndex, line.end, line.spacesEnd, left, width, line.rightToLeft, out);
    int next = lineIndex + 1 < layout.lineCount ? layout.line(lineIndex + 1).start : line.spacesEnd;
    share(
        lineIndex,
        line.spacesEnd,
        next,
        line.rightToLeft ? left : left + width,
        0,
        line.rightToLeft,
        out);
  }

  /** Divides some room evenly among characters. Invisible ones after the first get none. */
  private void share(
      int line,
      int start,
      int end,
      double left,
      double width,
      boolean rightToLeft,
      List<Glyph> out) {
    int sharers = 0;
    for (int at = start; at < end; at = Graphemes.end(string, at, end)) {
      sharers += takesRoom(at, start) ? 1 : 0;
    }
    double used = 0;
    for (int at = start, next; at < end; at = next) {
      next = Graphemes.end(string, at, end);
      double part = takesRoom(at, start) ? width / sharers : 0;
      double x = rightToLeft ? left + width - used - part : left + used;
      out.add(new Glyph(at, next, line, box(line, x, part), rightToLeft));
      used += part;
    }
  }

  private boolean takesRoom(int at, int first) {
    return at == first || !Shaper.isInvisible(string.codePointAt(at));
  }
}
