package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import dev.inlay.graphics.text.internal.Typeface.ShapedGlyph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Where each glyph of a text stands, from the top left of its box. It is the same at any zoom. */
public final class TextLayout {
  private static final String TAB = "    ";

  private final TextStyle style;
  private final FontStack font;
  private final Metrics metrics;
  private final List<Line> lines = new ArrayList<>();
  private final List<PlacedGlyph> glyphs = new ArrayList<>();
  private double longestLine;

  /** One line, whose letters stand on {@code baseline}. */
  public record Line(String text, double left, double baseline, double width) {}

  /** A glyph whose pen stands at (x, y). */
  record PlacedGlyph(Typeface face, int glyph, double x, double y) {}

  private record ShapedLine(String text, int start, List<ShapedGlyph> glyphs, boolean wrapped) {
    boolean isSpace(ShapedGlyph glyph) {
      return text.charAt(glyph.index() - start) == ' ';
    }
  }

  private TextLayout(TextStyle style) {
    this.style = style;
    this.font = FontStack.from(style.font());
    this.metrics = font.primary().metrics();
  }

  /** Shapes, wraps and aligns. */
  public static TextLayout of(String text, TextStyle style) {
    TextLayout layout = new TextLayout(style);
    String composed =
        Shaper.isPlainLatin(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    List<ShapedLine> shaped = new ArrayList<>();
    // The line feed that is added keeps an empty last line, on which a caret would stand.
    for (String paragraph : (composed.replace("\t", TAB) + "\n").lines().toList()) {
      layout.wrap(paragraph, shaped);
    }
    for (ShapedLine line : shaped) {
      layout.longestLine = Math.max(layout.longestLine, layout.widthOf(line));
    }
    shaped.forEach(layout::place);
    return layout;
  }

  /** The width of the widest line before any is justified. */
  public double longestLine() {
    return longestLine;
  }

  /** The width within which lines are aligned. */
  public double width() {
    return Double.isFinite(style.wrapWidth()) ? style.wrapWidth() : longestLine;
  }

  /** From the top of the first line to the bottom of the last. */
  public double height() {
    return baseline(lines.size() - 1) + metrics.descent() * style.size();
  }

  /** The lines from the top; there is always one. */
  public List<Line> lines() {
    return lines;
  }

  List<PlacedGlyph> glyphs() {
    return glyphs;
  }

  Metrics metrics() {
    return metrics;
  }

  private double baseline(int line) {
    double lineHeight = metrics.ascent() + metrics.descent() + metrics.lineGap();
    return (metrics.ascent() + line * lineHeight * style.lineSpacing()) * style.size();
  }

  private void wrap(String paragraph, List<ShapedLine> out) {
    Shaper shaper = new Shaper(paragraph, font, style.isKerning());
    ShapedLine whole = new ShapedLine(paragraph, 0, shaper.shape(0, paragraph.length()), false);
    if (widthOf(whole) <= style.wrapWidth()) {
      out.add(whole);
      return;
    }
    double[] penAt = new double[paragraph.length() + 1];
    whole.glyphs.forEach(glyph -> penAt[glyph.index() + 1] += advance(glyph));
    for (int i = 1; i < penAt.length; i++) {
      penAt[i] += penAt[i - 1];
    }
    int start = 0;
    for (int end : LineBreaks.find(paragraph, penAt, style.wrapWidth() + style.letterSpacing())) {
      int visible = LineBreaks.withoutTrailingSpaces(paragraph, start, end);
      out.add(
          new ShapedLine(
              paragraph.substring(start, visible),
              start,
              shaper.shape(start, visible),
              end < paragraph.length()));
      start = end;
    }
  }

  private double advance(ShapedGlyph glyph) {
    if (glyph.advance() == 0) {
      return 0;
    }
    double bold = style.isBold() ? glyph.face().metrics().boldness() : 0;
    return (glyph.advance() + bold) * style.size() + style.letterSpacing();
  }

  private double widthOf(ShapedLine line) {
    double width = -style.letterSpacing();
    for (ShapedGlyph glyph : line.glyphs) {
      width += advance(glyph);
    }
    // Sums of tenths miss whole numbers by a hair, which would tip the rounding to pixels.
    return line.glyphs.isEmpty() ? 0 : Math.max(0, Math.rint(width * 1e6) / 1e6);
  }

  private void place(ShapedLine line) {
    double room = width() - widthOf(line);
    long spaces =
        style.align() == TextAlign.JUSTIFY && line.wrapped
            ? line.glyphs.stream().filter(line::isSpace).count()
            : 0;
    double left =
        switch (style.align()) {
          case LEFT, JUSTIFY -> 0;
          case CENTER -> onFontPixels(room / 2);
          case RIGHT -> room;
        };
    double baseline = baseline(lines.size());
    double pen = left;
    int spacesPassed = 0;
    for (ShapedGlyph glyph : line.glyphs) {
      double stretch = spaces == 0 ? 0 : onFontPixels(room * spacesPassed / spaces);
      glyphs.add(
          new PlacedGlyph(
              glyph.face(),
              glyph.glyph(),
              pen + stretch + glyph.offsetX() * style.size(),
              baseline + glyph.offsetY() * style.size()));
      pen += advance(glyph);
      spacesPassed += line.isSpace(glyph) ? 1 : 0;
    }
    lines.add(new Line(line.text, left, baseline, spaces == 0 ? widthOf(line) : width()));
  }

  /** Keeps a bitmap font on one grid. Rounding up makes good the gap after the last letter. */
  private double onFontPixels(double length) {
    double pixel = style.size() / metrics.gridSize();
    return metrics.bitmap() ? Math.ceil(length / pixel - 1e-6) * pixel : length;
  }
}
