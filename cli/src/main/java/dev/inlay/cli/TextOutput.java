package dev.inlay.cli;

import dev.inlay.check.Names;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints a report for a person: a line for each thing, with its properties and parts indented
 * below.
 */
final class TextOutput {
  private static final Set<String> PARTS =
      Set.of(
          "parts", "tilesets", "tiles", "colliders", "layers", "objects", "tags", "slices", "keys");
  private static final String PROPERTIES = "properties";

  private TextOutput() {}

  static void print(Report report, PrintWriter out) {
    print(report, "", out);
  }

  private static void print(Report report, String indent, PrintWriter out) {
    StringBuilder line = new StringBuilder(indent);
    report.byName.forEach(
        (name, value) -> {
          if (name.equals("type")) {
            line.append(value);
          } else if (name.equals("name")) {
            line.append(' ').append(quoted(value.toString()));
          } else if (!PARTS.contains(name) && !name.equals(PROPERTIES)) {
            line.append(' ').append(name).append('=').append(inline(value));
          }
        });
    out.print(line + System.lineSeparator());
    if (report.byName.get(PROPERTIES) instanceof Report properties) {
      properties.byName.forEach(
          (name, value) ->
              out.print(
                  indent
                      + "  "
                      + Names.escape(name)
                      + ": "
                      + inline(value)
                      + System.lineSeparator()));
    }
    report.byName.forEach(
        (name, value) -> {
          if (PARTS.contains(name) && value instanceof List<?> parts) {
            parts.forEach(part -> print((Report) part, indent + "  ", out));
          }
        });
  }

  private static String inline(Object value) {
    if (value instanceof Report report) {
      return report.byName.entrySet().stream()
          .map(fact -> Names.escape(fact.getKey()) + "=" + inline(fact.getValue()))
          .collect(Collectors.joining(" ", "(", ")"));
    } else if (value instanceof List<?> items) {
      return items.stream().map(TextOutput::inline).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof String text) {
      boolean plainWord =
          text.matches("[A-Za-z#][\\w-]*") && !Set.of("true", "false", "none").contains(text);
      return plainWord ? text : quoted(text);
    }
    return value.equals(Report.NOTHING) ? "none" : value.toString();
  }

  private static String quoted(String text) {
    return '"' + Names.escape(text) + '"';
  }
}
