package dev.inlay.level;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a property value as the plain type that was asked for, where no meaning is lost. */
final class Coercions {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  private Coercions() {}

  static Optional<String> string(PropertyValue value) {
    if (value instanceof PropertyValue.Text text) {
      return Optional.of(text.value());
    } else if (value instanceof PropertyValue.FileRef file) {
      return Optional.of(file.path());
    }
    boolean spelled =
        value instanceof PropertyValue.Choice
            || value instanceof PropertyValue.Int
            || value instanceof PropertyValue.Decimal
            || value instanceof PropertyValue.Bool;
    return spelled ? Optional.of(value.toString()) : Optional.empty();
  }

  static Optional<Double> number(PropertyValue value) {
    if (value instanceof PropertyValue.Int whole) {
      return Optional.of((double) whole.value());
    } else if (value instanceof PropertyValue.Decimal decimal) {
      return Optional.of(decimal.value());
    } else if (value instanceof PropertyValue.Choice choice) {
      return Optional.of((double) choice.number());
    } else if (value instanceof PropertyValue.Text text
        && NUMBER.matcher(text.value().strip()).matches()) {
      return Optional.of(Double.parseDouble(text.value().strip()));
    }
    return Optional.empty();
  }

  static Optional<Integer> integer(PropertyValue value) {
    return value instanceof PropertyValue.ObjectRef object
        ? Optional.of(object.id())
        : number(value).filter(number -> number == number.intValue()).map(Double::intValue);
  }

  static Optional<Boolean> bool(PropertyValue value) {
    return string(value)
        .map(String::strip)
        .filter(text -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
        .map(Boolean::parseBoolean);
  }

  static boolean matches(PropertyValue actual, PropertyValue wanted) {
    if (actual.equals(wanted)) {
      return true;
    } else if (actual instanceof PropertyValue.Items items) {
      return items.values().stream().anyMatch(item -> matches(item, wanted));
    } else if (actual instanceof PropertyValue.Int && wanted instanceof PropertyValue.Int) {
      // As doubles, two long ids that differ only in their last digits would be equal.
      return false;
    } else if (wanted instanceof PropertyValue.Int || wanted instanceof PropertyValue.Decimal) {
      return number(actual).equals(number(wanted));
    }
    return string(wanted)
        .filter(
            text ->
                string(actual).filter(text::equalsIgnoreCase).isPresent()
                    || (actual instanceof PropertyValue.Choice choice
                        && choice.names().stream().anyMatch(text::equalsIgnoreCase)))
        .isPresent();
  }
}
