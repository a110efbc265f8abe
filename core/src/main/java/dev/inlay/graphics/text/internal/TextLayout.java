package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import org.jspecify.annotations.Nullable;

/**
 * A string in its styles, laid out when it is next asked about. The layout is the same at any zoom.
 *
 * <p>Scores, timers and damage numbers change many times a second, and are a single line of Latin
 * characters. In a built-in or bitmap font such a line needs only the pen's place at each
 * character. Any other text, and any closer question about such a line, goes to a {@link
 * LineLayout}.
 */
public final class TextLayout {
  private static final double[] NO_PENS = {};
  private static final Rect NO_BOUNDS = new Rect(0, 0, 0, 0);

  String string;
  ResolvedStyles styles;

  /** Whether the glyphs are the characters, standing at {@link #indent} plus {@link #pens}. */
  boolean isLatinLine;

  double[] pens = NO_PENS;
  double indent;

  private boolean stale = true;
  private boolean linesStale = true;
  private Rect bounds = NO_BOUNDS;
  private @Nullable LineLayout lines;

  /** A layout whose spans, if it has any, cover the string exactly. */
  public TextLayout(String string, ResolvedStyles styles) {
    this.string = string;
    this.styles = styles;
  }

  /** The characters. */
  public String string() {
    return string;
  }

  /** Changes the characters. Any spans must be made to fit them before the next question. */
  public void setString(String newString) {
    string = newString;
    stale = true;
    linesStale = true;
  }

  /** The styles. */
  public ResolvedStyles styles() {
    return styles;
  }

  /** Changes the styles. */
  public void setStyles(ResolvedStyles newStyles) {
    styles = newStyles;
    stale = true;
    linesStale = true;
  }

  /** The box of the lines, with room for outline and shadow. */
  public Rect bounds() {
    if (stale) {
      isLatinLine = measureLatinLine();
      if (!isLatinLine) {
        setBounds(lines().longestLine(), lines().height());
      }
      stale = false;
    }
    return bounds;
  }

  /** The lines and their glyphs. */
  public LineLayout lines() {
    if (lines == null) {
      lines = new LineLayout();
    }
    if (linesStale) {
      lines.layOut(string, styles);
      linesStale = false;
    }
    return lines;
  }

  private boolean measureLatinLine() {
    if (!styles.spans.isEmpty() || !(styles.face instanceof GridTypeface grid)) {
      return false;
    }
    int length = string.length();
    if (pens.length <= length) {
      pens = new double[length + length / 4 + 2];
    }
    if (!grid.measureLatinLine(
        string, styles.gridPixel, styles.letterGap, styles.base.isKerning(), pens)) {
      return false;
    }
    double width = length == 0 ? 0 : LineLayout.rounded(pens[length] - styles.base.letterSpacing());
    if (width < 0 || width > styles.base.wrapWidth()) {
      return false;
    }
    indent = styles.indent(styles.boxWidth(width) - width);
    setBounds(width, LineLayout.rounded(styles.ascent + styles.descent));
    return true;
  }

  private void setBounds(double longestLine, double linesHeight) {
    double box = styles.boxWidth(longestLine);
    double width = styles.marginLeft + (box > longestLine ? box : longestLine) + styles.marginRight;
    double height = styles.marginTop + linesHeight + styles.marginBottom;
    if (bounds.x() != -styles.marginLeft
        || bounds.y() != -styles.marginTop
        || bounds.width() != width
        || bounds.height() != height) {
      bounds = new Rect(0 - styles.marginLeft, 0 - styles.marginTop, width, height);
    }
  }
}
