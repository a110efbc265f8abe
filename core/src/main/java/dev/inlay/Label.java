package dev.inlay;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;

/**
 * A screen element that shows text. To put one into the world instead, call {@code
 * transform().setScreenSpace(false)}.
 */
public class Label extends ScreenElement {
  private final Text text;

  /** A label in the built-in font, with its top left at this position. */
  public Label(String text, Vec position) {
    this(text, position, TextStyle.DEFAULT);
  }

  /** A label in this style, with its top left at this position. */
  public Label(String text, Vec position, TextStyle style) {
    this(Text.of(text, style), position);
  }

  /**
   * A label that shows this graphic, with its top left at this position. Keep the graphic to set
   * rich text on it, or to show it letter by letter.
   */
  public Label(Text text, Vec position) {
    super(position);
    this.text = text;
    graphics().use(text);
  }

  /** What it says. */
  public final String text() {
    return text.text();
  }

  /** Changes what it says. Setting the same text again costs nothing. */
  public final void setText(String newText) {
    text.setText(newText);
  }

  /** How it looks. */
  public final TextStyle style() {
    return text.style();
  }

  /** Changes how it looks. */
  public final void setStyle(TextStyle newStyle) {
    text.setStyle(newStyle);
  }
}
