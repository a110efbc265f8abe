package dev.inlay.plugin;

import dev.inlay.plugin.internal.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Builds a {@link Json} tree from Jackson's tokens. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final String file;
  private final JsonParser parser;
  private final Limits limits;

  private JsonReader(String file, JsonParser parser, Limits limits) {
    this.file = file;
    this.parser = parser;
    this.limits = limits;
  }

  static Json read(String file, String text, Limits limits) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      try {
        return new JsonReader(file, parser, limits).document();
      } catch (JacksonException broken) {
        TokenStreamLocation at = parser.currentLocation();
        throw new ImportException(file, at.getLineNr(), explain(broken, at, text));
      }
    }
  }

  // Jackson's own words name its classes and settings, which mean nothing to a level's author.
  private static String explain(JacksonException broken, TokenStreamLocation at, String text) {
    if (broken instanceof StreamConstraintsException) {
      return "a name or number in the JSON is absurdly long.";
    } else if (String.valueOf(broken.getMessage()).contains("end-of-input")) {
      return "the JSON ends too early. The file is cut off, or a bracket or quote is not closed.";
    }
    int offset = (int) Math.max(0, Math.min(text.length(), at.getCharOffset()));
    String near = text.substring(Math.max(0, offset - 20), Math.min(text.length(), offset + 10));
    return "this is not valid JSON at column "
        + at.getColumnNr()
        + ", near "
        + Printable.quoted(near.strip().replaceAll("\\s+", " "))
        + ".";
  }

  private Json document() {
    if (parser.nextToken() == null) {
      throw new ImportException(
          file, "the file is empty but for white space. Save or export it again.");
    }
    Json root = value(null, "", 0);
    if (parser.nextToken() != null) {
      throw new ImportException(file, line(), "there is more after the end of the JSON.");
    }
    return root;
  }

  private Json value(@Nullable Json parent, Object key, int depth) {
    // A group in a level costs two levels of JSON, an object and an array, and has a few below it.
    if (depth > 2 * limits.get(Limit.NESTING) + 16) {
      throw new ImportException(file, line(), limits.exceeded(Limit.NESTING, "there are too many"));
    }
    Json node = new Json(file, line(), parent, key);
    return switch (parser.currentToken()) {
      case START_OBJECT -> node.holding(Json.Kind.OBJECT, fields(node, depth));
      case START_ARRAY -> node.holding(Json.Kind.ARRAY, items(node, depth));
      case VALUE_STRING -> node.holding(Json.Kind.STRING, parser.getString());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          isLong()
              ? node.holding(Json.Kind.NUMBER, parser.getLongValue())
              : node.holding(Json.Kind.NUMBER, parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> node.holding(Json.Kind.BOOLEAN, parser.getBooleanValue());
      default -> node.holding(Json.Kind.NULL, "null");
    };
  }

  private Json.Members fields(Json object, int depth) {
    Map<String, Json> fields = new LinkedHashMap<>(4);
    List<Json> all = null;
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      Json field = value(object, name, depth + 1);
      if (all == null && fields.containsKey(name)) {
        all = new ArrayList<>(fields.values());
      }
      if (all != null) {
        all.add(field);
      }
      fields.put(name, field);
    }
    return new Json.Members(
        Collections.unmodifiableMap(fields), all == null ? fields.values() : all);
  }

  /**
   * An {@code int[]} for an array of unsigned 32-bit numbers, as tile data is; else a list of
   * nodes.
   */
  private Object items(Json array, int depth) {
    int[] packed = {};
    int count = 0;
    JsonToken token = parser.nextToken();
    for (; isLong() && parser.getLongValue() >>> 32 == 0; token = parser.nextToken()) {
      if (count == packed.length) {
        packed = Arrays.copyOf(packed, Math.max(8, 2 * count));
      }
      packed[count++] = (int) parser.getLongValue();
    }
    if (token == JsonToken.END_ARRAY) {
      return count == packed.length ? packed : Arrays.copyOf(packed, count);
    }
    List<Json> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(array.packedItem(packed, i));
    }
    for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
      items.add(value(array, items.size(), depth + 1));
    }
    return new Json.Items(Collections.unmodifiableList(items));
  }

  private boolean isLong() {
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
