package dev.inlay.cli;

import dev.inlay.check.Names;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Prints a report for a program. */
final class JsonOutput {
  private JsonOutput() {}

  static void print(Report report, PrintWriter out) {
    ObjectWriteContext indented =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            Separators separators =
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER);
            return new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
          }
        };
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(indented, text)) {
      write(report, json);
    }
    // JSON lets some codes through that a terminal acts on, and their escapes mean the same to a
    // parser.
    text.toString().lines().forEach(line -> out.print(Names.escape(line) + "\n"));
  }

  private static void write(Object value, JsonGenerator json) {
    if (value instanceof Report report) {
      json.writeStartObject();
      report.byName.forEach((name, fact) -> write(fact, json.writeName(name)));
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      items.forEach(item -> write(item, json));
      json.writeEndArray();
    } else if (value instanceof Long whole) {
      json.writeNumber(whole);
    } else if (value instanceof Double real) {
      json.writeNumber(real);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof String words) {
      json.writeString(words);
    } else {
      json.writeNull();
    }
  }
}
