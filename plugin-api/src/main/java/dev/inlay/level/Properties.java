package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.image.Color;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Named, typed values that were set in an editor. A name is looked up as it is written and, failing
 * that, in any letter case.
 *
 * <p>The typed getters also read a number or boolean that was saved as a string. They throw {@link
 * IllegalArgumentException} for a value of another type and, unless given a fallback, for one that
 * is absent or unset.
 */
public final class Properties {
  public static final Properties EMPTY = new Properties(Map.of());

  private final Map<String, PropertyValue> values;

  private Properties(Map<String, PropertyValue> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** Properties from a map of anything that {@link PropertyValue#of} takes, in the map's order. */
  public static Properties of(Map<String, ?> values) {
    Map<String, PropertyValue> wrapped = new LinkedHashMap<>();
    values.forEach((name, value) -> wrapped.put(name, PropertyValue.of(value)));
    return wrapped.isEmpty() ? EMPTY : new Properties(wrapped);
  }

  /** These with one more, or with one replaced. */
  public Properties with(String name, Object value) {
    return of(Map.of(name, value)).withDefaults(this);
  }

  /** These, and those of the others whose exact names are not among them. */
  public Properties withDefaults(Properties defaults) {
    if (isEmpty() || defaults.isEmpty()) {
      return isEmpty() ? defaults : this;
    }
    Map<String, PropertyValue> merged = new LinkedHashMap<>(defaults.values);
    merged.putAll(values);
    return new Properties(merged);
  }

  /** All values by name, unmodifiable. */
  public Map<String, PropertyValue> asMap() {
    return values;
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** Whether there is one of this name. */
  public boolean has(String name) {
    return find(name).isPresent();
  }

  /**
   * Whether the property equals the value, or is a list or set of flags that holds it. Numbers are
   * compared by size, and strings and enum names in any letter case.
   */
  public boolean has(String name, Object value) {
    PropertyValue wanted = PropertyValue.of(value);
    return find(name).filter(actual -> Coercions.matches(actual, wanted)).isPresent();
  }

  /** The value of this name, if there is one. */
  public Optional<PropertyValue> find(String name) {
    PropertyValue exact = values.get(name);
    return exact != null
        ? Optional.of(exact)
        : values.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst();
  }

  /** The value of this name, which must exist. */
  public PropertyValue get(String name) {
    return find(name).orElseThrow(() -> Names.unknown("property", name, values.keySet()));
  }

  /**
   * A string, a file's path, an enum's names joined by commas, or a number or boolean spelled out.
   */
  public String getString(String name) {
    return typed(name, "a string", Coercions::string);
  }

  /** The same, or the fallback. */
  public String getString(String name, String fallback) {
    return isSet(name) ? getString(name) : fallback;
  }

  /** A whole number, an enum's number or an object's id. */
  public int getInt(String name) {
    return typed(name, "an int", Coercions::integer);
  }

  /** The same, or the fallback. */
  public int getInt(String name, int fallback) {
    return isSet(name) ? getInt(name) : fallback;
  }

  /** Any number. */
  public double getDouble(String name) {
    return typed(name, "a number", Coercions::number);
  }

  /** The same, or the fallback. */
  public double getDouble(String name, double fallback) {
    return isSet(name) ? getDouble(name) : fallback;
  }

  /** True or false. */
  public boolean getBoolean(String name) {
    return typed(name, "true or false", Coercions::bool);
  }

  /** The same, or the fallback. */
  public boolean getBoolean(String name, boolean fallback) {
    return isSet(name) ? getBoolean(name) : fallback;
  }

  /** A colour. */
  public Color getColor(String name) {
    return typed(
        name,
        "a colour",
        value ->
            value instanceof PropertyValue.Rgba rgba
                ? Optional.of(rgba.value())
                : Optional.empty());
  }

  /** The same, or the fallback. */
  public Color getColor(String name, Color fallback) {
    return isSet(name) ? getColor(name) : fallback;
  }

  /** The members of a class value or JSON object. */
  public Properties getMembers(String name) {
    return typed(
        name,
        "a class",
        value ->
            value instanceof PropertyValue.Struct struct
                ? Optional.of(struct.members())
                : Optional.empty());
  }

  /** The items of a list. */
  public List<PropertyValue> getList(String name) {
    return typed(
        name,
        "a list",
        value ->
            value instanceof PropertyValue.Items items
                ? Optional.of(items.values())
                : Optional.empty());
  }

  private boolean isSet(String name) {
    return !(find(name).orElse(PropertyValue.UNSET) instanceof PropertyValue.Unset);
  }

  private <T> T typed(String name, String expected, Function<PropertyValue, Optional<T>> coercion) {
    PropertyValue value = get(name);
    return coercion
        .apply(value)
        .orElseThrow(
            () ->
                Arguments.refused(
                    "Property \"" + name + "\" is " + value + ", which is not " + expected + "."));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Properties that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
