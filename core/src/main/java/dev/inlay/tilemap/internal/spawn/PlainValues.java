package dev.inlay.tilemap.internal.spawn;

import dev.inlay.image.Color;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a property as one of the Java types that have no parts. */
final class PlainValues {
  private static final String KEY = "value";

  /** A reader throws {@link IllegalArgumentException} for a value that does not fit. */
  private record Reader(String description, Function<Properties, Object> read) {}

  private static final Map<Class<?>, Reader> READERS =
      Map.of(
          Integer.class, new Reader("an int", one -> one.getInt(KEY)),
          Long.class, new Reader("a long", PlainValues::wholeNumber),
          Short.class,
              new Reader("a short", one -> Short.valueOf(Integer.toString(one.getInt(KEY)))),
          Byte.class, new Reader("a byte", one -> Byte.valueOf(Integer.toString(one.getInt(KEY)))),
          Double.class, new Reader("a double", one -> one.getDouble(KEY)),
          Float.class, new Reader("a float", one -> (float) one.getDouble(KEY)),
          Boolean.class, new Reader("a boolean", one -> one.getBoolean(KEY)),
          String.class, new Reader("a String", one -> one.getString(KEY)),
          Color.class,
              new Reader(
                  "a Color",
                  one ->
                      one.get(KEY) instanceof PropertyValue.Text text
                          ? Color.hex(text.value())
                          : one.getColor(KEY)),
          Properties.class, new Reader("a set of Properties", one -> one.getMembers(KEY)));

  private PlainValues() {}

  static boolean canRead(Class<?> type) {
    return type.isEnum()
        || READERS.containsKey(boxed(type))
        || PropertyValue.class.isAssignableFrom(type);
  }

  /** The value as the type, or empty if it does not fit. */
  static Optional<?> read(PropertyValue value, Class<?> type) {
    if (type.isEnum()) {
      return constant(value, type);
    }
    Reader reader = READERS.get(boxed(type));
    if (reader == null) {
      return Optional.of(value).filter(type::isInstance);
    }
    try {
      return Optional.of(reader.read().apply(Properties.of(Map.of(KEY, value))));
    } catch (IllegalArgumentException misfit) {
      return Optional.empty();
    }
  }

  /** The type as a message names it, with its article. */
  static String describe(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(each -> ((Enum<?>) each).name())
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    Reader reader = READERS.get(boxed(type));
    return reader == null ? "a " + type.getSimpleName() : reader.description();
  }

  /** A name without what editors and Java spell differently, so that max_hp is maxHp. */
  static String simplified(String name) {
    return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
  }

  private static Optional<?> constant(PropertyValue value, Class<?> type) {
    List<?> constants = List.of(type.getEnumConstants());
    if (value instanceof PropertyValue.Int index) {
      return index.value() >= 0 && index.value() < constants.size()
          ? Optional.of(constants.get((int) index.value()))
          : Optional.empty();
    }
    return read(value, String.class)
        .map(String.class::cast)
        .flatMap(
            name ->
                constants.stream()
                    .filter(each -> ((Enum<?>) each).name().equals(name))
                    .findFirst()
                    .map(Object.class::cast)
                    .or(
                        () ->
                            constants.stream()
                                .filter(
                                    each ->
                                        simplified(((Enum<?>) each).name())
                                            .equals(simplified(name)))
                                .findFirst()));
  }

  private static long wholeNumber(Properties one) {
    if (one.get(KEY) instanceof PropertyValue.Int whole) {
      return whole.value();
    }
    double number = one.getDouble(KEY);
    // Beyond 2^53 a double no longer holds every whole number, so the digits are read instead.
    return number == Math.rint(number) && Math.abs(number) < 0x1p53
        ? (long) number
        : Long.parseLong(one.getString(KEY).strip());
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
