package dev.inlay.spritefusion.internal;

import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.plugin.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns the JSON that an author put on a tile into properties. */
final class Attributes {

  private Attributes() {}

  /** An object gives a property for each field; any other value gives one, named {@code value}. */
  static Properties of(Json attributes) {
    if (attributes.isPresent() && attributes.kind() != Json.Kind.OBJECT) {
      return Properties.EMPTY.with("value", value(attributes));
    }
    Map<String, PropertyValue> members = new LinkedHashMap<>();
    attributes.fields().forEach((name, member) -> members.put(name, value(member)));
    return Properties.of(members);
  }

  private static PropertyValue value(Json json) {
    return switch (json.kind()) {
      case OBJECT -> new PropertyValue.Struct("", of(json));
      case ARRAY -> new PropertyValue.Items(json.items().stream().map(Attributes::value).toList());
      case STRING -> new PropertyValue.Text(json.asString());
      case BOOLEAN -> new PropertyValue.Bool(json.asBoolean());
      case NUMBER ->
          json.asString().matches("-?\\d+")
              ? new PropertyValue.Int(json.asLong())
              : new PropertyValue.Decimal(json.asDouble());
      case NULL, MISSING -> PropertyValue.UNSET;
    };
  }
}
