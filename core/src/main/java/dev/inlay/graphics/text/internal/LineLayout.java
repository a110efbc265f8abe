package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text's lines, and where each glyph stands in them, from the top left of the text's box. Laying
 * out again reuses the objects of the time before.
 */
public final class LineLayout {
  final StyledText text = new StyledText();

  /** From left to right in each line. */
  final GlyphList glyphs = new GlyphList();

  int lineCount;

  private final Shaper shaper = new Shaper(text, glyphs);
  private @Nullable LineWrapper wrapper;
  private @Nullable GlyphBoxes boxes;
  private TextLine[] lines = new TextLine[1];
  private double longestLine;
  private double width;

  LineLayout() {}

  /** Shapes, wraps and aligns. */
  void layOut(String string, ResolvedStyles styles) {
    text.set(string, styles);
    glyphs.truncate(0);
    boxes = null;
    lineCount = 0;
    longestLine = 0;
    // A line end at the very end is followed by an empty line, on which a caret would stand.
    for (int start = 0; start <= string.length(); ) {
      int end = shaper.beginParagraph(start);
      addParagraph(start, end);
      start = end + (string.startsWith("\r\n", end) ? 2 : 1);
    }
    width = styles.boxWidth(longestLine);
    for (int i = 0; i < lineCount; i++) {
      place(i, styles);
    }
  }

  /** The place of each character. */
  public GlyphBoxes boxes() {
    if (boxes == null) {
      boxes = new GlyphBoxes(this);
    }
    return boxes;
  }

  /** The width of the widest line before any is justified. */
  public double longestLine() {
    return longestLine;
  }

  /** From the top of the first line to the bottom of the last. */
  public double height() {
    return rounded(lines[lineCount - 1].baseline + lines[lineCount - 1].descent);
  }

  /** What each line says; there is always one. */
  public List<String> lineTexts() {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < lineCount; i++) {
      texts.add(text.string.substring(lines[i].start, lines[i].end).replace("\t", "    "));
    }
    return List.copyOf(texts);
  }

  TextLine line(int index) {
    return lines[index];
  }

  /** Where the room of a glyph of this line ends. */
  double rightOf(TextLine line, int glyph) {
    return glyph + 1 < line.endGlyph ? glyphs.get(glyph + 1).left : line.left + line.width;
  }

  /** The width within which lines are aligned. */
  double width() {
    return width;
  }

  private void addParagraph(int start, int end) {
    int first = glyphs.size();
    shaper.shapeLine(start, end, false);
    if (widthFrom(first) <= text.base.wrapWidth()) {
      addLine(start, end, first);
      return;
    }
    if (wrapper == null) {
      wrapper = new LineWrapper(text, shaper);
    }
    wrapper.begin(start, end, glyphs, first);
    glyphs.truncate(first);
    for (int lineStart = start; lineStart < end; ) {
      int lineEnd = wrapper.nextLineEnd();
      int visible = wrapper.withoutTrailingSpaces(lineStart, lineEnd);
      first = glyphs.size();
      shaper.shapeLine(lineStart, visible, wrapper.isHyphenated(lineEnd));
      TextLine line = addLine(lineStart, visible, first);
      line.spacesEnd = lineEnd;
      line.spacesWidth = wrapper.widthBetween(visible, lineEnd);
      line.wrapped = lineEnd < end;
      lineStart = lineEnd;
    }
  }

  private double widthFrom(int first) {
    if (first == glyphs.size()) {
      return 0;
    }
    double sum = -glyphs.get(glyphs.size() - 1).style.letterSpacing();
    for (int i = first; i < glyphs.size(); i++) {
      sum += glyphs.get(i).advance;
    }
    return Math.max(0, rounded(sum));
  }

  /** Sums of tenths miss whole numbers by a hair, which would tip the rounding to pixels. */
  static double rounded(double length) {
    return Math.rint(length * 1e6) / 1e6;
  }

  private TextLine addLine(int start, int end, int firstGlyph) {
    if (lineCount == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lineCount);
    }
    if (lines[lineCount] == null) {
      lines[lineCount] = new TextLine();
    }
    TextLine line = lines[lineCount++];
    line.start = start;
    line.end = end;
    line.spacesEnd = end;
    line.wrapped = false;
    line.firstGlyph = firstGlyph;
    line.endGlyph = glyphs.size();
    line.rightToLeft = shaper.isParagraphRightToLeft();
    line.width = widthFrom(firstGlyph);
    longestLine = Math.max(longestLine, line.width);
    return line;
  }

  /** A line is as tall as the text's own font, and grows for its spans and icons. */
  @SuppressWarnings("ReferenceEquality") // Equal styles only cost a second look.
  private void growForSpans(TextLine line) {
    TextStyle style = text.base;
    for (int i = line.firstGlyph; i < line.endGlyph; i++) {
      PlacedGlyph glyph = glyphs.get(i);
      if (glyph.icon != null) {
        line.ascent = Math.max(line.ascent, -glyph.y);
        line.descent = Math.max(line.descent, glyph.y + glyph.icon.bounds().height());
      } else if (glyph.style != style) {
        style = glyph.style;
        Metrics metrics = ResolvedStyles.metricsOf(style);
        line.ascent = Math.max(line.ascent, metrics.ascent() * style.size());
        line.descent = Math.max(line.descent, metrics.descent() * style.size());
      }
    }
  }

  private void place(int index, ResolvedStyles styles) {
    TextLine line = lines[index];
    line.ascent = styles.ascent;
    line.descent = styles.descent;
    if (!text.isPlain()) {
      growForSpans(line);
    }
    if (index == 0) {
      line.baseline = line.ascent;
    } else {
      TextLine above = lines[index - 1];
      double distance = (above.descent + styles.lineGap + line.ascent) * text.base.lineSpacing();
      line.baseline = rounded(above.baseline + distance);
    }
    double room = width - line.width;
    int spaces = text.base.align() == TextAlign.JUSTIFY && line.wrapped ? countSpaces(line) : 0;
    line.left = styles.indent(room);
    line.width += spaces == 0 ? 0 : room;
    double pen = line.left;
    double stretch = 0;
    int spacesPassed = 0;
    for (int i = line.firstGlyph; i < line.endGlyph; i++) {
      PlacedGlyph glyph = glyphs.get(i);
      glyph.left = pen + stretch;
      glyph.x += glyph.left;
      glyph.y += line.baseline;
      pen += glyph.advance;
      if (spaces > 0 && text.string.charAt(glyph.index) == ' ') {
        stretch = styles.onFontPixels(room * ++spacesPassed / spaces);
      }
    }
  }

  private int countSpaces(TextLine line) {
    int spaces = 0;
    for (int i = line.firstGlyph; i < line.endGlyph; i++) {
      spaces += text.string.charAt(glyphs.get(i).index) == ' ' ? 1 : 0;
    }
    return spaces;
  }
}
