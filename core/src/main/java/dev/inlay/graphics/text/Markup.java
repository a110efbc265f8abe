package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.Graphic;
import dev.inlay.image.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Reads {@link RichText} from a string with tags in square brackets. It is immutable: start from
 * {@link #DEFAULT}, and add the game's own styles and icons.
 *
 * <pre>{@code
 * Markup markup = Markup.DEFAULT
 *     .withStyle("item", style -> style.withColor(Color.CYAN))
 *     .withIcon("coin", coin);
 * RichText line = markup.parse(
 *     "[b]" + Markup.escape(playerName) + "[/b] sold a [item]sword[/item] for 30 [icon=coin]");
 * }</pre>
 *
 * <p>The built-in tags are {@code [b]}, {@code [i]}, {@code [u]}, {@code [s]}, {@code
 * [color=#rrggbb]} or {@code [color=red]}, {@code [size=20]} and {@code [icon=name]}. Each but the
 * icon ends at its closing tag, such as {@code [/color]}, or at {@code [/]}. {@code [[} is a
 * bracket.
 */
public final class Markup {
  /** The built-in tags alone. */
  public static final Markup DEFAULT =
      new Markup(
          Map.of(
              "b", style -> style.withBold(true),
              "i", style -> style.withItalic(true),
              "u", style -> style.withUnderline(true),
              "s", style -> style.withStrikethrough(true)),
          Map.of());

  private final Map<String, UnaryOperator<TextStyle>> styles;
  private final Map<String, Graphic> icons;

  private Markup(Map<String, UnaryOperator<TextStyle>> styles, Map<String, Graphic> icons) {
    this.styles = styles;
    this.icons = icons;
  }

  /**
   * Markup that reads as exactly this text. Pass everything that a player typed through here before
   * it is joined to other markup.
   */
  public static String escape(String text) {
    return text.replace("[", "[[");
  }

  /**
   * This markup with the tag {@code [name]}, which changes the style around it in any way: to
   * another font, {@link Color} or outline. It replaces a tag of that name, so {@code "b"} can be
   * made to choose a family's own bold font.
   */
  public Markup withStyle(String name, UnaryOperator<TextStyle> look) {
    return new Markup(with(styles, name, Objects.requireNonNull(look, "look")), icons);
  }

  /** This markup with a graphic for {@code [icon=name]}; see {@link RichText.Builder#icon}. */
  public Markup withIcon(String name, Graphic icon) {
    return new Markup(styles, with(icons, name, Objects.requireNonNull(icon, "icon")));
  }

  /**
   * Reads markup.
   *
   * @throws IllegalArgumentException if a tag is unknown, malformed or not closed; the message says
   *     which and where
   */
  public RichText parse(String markup) {
    return new MarkupParser(markup, styles, icons).parse();
  }

  private static <T> Map<String, T> with(Map<String, T> known, String name, T value) {
    if (name.isEmpty()
        || name.startsWith("/")
        || name.chars().anyMatch(c -> "[]=".indexOf(c) >= 0)) {
      throw Arguments.invalid(
          "name", "a word without brackets, \"=\" or a leading \"/\"", '"' + name + '"');
    }
    Map<String, T> more = new HashMap<>(known);
    more.put(name, value);
    return Map.copyOf(more);
  }
}
