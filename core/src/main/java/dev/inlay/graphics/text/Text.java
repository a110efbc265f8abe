package dev.inlay.graphics.text;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.graphics.text.internal.TextPainter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string in a style. It is laid out when either changes, and its letters are drawn at the size
 * that they have on the display, so it stays sharp at any zoom.
 *
 * <p>The origin is the top left of the lines. The bounds are as wide as the wrap width or, without
 * one, as the longest line, and also take in the outline and the shadow.
 */
public final class Text implements Graphic {
  private String text;
  private TextStyle style;
  private @Nullable TextPainter painter;

  private Text(String text, TextStyle style) {
    this.text = Objects.requireNonNull(text, "text");
    this.style = Objects.requireNonNull(style, "style");
  }

  /** Text in the {@linkplain TextStyle#DEFAULT default style}. */
  public static Text of(String text) {
    return new Text(text, TextStyle.DEFAULT);
  }

  /** Text in a style. A line feed starts a new line, and a tab is four spaces. */
  public static Text of(String text, TextStyle style) {
    return new Text(text, style);
  }

  /** What it says. */
  public String text() {
    return text;
  }

  /** Changes what it says. Setting what it says already costs nothing. */
  public void setText(String newText) {
    if (!newText.equals(text)) {
      text = newText;
      painter = null;
    }
  }

  /** How it looks. */
  public TextStyle style() {
    return style;
  }

  /** Changes how it looks. */
  public void setStyle(TextStyle newStyle) {
    if (!newStyle.equals(style)) {
      style = newStyle;
      painter = null;
    }
  }

  @Override
  public Rect bounds() {
    return painter().bounds();
  }

  @Override
  public void draw(Draw draw) {
    painter().paint(Painter.of(draw));
  }

  /** Takes up a reloaded font, and stays the same object. */
  @Override
  public Text reloaded(Object before, Object after) {
    if (before instanceof FontStack old && after instanceof FontStack fresh) {
      setStyle(style.withFont(FontStack.from(style.font()).replacing(old, fresh)));
    }
    return this;
  }

  @Override
  public String toString() {
    return "the text \"" + text + "\"";
  }

  private TextPainter painter() {
    if (painter == null) {
      painter = new TextPainter(text, style);
    }
    return painter;
  }
}
