package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.internal.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A string in which parts have their own look, and icons stand among the letters. It is immutable.
 * Build one here or {@linkplain Markup parse} one, and show it with {@link Text#rich}.
 *
 * <pre>{@code
 * RichText reward = RichText.builder()
 *     .add("You found ")
 *     .add("30 gold ", style -> style.withColor(Color.YELLOW))
 *     .icon(coin)
 *     .build();
 * }</pre>
 *
 * <p>A part's look is a change to the style of the whole text, so the same rich text suits any font
 * or size. Wrap width, alignment and line spacing always come from the whole.
 */
public final class RichText {
  /** Unicode's object replacement character, which stands for an icon in {@link #plainText}. */
  private static final String ICON = "\ufffc";

  private final String plainText;
  private final List<Span> spans;

  private RichText(String plainText, List<Span> spans) {
    this.plainText = plainText;
    this.spans = spans;
  }

  /** A string that is shown as it is, all in the style of the whole. */
  public static RichText of(String plain) {
    return new RichText(Objects.requireNonNull(plain, "plain"), List.of());
  }

  /** Starts an empty rich text. */
  public static Builder builder() {
    return new Builder();
  }

  /** The characters without their looks. Each icon is one U+FFFC. */
  public String plainText() {
    return plainText;
  }

  @Override
  public String toString() {
    return plainText;
  }

  List<Span> spans() {
    return spans;
  }

  /** This text with the fonts and icons that were made from a reloaded asset replaced. */
  RichText reloaded(Object before, Object after) {
    List<Span> fresh = new ArrayList<>();
    for (Span span : spans) {
      UnaryOperator<TextStyle> look =
          before instanceof Font
              ? style -> span.look().apply(style).reloaded(before, after)
              : span.look();
      Graphic icon = span.icon();
      if (icon != null) {
        icon = icon.reloaded(before, after);
      }
      fresh.add(new Span(span.end(), look, icon));
    }
    return fresh.equals(spans) ? this : new RichText(plainText, List.copyOf(fresh));
  }

  /** Puts a rich text together from its parts, in reading order. No string is read as markup. */
  public static final class Builder {
    private final StringBuilder characters = new StringBuilder();
    private final List<Span> spans = new ArrayList<>();

    private Builder() {}

    /** Adds characters in the style of the whole text. */
    public Builder add(String text) {
      return add(text, UnaryOperator.identity());
    }

    /** Adds characters whose style {@code look} makes from that of the whole text. */
    public Builder add(String text, UnaryOperator<TextStyle> look) {
      return addSpan(text, look, null);
    }

    /** Adds another rich text, whose parts keep their looks. */
    public Builder add(RichText text) {
      if (text.spans.isEmpty()) {
        return add(text.plainText);
      }
      int start = 0;
      for (Span span : text.spans) {
        addSpan(text.plainText.substring(start, span.end()), span.look(), span.icon());
        start = span.end();
      }
      return this;
    }

    /**
     * Adds a graphic, such as a sprite or an animation, as one character. It keeps its own size and
     * colours, and is centred on the height of a capital. A line grows to hold a tall icon.
     */
    public Builder icon(Graphic icon) {
      return icon(icon, UnaryOperator.identity());
    }

    Builder icon(Graphic icon, UnaryOperator<TextStyle> look) {
      if (icon.bounds().width() >= Graphic.UNBOUNDED.width()) {
        throw Arguments.invalid("icon", "a graphic with bounds", icon);
      }
      return addSpan(ICON, look, icon);
    }

    /** Makes the rich text. The builder can go on to make a longer one. */
    public RichText build() {
      return new RichText(characters.toString(), List.copyOf(spans));
    }

    private Builder addSpan(String text, UnaryOperator<TextStyle> look, @Nullable Graphic icon) {
      Objects.requireNonNull(look, "look");
      if (!text.isEmpty()) {
        spans.add(new Span(characters.append(text).length(), look, icon));
      }
      return this;
    }
  }
}
