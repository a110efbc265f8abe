package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.graphics.Graphic;
import dev.inlay.image.Color;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Reads one string of {@link Markup}. */
final class MarkupParser {
  private static final int DEEPEST = 100;
  private static final int QUOTED_CHARACTERS = 40;
  private static final Map<String, Color> COLORS =
      Map.of(
          "black", Color.BLACK,
          "gray", Color.GRAY,
          "white", Color.WHITE,
          "red", Color.RED,
          "green", Color.GREEN,
          "blue", Color.BLUE,
          "yellow", Color.YELLOW,
          "cyan", Color.CYAN,
          "magenta", Color.MAGENTA);

  /** A tag that is not closed yet, with the look that it and the tags around it give. */
  private record OpenTag(String name, int start, UnaryOperator<TextStyle> look) {}

  private final String markup;
  private final Map<String, UnaryOperator<TextStyle>> styles;
  private final Map<String, Graphic> icons;
  private final RichText.Builder result = RichText.builder();
  private final Deque<OpenTag> open = new ArrayDeque<>();
  private final StringBuilder pending = new StringBuilder();
  private int tagStart;

  MarkupParser(
      String markup, Map<String, UnaryOperator<TextStyle>> styles, Map<String, Graphic> icons) {
    this.markup = markup;
    this.styles = styles;
    this.icons = icons;
  }

  RichText parse() {
    int at = 0;
    while (at < markup.length()) {
      char next = markup.charAt(at);
      if (next == '[' && !markup.startsWith("[[", at)) {
        at = readTag(at);
      } else {
        pending.append(next);
        at += next == '[' ? 2 : 1;
      }
    }
    if (!open.isEmpty()) {
      tagStart = open.element().start;
      throw error("The tag is never closed. Add [/" + open.element().name + "].");
    }
    return result.add(pending.toString()).build();
  }

  /** Returns the index after the tag. */
  private int readTag(int start) {
    tagStart = start;
    int end = markup.indexOf(']', start);
    if (end < 0) {
      throw error("The tag has no \"]\". Write \"[[\" for a bracket.");
    }
    UnaryOperator<TextStyle> around =
        open.isEmpty() ? UnaryOperator.identity() : open.element().look;
    result.add(pending.toString(), around);
    pending.setLength(0);
    String tag = markup.substring(start + 1, end);
    if (tag.startsWith("/")) {
      close(tag.substring(1));
    } else if (tag.startsWith("icon=")) {
      result.icon(find("icon", tag.substring("icon=".length()), icons, ""), around);
    } else {
      if (open.size() == DEEPEST) {
        throw error("More than " + DEEPEST + " tags are open at once.");
      }
      UnaryOperator<TextStyle> look = lookOf(tag);
      String name = tag.contains("=") ? tag.substring(0, tag.indexOf('=')) : tag;
      open.push(new OpenTag(name, start, style -> look.apply(around.apply(style))));
    }
    return end + 1;
  }

  private void close(String name) {
    OpenTag innermost = open.poll();
    if (innermost == null) {
      throw error("No tag is open here.");
    }
    if (!name.isEmpty() && !name.equals(innermost.name)) {
      throw error("Close [" + innermost.name + "] first.");
    }
  }

  private UnaryOperator<TextStyle> lookOf(String tag) {
    String value = tag.substring(tag.indexOf('=') + 1);
    if (tag.startsWith("color=")) {
      Color color =
          value.matches("#(\\p{XDigit}{6}|\\p{XDigit}{8})")
              ? Color.hex(value)
              : find("colour", value, COLORS, " Or write #rrggbb or #rrggbbaa.");
      return style -> style.withColor(color);
    }
    if (tag.startsWith("size=")) {
      double size = value.matches("[0-9]{1,4}(\\.[0-9]+)?") ? Double.parseDouble(value) : 0;
      if (size == 0) {
        throw error("The size must be a number above 0 and below 10000.");
      }
      return style -> style.withSize(size);
    }
    UnaryOperator<TextStyle> look = styles.get(tag);
    if (look == null) {
      Set<String> tags = new TreeSet<>(styles.keySet());
      tags.addAll(List.of("color=", "icon=", "size="));
      throw unknown("tag", tag, tags, " Write \"[[\" for a bracket.");
    }
    return look;
  }

  private <T> T find(String kind, String name, Map<String, T> known, String advice) {
    T found = known.get(name);
    if (found == null) {
      throw unknown(kind, name, new TreeSet<>(known.keySet()), advice);
    }
    return found;
  }

  private IllegalArgumentException unknown(
      String kind, String name, Collection<String> known, String advice) {
    return error(Names.describeUnknown(kind, name, null, known) + advice);
  }

  private IllegalArgumentException error(String problem) {
    int end = Math.min(markup.length(), tagStart + QUOTED_CHARACTERS);
    return Arguments.refused(
        "Markup at character %s, \"%s%s\": %s"
            .formatted(
                tagStart + 1,
                markup.substring(tagStart, end),
                end < markup.length() ? "..." : "",
                problem));
  }
}
