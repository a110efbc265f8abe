package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.image.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of a custom property. {@code toString} gives it as a message would quote it. A later
 * release may add kinds.
 */
public sealed interface PropertyValue {
  /** The one {@link Unset} value. */
  PropertyValue UNSET = new Unset();

  /**
   * Wraps a string, boolean, number, {@link Color}, enum constant, {@link Properties}, or a list or
   * string-keyed map of those. Null is {@link #UNSET}, and a property value is itself.
   */
  static PropertyValue of(@Nullable Object value) {
    if (value == null) {
      return UNSET;
    } else if (value instanceof PropertyValue wrapped) {
      return wrapped;
    } else if (value instanceof String text) {
      return new Text(text);
    } else if (value instanceof Boolean flag) {
      return new Bool(flag);
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return new Int(((Number) value).longValue());
    } else if (value instanceof Number number) {
      return new Decimal(number.doubleValue());
    } else if (value instanceof Color color) {
      return new Rgba(color);
    } else if (value instanceof Enum<?> constant) {
      return new Choice(
          constant.getDeclaringClass().getSimpleName(),
          List.of(constant.name()),
          constant.ordinal(),
          false);
    } else if (value instanceof Properties members) {
      return new Struct("", members);
    } else if (value instanceof List<?> items) {
      return new Items(items.stream().map(PropertyValue::of).toList());
    } else if (value instanceof Map<?, ?> map) {
      Map<String, PropertyValue> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(String.valueOf(key), of(member)));
      return new Struct("", Properties.of(members));
    }
    throw Arguments.refused(
        "A property cannot hold a "
            + value.getClass().getSimpleName()
            + ". Give it a string, boolean, number, colour, enum, list or map.");
  }

  /**
   * The kind of value, as editors call it: string, int, float, bool, color, file, object, enum,
   * class, list or unset.
   */
  String typeName();

  /** A string, in the letter case it was written in. */
  record Text(String value) implements PropertyValue {
    @Override
    public String typeName() {
      return "string";
    }

    @Override
    public String toString() {
      return "\"" + value + "\"";
    }
  }

  /** A whole number. */
  record Int(long value) implements PropertyValue {
    @Override
    public String typeName() {
      return "int";
    }

    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /** A number that may have a fraction. */
  record Decimal(double value) implements PropertyValue {
    @Override
    public String typeName() {
      return "float";
    }

    @Override
    public String toString() {
      return Double.toString(value);
    }
  }

  /** True or false. */
  record Bool(boolean value) implements PropertyValue {
    @Override
    public String typeName() {
      return "bool";
    }

    @Override
    public String toString() {
      return Boolean.toString(value);
    }
  }

  /** A colour. */
  record Rgba(Color value) implements PropertyValue {
    @Override
    public String typeName() {
      return "color";
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A file, by a path that can be loaded as an asset. It need not exist, and is empty if unset. */
  record FileRef(String path) implements PropertyValue {
    @Override
    public String typeName() {
      return "file";
    }

    @Override
    public String toString() {
      return "\"" + path + "\"";
    }
  }

  /** Another object of the same level; see {@link Level#findObject(int)}. */
  record ObjectRef(int id) implements PropertyValue {
    @Override
    public String typeName() {
      return "object";
    }

    @Override
    public String toString() {
      return "object " + id;
    }
  }

  /**
   * A value of an enum that the editor's project defines.
   *
   * @param names the chosen name; for flags, any number of them
   * @param number the name's index, or for flags a bit for each; -1 if the enum lacks the name
   */
  record Choice(String enumName, List<String> names, long number, boolean flags)
      implements PropertyValue {
    /** Copies the names. */
    public Choice {
      names = List.copyOf(names);
    }

    @Override
    public String typeName() {
      return "enum";
    }

    @Override
    public String toString() {
      return String.join(",", names);
    }
  }

  /** Named members: a value of a class, or a JSON object, whose class name is empty. */
  record Struct(String className, Properties members) implements PropertyValue {
    @Override
    public String typeName() {
      return "class";
    }

    @Override
    public String toString() {
      return className + members;
    }
  }

  /** A list, whose items may differ in type. */
  record Items(List<PropertyValue> values) implements PropertyValue {
    /** Copies the values. */
    public Items {
      values = List.copyOf(values);
    }

    @Override
    public String typeName() {
      return "list";
    }

    @Override
    public String toString() {
      return values.toString();
    }
  }

  /** No value: a colour that was not chosen, a reference to no object, JSON's null. */
  record Unset() implements PropertyValue {
    @Override
    public String typeName() {
      return "unset";
    }

    @Override
    public String toString() {
      return "unset";
    }
  }
}
