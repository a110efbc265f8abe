package dev.inlay.tiled.internal;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.SourcePlace;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A part of a Tiled file, shaped as its XML is, whose attributes are read with errors that name the
 * place.
 */
final class Element {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern COLOR =
      Pattern.compile("\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8}");
  private static final int LONGEST_QUOTE = 60;

  /** Text that is a range of a larger string, so that megabytes of cells need no copy. */
  record Span(String source, int start, int end) {
    static Span of(String text) {
      return new Span(text, 0, text.length());
    }

    String text() {
      return source.substring(start, end);
    }
  }

  private final ImportContext file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<Element> children = new ArrayList<>();
  private Span content = Span.of("");
  private int @Nullable [] gids;

  Element(ImportContext file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  Element add(Element child) {
    children.add(child);
    return this;
  }

  Element setContent(Span value) {
    content = value;
    return this;
  }

  Element setGids(int[] value) {
    gids = value;
    return this;
  }

  ImportContext file() {
    return file;
  }

  int line() {
    return line;
  }

  String name() {
    return name;
  }

  SourcePlace place() {
    return new SourcePlace(file.path(), line);
  }

  Span content() {
    return content;
  }

  /** The cells, where the file lists them one by one rather than as text. */
  Optional<int[]> gids() {
    return Optional.ofNullable(gids);
  }

  List<Element> children() {
    return children;
  }

  List<Element> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  Optional<Element> child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** Whether the attribute is there and not blank. */
  boolean has(String attribute) {
    return !string(attribute).isBlank();
  }

  String string(String attribute) {
    return string(attribute, "");
  }

  String string(String attribute, String otherwise) {
    return attributes.getOrDefault(attribute, otherwise);
  }

  /**
   * The class of an object or tile, which Tiled 1.9 wrote as {@code class} and all others as {@code
   * type}.
   */
  String classOrType() {
    return string("class").isEmpty() ? string("type") : string("class");
  }

  double number(String attribute, double otherwise) {
    return has(attribute) ? parseNumber(attribute, string(attribute)) : otherwise;
  }

  double parseNumber(String what, String text) {
    String digits = text.strip();
    double number = NUMBER.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    if (!Double.isFinite(number)) {
      throw mismatch(what, text, "a number");
    }
    return number;
  }

  Vec vec(String x, String y, double otherwise) {
    return new Vec(number(x, otherwise), number(y, otherwise));
  }

  long whole(String attribute, long otherwise, long least, long most) {
    double number = number(attribute, (double) otherwise);
    if (number != Math.rint(number)) {
      throw mismatch(attribute, string(attribute), "a whole number");
    } else if (number < (double) least || number > (double) most) {
      throw mismatch(
          attribute,
          string(attribute),
          number < (double) least ? "at least " + least : "at most " + most);
    }
    return (long) number;
  }

  int integer(String attribute, int otherwise) {
    return atLeast(Integer.MIN_VALUE, attribute, otherwise);
  }

  int atLeast(int least, String attribute, int otherwise) {
    return (int) whole(attribute, otherwise, least, Integer.MAX_VALUE);
  }

  /** A whole number that must be there. */
  int atLeast(int least, String attribute) {
    if (!has(attribute)) {
      throw error(this + " has no " + attribute + ".");
    }
    return atLeast(least, attribute, least);
  }

  /** A global tile id with its flags: 32 bits without a sign. */
  int gid() {
    return (int) whole("gid", 0, 0, 0xffffffffL);
  }

  double opacity() {
    return Math.max(0, Math.min(1, number("opacity", 1)));
  }

  boolean flag(String attribute, boolean otherwise) {
    return switch (string(attribute).strip().toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "1", "1.0", "true" -> true;
      case "0", "0.0", "false" -> false;
      default -> throw mismatch(attribute, string(attribute), "true or false");
    };
  }

  /** Tiled writes the alpha first. */
  Optional<Color> color(String attribute) {
    if (!has(attribute)) {
      return Optional.empty();
    }
    String digits = string(attribute).strip().replaceFirst("^#", "");
    if (!COLOR.matcher(digits).matches()) {
      throw mismatch(attribute, string(attribute), "a colour such as #rrggbb or #aarrggbb");
    }
    int value =
        HexFormat.fromHexDigits(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits);
    return Optional.of(digits.length() == 8 ? Color.argb(value) : Color.rgb(value));
  }

  /**
   * The constant that the attribute spells in lower case with hyphens. A newer Tiled may know more
   * values, so an unknown one only warns.
   */
  <E extends Enum<E>> E choice(String attribute, E otherwise) {
    if (!has(attribute)) {
      return otherwise;
    }
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (spelling(constant).equalsIgnoreCase(string(attribute).strip())) {
        return constant;
      }
    }
    warn(
        this
            + " has the unknown "
            + attribute
            + " "
            + quoted(string(attribute))
            + ", so \""
            + spelling(otherwise)
            + "\" is used.");
    return otherwise;
  }

  private static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Runs work that builds a description, and puts this place on a value that the description
   * refuses.
   */
  <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException refused) {
      throw new ImportException(
          file.path(), line, this + " cannot be used. " + refused.getMessage(), refused);
    }
  }

  ImportException mismatch(String what, String value, String wanted) {
    return error(what + " of " + this + " is " + quoted(value) + ", but must be " + wanted + ".");
  }

  ImportException error(String problem) {
    return file.error(line, problem);
  }

  void warn(String problem) {
    file.warn(line, problem);
  }

  static String quoted(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "\"";
  }

  /** The element as a message names it, such as {@code layer "Ground"} or {@code object 17}. */
  @Override
  public String toString() {
    String kind =
        switch (name) {
          case "objectgroup", "imagelayer" -> "layer";
          default -> name;
        };
    boolean numbered = has("id") && (name.equals("object") || name.equals("tile"));
    if (!numbered && !has("name")) {
      return "the " + kind;
    }
    return kind
        + (numbered ? " " + string("id") : "")
        + (has("name") ? " " + quoted(string("name")) : "");
  }
}
