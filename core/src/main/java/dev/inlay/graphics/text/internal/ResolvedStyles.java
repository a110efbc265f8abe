package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import java.util.List;
import java.util.Objects;

/**
 * A text's style, the style of each of its spans, and what follows from those alone. It is
 * immutable, so all plain texts in one style share one. Lengths are in pixels.
 */
public final class ResolvedStyles {
  /** How far italic letters lean to the right, for each pixel of height. */
  static final double SLANT = 0.2;

  /** The style of the whole, which alone decides wrapping, alignment and line spacing. */
  public final TextStyle base;

  /** Empty for a plain string. */
  final List<Span> spans;

  /** One for each span, or the base alone. */
  final TextStyle[] styles;

  // The base's first face, and the measures that they give together.
  final Typeface face;
  final double ascent;
  final double descent;
  final double lineGap;
  final double gridPixel;
  final double letterGap;

  // The most that any span's outline, slant and shadow add on each side of the lines' box.
  final double marginLeft;
  final double marginTop;
  final double marginRight;
  final double marginBottom;

  // Whether any span has these, so that painting can skip whole passes.
  final boolean hasShadow;
  final boolean hasOutline;
  final boolean hasRules;
  final boolean hasIcons;

  /** Applies each span's look to the base. A plain string has no spans. */
  public ResolvedStyles(TextStyle base, List<Span> spans) {
    this.base = base;
    this.spans = spans;
    face = FontStack.from(base.font()).primary();
    Metrics metrics = face.metrics();
    ascent = metrics.ascent() * base.size();
    descent = metrics.descent() * base.size();
    lineGap = metrics.lineGap() * base.size();
    gridPixel = base.size() / metrics.gridSize();
    letterGap = base.letterSpacing() + (base.isBold() ? metrics.boldness() * base.size() : 0);

    styles = spans.isEmpty() ? new TextStyle[] {base} : new TextStyle[spans.size()];
    boolean icons = false;
    for (int i = 0; i < spans.size(); i++) {
      styles[i] = Objects.requireNonNull(spans.get(i).look().apply(base), "a span's style");
      icons |= spans.get(i).icon() != null;
    }
    hasIcons = icons;

    double[] margins = new double[4];
    boolean shadow = false;
    boolean outline = false;
    boolean rules = false;
    for (TextStyle style : styles) {
      grow(margins, style);
      shadow |= style.shadowColor().alpha() > 0;
      outline |= outlineOf(style) > 0;
      rules |= style.isUnderline() || style.isStrikethrough();
    }
    marginLeft = margins[0];
    marginTop = margins[1];
    marginRight = margins[2];
    marginBottom = margins[3];
    hasShadow = shadow;
    hasOutline = outline;
    hasRules = rules;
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

  /** The width within which lines are aligned. */
  double boxWidth(double longestLine) {
    return Double.isFinite(base.wrapWidth()) ? base.wrapWidth() : longestLine;
  }

  /** Where a line starts that leaves this much of the box unused. */
  double indent(double room) {
    if (base.align() == TextAlign.CENTER) {
      return onFontPixels(room / 2);
    }
    return base.align() == TextAlign.RIGHT ? room : 0;
  }

  /** Keeps a bitmap font on one grid. Rounding up makes good the gap after the last letter. */
  double onFontPixels(double length) {
    return face.metrics().bitmap() ? Math.ceil(length / gridPixel - 1e-6) * gridPixel : length;
  }

  private static void grow(double[] margins, TextStyle style) {
    double outline = outlineOf(style);
    double lean = style.isItalic() ? SLANT * style.size() * metricsOf(style).ascent() / 2 : 0;
    Vec shadow = style.shadowColor().alpha() > 0 ? style.shadowOffset() : Vec.ZERO;
    margins[0] = Math.max(margins[0], outline + Math.max(0, -shadow.x()));
    margins[1] = Math.max(margins[1], outline + Math.max(0, -shadow.y()));
    margins[2] = Math.max(margins[2], outline + lean + Math.max(0, shadow.x()));
    margins[3] = Math.max(margins[3], outline + Math.max(0, shadow.y()));
  }
}
