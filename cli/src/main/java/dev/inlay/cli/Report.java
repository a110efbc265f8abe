package dev.inlay.cli;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What {@code inspect} has to say of one thing, in order. A value is a string, a long, a double, a
 * boolean, {@link #NOTHING}, another report, or a list of any of those.
 */
final class Report {
  static final Object NOTHING = Optional.empty();

  final Map<String, Object> byName = new LinkedHashMap<>();

  Report add(String name, Object value) {
    byName.put(name, plain(value));
    return this;
  }

  /** Leaves out a value that is the usual one, so that what is special stands out. */
  Report addUnless(Object usual, String name, Object value) {
    return plain(usual).equals(plain(value)) || usual.equals(value) ? this : add(name, value);
  }

  Report addIfPresent(String name, Optional<?> value) {
    value.ifPresent(present -> add(name, present));
    return this;
  }

  Report addAny(String name, List<?> values) {
    return values.isEmpty() ? this : add(name, values);
  }

  Report addProperties(Properties properties) {
    return properties.isEmpty() ? this : add("properties", properties);
  }

  private static Object plain(Object value) {
    if (value instanceof Number number && !(value instanceof Long)) {
      double real = number.doubleValue();
      return real == (double) (long) real ? (Object) (long) real : (Object) real;
    } else if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    } else if (value instanceof Vec point) {
      return new Report().add("x", point.x()).add("y", point.y());
    } else if (value instanceof Rect box) {
      return new Report()
          .add("x", box.x())
          .add("y", box.y())
          .add("width", box.width())
          .add("height", box.height());
    } else if (value instanceof List<?> items) {
      return items.stream().map(Report::plain).toList();
    } else if (value instanceof Properties properties) {
      Report members = new Report();
      // Sorted, because XML and JSON saves of one level order their properties differently.
      new TreeMap<>(properties.asMap()).forEach(members::add);
      return members;
    } else if (value instanceof PropertyValue property) {
      return plain(unwrap(property));
    }
    return value instanceof Color ? value.toString() : value;
  }

  private static Object unwrap(PropertyValue property) {
    if (property instanceof PropertyValue.Text text) {
      return text.value();
    } else if (property instanceof PropertyValue.Int whole) {
      return whole.value();
    } else if (property instanceof PropertyValue.Decimal decimal) {
      return decimal.value();
    } else if (property instanceof PropertyValue.Bool flag) {
      return flag.value();
    } else if (property instanceof PropertyValue.Rgba color) {
      return color.value();
    } else if (property instanceof PropertyValue.FileRef file) {
      return new Report().add("file", file.path());
    } else if (property instanceof PropertyValue.ObjectRef object) {
      return new Report().add("object", object.id());
    } else if (property instanceof PropertyValue.Choice choice) {
      return choice.names().isEmpty() ? choice.number() : String.join(",", choice.names());
    } else if (property instanceof PropertyValue.Struct struct) {
      return struct.members();
    }
    return property instanceof PropertyValue.Items items ? items.values() : NOTHING;
  }
}
