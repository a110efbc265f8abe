package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.text.internal.ResolvedStyles;
import dev.inlay.graphics.text.internal.TextLayout;
import dev.inlay.graphics.text.internal.TextPainter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string, or a {@link RichText}, in a style. It is laid out when either changes, and its letters
 * are drawn at the size that they have on the display, so it stays sharp at any zoom.
 *
 * <pre>{@code
 * Text speech = Text.of("Mind the goblins.", TextStyle.DEFAULT.withWrapWidth(120));
 * actor.graphics().use(speech);
 * speech.setGlyphLimit(4); // shows "Mind"
 * }</pre>
 *
 * <p>The origin is the top left of the lines. The bounds are as wide as the wrap width or, without
 * one, as the longest line, and also take in the outline and the shadow.
 */
public final class Text implements Graphic {
  /** The {@linkplain #setGlyphLimit glyph limit} that shows everything, as by default. */
  public static final int ALL_GLYPHS = Integer.MAX_VALUE;

  /**
   * One character as a reader sees it, and its place: a letter with its accents, an emoji, an icon,
   * a space or a line end. The letters of a ligature share its room evenly.
   *
   * @param start the index of its first {@code char} in {@link Text#text()}
   * @param end the index after its last
   * @param line its line, counted from 0
   * @param bounds the room that it takes, as tall as its line, in the text's coordinates
   * @param isRightToLeft whether it is read from its right edge to its left
   */
  public record Glyph(int start, int end, int line, Rect bounds, boolean isRightToLeft) {}

  private final TextLayout layout;
  private @Nullable RichText rich;
  private int glyphLimit = ALL_GLYPHS;

  private Text(String text, TextStyle style) {
    layout =
        new TextLayout(
            Objects.requireNonNull(text, "text"),
            Objects.requireNonNull(style, "style").resolved());
  }

  /** Text in the {@linkplain TextStyle#DEFAULT default style}. */
  public static Text of(String text) {
    return new Text(text, TextStyle.DEFAULT);
  }

  /**
   * Text in a style. A line feed starts a new line, and a tab is four spaces. The string is never
   * read as markup.
   */
  public static Text of(String text, TextStyle style) {
    return new Text(text, style);
  }

  /** Rich text, whose parts change this style. */
  public static Text rich(RichText content, TextStyle style) {
    Text text = new Text(content.plainText(), style);
    text.setRichText(content);
    return text;
  }

  /** What it says. For rich text, that is its {@linkplain RichText#plainText plain text}. */
  public String text() {
    return layout.string();
  }

  /** Changes what it says, to a plain string. Setting what it says already costs nothing. */
  public void setText(String newText) {
    if (!newText.equals(text())) {
      layout.setString(newText);
    }
    if (rich != null) {
      rich = null;
      layout.setStyles(style().resolved());
    }
  }

  /** What it says, with the looks of its parts if it has any. */
  public RichText richText() {
    return rich != null ? rich : RichText.of(text());
  }

  /** Changes what it says, to rich text. Setting the same object again costs nothing. */
  public void setRichText(RichText content) {
    if (content != rich) {
      layout.setStyles(new ResolvedStyles(style(), content.spans()));
      layout.setString(content.plainText());
      rich = content;
    }
  }

  /** How it looks. */
  public TextStyle style() {
    return layout.styles().base;
  }

  /** Changes how it looks. */
  public void setStyle(TextStyle newStyle) {
    if (!newStyle.equals(style())) {
      layout.setStyles(
          rich == null ? newStyle.resolved() : new ResolvedStyles(newStyle, rich.spans()));
    }
  }

  /**
   * Every character with its place, in reading order. Together they cover {@link #text()} exactly.
   * The list is immutable, and the same one until the text or the style changes.
   */
  public List<Glyph> glyphs() {
    return layout.lines().boxes().all();
  }

  /** How many of the {@link #glyphs} are drawn at most; {@link #ALL_GLYPHS} by default. */
  public int glyphLimit() {
    return glyphLimit;
  }

  /**
   * Draws only the first of the {@link #glyphs}, each where it stands in the whole text, as a
   * typewriter effect needs. Nothing is laid out again and the bounds stay. The limit outlasts a
   * change of text.
   */
  public void setGlyphLimit(int count) {
    glyphLimit = Arguments.atLeast("glyph limit", count, 0);
  }

  /**
   * Where a caret stands before the character at an index of {@link #text()}, or at its length
   * after the last: a rectangle of no width, as tall as the line, in the text's coordinates.
   */
  public Rect caretAt(int index) {
    return layout.lines().boxes().caret(Arguments.inRange("index", index, 0, text().length()));
  }

  /**
   * The index of {@link #text()} whose {@linkplain #caretAt caret} is nearest to a point in the
   * text's coordinates, such as a click. It is never inside a {@link Glyph}.
   */
  public int indexAt(Vec point) {
    if (!point.isFinite()) {
      throw Arguments.invalid("point", "finite", point);
    }
    return layout.lines().boxes().indexAt(point);
  }

  @Override
  public Rect bounds() {
    return layout.bounds();
  }

  @Override
  public void draw(Draw draw) {
    boolean whole = glyphLimit >= text().length() || glyphLimit >= glyphs().size();
    int shownEnd = whole ? text().length() : glyphs().get(glyphLimit).start();
    TextPainter.paint(Painter.of(draw), layout, shownEnd);
  }

  /** Switches to a reloaded font or icon, and stays the same object. */
  @Override
  public Text reloaded(Object before, Object after) {
    setStyle(style().reloaded(before, after));
    if (rich != null) {
      setRichText(rich.reloaded(before, after));
    }
    return this;
  }

  @Override
  public String toString() {
    return "the text \"" + text() + "\"";
  }
}
