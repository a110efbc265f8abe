package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.graphics.text.internal.LineLayout;
import dev.inlay.graphics.text.internal.ResolvedStyles;
import dev.inlay.graphics.text.internal.TextLayout;
import dev.inlay.image.Color;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How text looks and how it is laid out. Styles are immutable: start from {@link #DEFAULT} and
 * change what you need. Lengths are in the pixels of whatever the text is drawn in.
 */
public final class TextStyle {
  /** White, left-aligned, kerned and not wrapped, in {@link Font#standard()} at size 10. */
  public static final TextStyle DEFAULT = new TextStyle(new Values());

  private final Values values;
  private final double size;

  /** Made at first use. It is immutable, so threads may race to make it. */
  private @Nullable ResolvedStyles resolved;

  private TextStyle(Values values) {
    this.values = values;
    size = values.size > 0 ? values.size : values.font.defaultSize();
  }

  /** The default style in another font, at that font's {@linkplain Font#defaultSize size}. */
  public static TextStyle of(Font font) {
    return DEFAULT.withFont(font);
  }

  /**
   * The width and height that the text takes up, without outline and shadow. The width is that of
   * the longest line, which may be less than the wrap width. This needs no window.
   */
  public Vec measure(String text) {
    LineLayout layout = new TextLayout(text, resolved()).lines();
    return Vec.of(layout.longestLine(), layout.height());
  }

  /** The lines that the text is broken into, without the spaces at their ends. */
  public List<String> lines(String text) {
    return new TextLayout(text, resolved()).lines().lineTexts();
  }

  /** The font. */
  public Font font() {
    return values.font;
  }

  /** This style in another font. If no size was ever set, the size follows the font. */
  public TextStyle withFont(Font font) {
    FontStack stack = FontStack.from(font);
    Values changed = values.copy();
    changed.font = stack;
    return new TextStyle(changed);
  }

  /** The height of the font's em square, as in CSS. Capitals are about 0.7 of it. */
  public double size() {
    return size;
  }

  /** This style at another size, above 0. */
  public TextStyle withSize(double size) {
    Arguments.positive("size", size);
    Values changed = values.copy();
    changed.size = size;
    return new TextStyle(changed);
  }

  /** The colour of the letters. */
  public Color color() {
    return values.color;
  }

  /** This style in another colour. */
  public TextStyle withColor(Color color) {
    Values changed = values.copy();
    changed.color = Objects.requireNonNull(color, "color");
    return new TextStyle(changed);
  }

  /** Where lines lie. */
  public TextAlign align() {
    return values.align;
  }

  /** This style with another alignment. */
  public TextStyle withAlign(TextAlign align) {
    Values changed = values.copy();
    changed.align = Objects.requireNonNull(align, "align");
    return new TextStyle(changed);
  }

  /** The width at which lines break; infinite where they break only at a line feed. */
  public double wrapWidth() {
    return values.wrapWidth;
  }

  /**
   * This style with lines no wider than given. They break where Unicode allows, and inside a word
   * only if it is too long for a line of its own. Infinity turns wrapping off.
   */
  public TextStyle withWrapWidth(double width) {
    if (!(width > 0)) {
      throw Arguments.invalid("width", "above 0", width);
    }
    Values changed = values.copy();
    changed.wrapWidth = width;
    return new TextStyle(changed);
  }

  /** The distance between lines, as a multiple of the font's own. */
  public double lineSpacing() {
    return values.lineSpacing;
  }

  /** This style with lines further apart (above 1) or closer together. */
  public TextStyle withLineSpacing(double factor) {
    Arguments.positive("factor", factor);
    Values changed = values.copy();
    changed.lineSpacing = factor;
    return new TextStyle(changed);
  }

  /** The room added between characters. */
  public double letterSpacing() {
    return values.letterSpacing;
  }

  /**
   * This style with more room between characters, or less if negative. Any spacing but 0 turns off
   * optional ligatures such as "fi".
   */
  public TextStyle withLetterSpacing(double pixels) {
    Arguments.finite("letter spacing", pixels);
    Values changed = values.copy();
    changed.letterSpacing = pixels;
    return new TextStyle(changed);
  }

  /** Whether pairs such as "To" are spaced as the font asks. */
  public boolean isKerning() {
    return values.kerning;
  }

  /** This style with kerning on or off. */
  public TextStyle withKerning(boolean kerning) {
    Values changed = values.copy();
    changed.kerning = kerning;
    return new TextStyle(changed);
  }

  /** Whether the letters are thickened. */
  public boolean isBold() {
    return values.bold;
  }

  /** This style with thickened letters. A family's own bold file, if it has one, looks better. */
  public TextStyle withBold(boolean bold) {
    Values changed = values.copy();
    changed.bold = bold;
    return new TextStyle(changed);
  }

  /** Whether the letters are slanted. */
  public boolean isItalic() {
    return values.italic;
  }

  /** This style with slanted letters. */
  public TextStyle withItalic(boolean italic) {
    Values changed = values.copy();
    changed.italic = italic;
    return new TextStyle(changed);
  }

  /** Whether a line runs under the text. */
  public boolean isUnderline() {
    return values.underline;
  }

  /** This style with or without a line under the text. */
  public TextStyle withUnderline(boolean underline) {
    Values changed = values.copy();
    changed.underline = underline;
    return new TextStyle(changed);
  }

  /** Whether a line runs through the text. */
  public boolean isStrikethrough() {
    return values.strikethrough;
  }

  /** This style with or without a line through the text. */
  public TextStyle withStrikethrough(boolean strikethrough) {
    Values changed = values.copy();
    changed.strikethrough = strikethrough;
    return new TextStyle(changed);
  }

  /** The outline's colour. */
  public Color outlineColor() {
    return values.outlineColor;
  }

  /** How far the outline reaches beyond the letters; 0 for none. */
  public double outlineWidth() {
    return values.outlineWidth;
  }

  /**
   * This style with an outline around the letters, or none if the width is 0. Around a bitmap font
   * it is a whole number of the font's pixels. It is never wider than the text's size.
   */
  public TextStyle withOutline(Color color, double width) {
    Arguments.notNegative("width", width);
    Values changed = values.copy();
    changed.outlineColor = Objects.requireNonNull(color, "color");
    changed.outlineWidth = width;
    return new TextStyle(changed);
  }

  /** The shadow's colour; transparent for none. */
  public Color shadowColor() {
    return values.shadowColor;
  }

  /** How far the shadow lies from the text. */
  public Vec shadowOffset() {
    return values.shadowOffset;
  }

  /** This style with a shadow of the letters and their outline, or none if it is transparent. */
  public TextStyle withShadow(Color color, Vec offset) {
    if (!offset.isFinite()) {
      throw Arguments.invalid("offset", "finite", offset);
    }
    Values changed = values.copy();
    changed.shadowColor = Objects.requireNonNull(color, "color");
    changed.shadowOffset = offset;
    return new TextStyle(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof TextStyle style && values.sameAs(style.values));
  }

  @Override
  public int hashCode() {
    return Objects.hash(values.font, size, values.color, values.align, values.bold, values.italic);
  }

  @Override
  public String toString() {
    return font().name() + " at " + size() + " in " + color();
  }

  /** What all plain texts in this style share. */
  ResolvedStyles resolved() {
    ResolvedStyles known = resolved;
    if (known == null) {
      known = new ResolvedStyles(this, List.of());
      resolved = known;
    }
    return known;
  }

  /** This style with the new font in place of one that was reloaded. */
  TextStyle reloaded(Object before, Object after) {
    return before instanceof FontStack old && after instanceof FontStack fresh
        ? withFont(FontStack.from(font()).replacing(old, fresh))
        : this;
  }

  /** Changed only before a style's constructor takes it. */
  private static final class Values {
    Font font = Font.standard();
    double size;
    Color color = Color.WHITE;
    TextAlign align = TextAlign.LEFT;
    double wrapWidth = Double.POSITIVE_INFINITY;
    double lineSpacing = 1;
    double letterSpacing;
    boolean kerning = true;
    boolean bold;
    boolean italic;
    boolean underline;
    boolean strikethrough;
    Color outlineColor = Color.BLACK;
    double outlineWidth;
    Color shadowColor = Color.TRANSPARENT;
    Vec shadowOffset = Vec.ZERO;

    Values copy() {
      Values copy = new Values();
      copy.font = font;
      copy.size = size;
      copy.color = color;
      copy.align = align;
      copy.wrapWidth = wrapWidth;
      copy.lineSpacing = lineSpacing;
      copy.letterSpacing = letterSpacing;
      copy.kerning = kerning;
      copy.bold = bold;
      copy.italic = italic;
      copy.underline = underline;
      copy.strikethrough = strikethrough;
      copy.outlineColor = outlineColor;
      copy.outlineWidth = outlineWidth;
      copy.shadowColor = shadowColor;
      copy.shadowOffset = shadowOffset;
      return copy;
    }

    boolean sameAs(Values other) {
      return font.equals(other.font)
          && size == other.size
          && color.equals(other.color)
          && align == other.align
          && wrapWidth == other.wrapWidth
          && lineSpacing == other.lineSpacing
          && letterSpacing == other.letterSpacing
          && kerning == other.kerning
          && bold == other.bold
          && italic == other.italic
          && underline == other.underline
          && strikethrough == other.strikethrough
          && outlineColor.equals(other.outlineColor)
          && outlineWidth == other.outlineWidth
          && shadowColor.equals(other.shadowColor)
          && shadowOffset.equals(other.shadowOffset);
    }
  }
}
