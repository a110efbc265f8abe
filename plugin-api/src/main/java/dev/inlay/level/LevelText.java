package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.image.Color;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of a text object, and how they are set in its box, to which they are clipped. */
public final class LevelText {
  /** Where lines lie across the box. */
  public enum Horizontal {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY
  }

  /** Where the block of lines lies down the box. */
  public enum Vertical {
    TOP,
    CENTER,
    BOTTOM
  }

  /** The switches of a text. */
  public enum Style {
    BOLD,
    ITALIC,
    UNDERLINE,
    STRIKEOUT,
    KERNING,
    WRAP
  }

  private final String text;
  private final String fontFamily;
  private final double pixelSize;
  private final Color color;
  private final Horizontal horizontal;
  private final Vertical vertical;
  private final Set<Style> styles;

  private LevelText(Builder builder) {
    text = builder.text;
    fontFamily = builder.fontFamily;
    pixelSize = builder.pixelSize;
    color = builder.color;
    horizontal = builder.horizontal;
    vertical = builder.vertical;
    styles = Collections.unmodifiableSet(EnumSet.copyOf(builder.styles));
  }

  /** Starts with black, kerned, 16 pixel sans-serif at the top left. */
  public static Builder builder(String text) {
    return new Builder(text);
  }

  /** The words, with their line breaks. */
  public String text() {
    return text;
  }

  /** The font's name in the editor. */
  public String fontFamily() {
    return fontFamily;
  }

  /** The font's size. */
  public double pixelSize() {
    return pixelSize;
  }

  /** The colour of the letters. */
  public Color color() {
    return color;
  }

  /** The alignment across the box. */
  public Horizontal horizontal() {
    return horizontal;
  }

  /** The alignment down the box. */
  public Vertical vertical() {
    return vertical;
  }

  /** The switches that are on. */
  public Set<Style> styles() {
    return styles;
  }

  private List<Object> values() {
    return List.of(text, fontFamily, pixelSize, color, horizontal, vertical, styles);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LevelText that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  /** Describes a text. */
  public static final class Builder {
    private final String text;
    private final EnumSet<Style> styles = EnumSet.of(Style.KERNING);
    private String fontFamily = "sans-serif";
    private double pixelSize = 16;
    private Color color = Color.BLACK;
    private Horizontal horizontal = Horizontal.LEFT;
    private Vertical vertical = Vertical.TOP;

    private Builder(String text) {
      this.text = text;
    }

    /** The font's name and its size in pixels. */
    public Builder font(String family, double size) {
      Arguments.positive("font size", size);
      fontFamily = family;
      pixelSize = size;
      return this;
    }

    /** The colour of the letters. */
    public Builder color(Color value) {
      color = value;
      return this;
    }

    /** Where the text lies in its box. */
    public Builder align(Horizontal across, Vertical down) {
      horizontal = across;
      vertical = down;
      return this;
    }

    /** Turns a switch on or off. */
    public Builder style(Style style, boolean on) {
      if (on) {
        styles.add(style);
      } else {
        styles.remove(style);
      }
      return this;
    }

    /** The text. */
    public LevelText build() {
      return new LevelText(this);
    }
  }
}
