package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where each glyph of a text stands, from the top left of its box. It is the same at any zoom.
 * Laying out again reuses the objects of the time before.
 */
public final class TextLayout {
  /** How far italic letters lean to the right, for each pixel of height. */
  static final double SLANT = 0.2;

  private static final Rect NO_BOUNDS = new Rect(0, 0, 0, 0);

  final StyledText text = new StyledText();
  final GlyphList glyphs;
  int lineCount;

  // Whether any span has these, so that painting can skip whole passes.
  boolean hasShadow;
  boolean hasOutline;
  boolean hasRules;
  boolean hasIcons;

  private final Shaper shaper;
  private @Nullable LineWrapper wrapper;
  private TextLine[] lines = new TextLine[1];
  private double longestLine;
  private Rect bounds = NO_BOUNDS;

  /** A layout of nothing yet, with room for this many glyphs. */
  public TextLayout(int capacity) {
    glyphs = new GlyphList(capacity);
    shaper = new Shaper(text, glyphs);
  }

  /** The layout of a plain string. */
  public static TextLayout of(String string, TextStyle style) {
    TextLayout layout = new TextLayout(string.length());
    layout.layOut(string, style, List.of());
    return layout;
  }

  /** Shapes, wraps and aligns. A plain string has no spans. */
  public void layOut(String string, TextStyle style, List<Span> spans) {
    text.set(string, style, spans);
    glyphs.truncate(0);
    lineCount = 0;
    longestLine = 0;
    // A line end at the very end is followed by an empty line, on which a caret would stand.
    for (int start = 0; start <= string.length(); ) {
      int end = shaper.beginParagraph(start);
      addParagraph(start, end);
      start = end + (string.startsWith("\r\n", end) ? 2 : 1);
    }
    for (int i = 0; i < lineCount; i++) {
      place(i);
    }
    findBounds();
  }

  /** The width of the widest line before any is justified. */
  public double longestLine() {
    return longestLine;
  }

  /** From the top of the first line to the bottom of the last. */
  public double height() {
    return rounded(lines[lineCount - 1].baseline + lines[lineCount - 1].descent);
  }

  /** The box of the lines, with room for outline and shadow. */
  public Rect bounds() {
    return bounds;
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
    return Double.isFinite(text.base.wrapWidth()) ? text.base.wrapWidth() : longestLine;
  }

  static Metrics metricsOf(TextStyle style) {
    return FontStack.from(style.font()).primary().metrics();
  }

  /** The outline's width as it is drawn. */
  static double outlineOf(TextStyle style) {
    double wanted = Math.min(style.size(), style.outlineWidth());
    return wanted > 0 && metricsOf(style).bitmap()
        ? metricsOf(style).onGrid(wanted / style.size()) * style.size()
        : wanted;
  }

  private void addParagraph(int start, int end) {
    int first = glyphs.size();
    shaper.shapeLine(start, end, false);
    double width = widthFrom(first);
    if (width <= text.base.wrapWidth()) {
      addLine(start, end, first, width);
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
      TextLine line = addLine(lineStart, visible, first, widthFrom(first));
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
    double width = -glyphs.get(glyphs.size() - 1).style.letterSpacing();
    for (int i = first; i < glyphs.size(); i++) {
      width += glyphs.get(i).advance;
    }
    return Math.max(0, rounded(width));
  }

  /** Sums of tenths miss whole numbers by a hair, which would tip the rounding to pixels. */
  private static double rounded(double length) {
    return Math.rint(length * 1e6) / 1e6;
  }

  private TextLine addLine(int start, int end, int firstGlyph, double width) {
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
    line.width = width;
    longestLine = Math.max(longestLine, width);
    measureHeight(line);
    return line;
  }

  /** A line is as tall as the text's own font, and grows for its spans and icons. */
  @SuppressWarnings("ReferenceEquality") // Equal styles only cost a second look.
  private void measureHeight(TextLine line) {
    TextStyle style = text.base;
    Metrics metrics = metricsOf(style);
    line.ascent = metrics.ascent() * style.size();
    line.descent = metrics.descent() * style.size();
    line.gap = metrics.lineGap() * style.size();
    for (int i = line.firstGlyph; i < line.endGlyph; i++) {
      PlacedGlyph glyph = glyphs.get(i);
      if (glyph.icon != null) {
        line.ascent = Math.max(line.ascent, -glyph.y);
        line.descent = Math.max(line.descent, glyph.y + glyph.icon.bounds().height());
      } else if (glyph.style != style) {
        style = glyph.style;
        metrics = metricsOf(style);
        line.ascent = Math.max(line.ascent, metrics.ascent() * style.size());
        line.descent = Math.max(line.descent, metrics.descent() * style.size());
      }
    }
  }

  private void place(int index) {
    TextLine line = lines[index];
    if (index == 0) {
      line.baseline = line.ascent;
    } else {
      TextLine above = lines[index - 1];
      double distance = (above.descent + above.gap + line.ascent) * text.base.lineSpacing();
      line.baseline = rounded(above.baseline + distance);
    }
    double room = width() - line.width;
    TextAlign align = text.base.align();
    int spaces = align == TextAlign.JUSTIFY && line.wrapped ? countSpaces(line) : 0;
    line.left = align == TextAlign.CENTER ? onFontPixels(room / 2) : 0;
    line.left += align == TextAlign.RIGHT ? room : 0;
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
        stretch = onFontPixels(room * ++spacesPassed / spaces);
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

  /** Keeps a bitmap font on one grid. Rounding up makes good the gap after the last letter. */
  private double onFontPixels(double length) {
    Metrics metrics = metricsOf(text.base);
    double pixel = text.base.size() / metrics.gridSize();
    return metrics.bitmap() ? Math.ceil(length / pixel - 1e-6) * pixel : length;
  }

  /** Grows the box by the most that any span's outline, slant and shadow need on each side. */
  private void findBounds() {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    hasShadow = false;
    hasOutline = false;
    hasRules = false;
    hasIcons = false;
    for (int span = 0; span < text.spanCount(); span++) {
      TextStyle style = text.style(span);
      double outline = outlineOf(style);
      double lean = style.isItalic() ? SLANT * style.size() * metricsOf(style).ascent() / 2 : 0;
      boolean shadowed = style.shadowColor().alpha() > 0;
      Vec shadow = shadowed ? style.shadowOffset() : Vec.ZERO;
      left = Math.max(left, outline + Math.max(0, -shadow.x()));
      top = Math.max(top, outline + Math.max(0, -shadow.y()));
      right = Math.max(right, outline + lean + Math.max(0, shadow.x()));
      bottom = Math.max(bottom, outline + Math.max(0, shadow.y()));
      hasShadow |= shadowed;
      hasOutline |= outline > 0;
      hasRules |= style.isUnderline() || style.isStrikethrough();
      hasIcons |= text.icon(span) != null;
    }
    double width = left + Math.max(width(), longestLine) + right;
    double height = top + height() + bottom;
    if (bounds.x() != -left
        || bounds.y() != -top
        || bounds.width() != width
        || bounds.height() != height) {
      bounds = new Rect(0 - left, 0 - top, width, height);
    }
  }
}
