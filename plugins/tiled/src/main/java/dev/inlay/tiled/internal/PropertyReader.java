package dev.inlay.tiled.internal;

import dev.inlay.level.LevelElement;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.plugin.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads custom properties, and fills in what the project's classes say of them. */
final class PropertyReader {
  // Classes within classes multiply, so a short project could describe billions of values.
  private static final long MOST_MEMBERS = 100_000;
  private static final long LARGEST_EXACT = 1L << 53;

  private final Project project;
  private final References references;
  private final Map<String, Properties> defaults = new HashMap<>();
  private final Set<String> beingFilled = new HashSet<>();

  PropertyReader(Project project, References references) {
    this.project = project;
    this.references = references;
  }

  /** Gives a map, layer or tileset its name, class, place and properties, and returns the last. */
  Properties describe(LevelElement.Builder<?> builder, Element element, String use) {
    Properties all = stated(element).withDefaults(defaultsOf(element.string("class"), use));
    builder
        .name(element.string("name"))
        .className(element.string("class"))
        .properties(all)
        .source(element.place());
    return all;
  }

  /** The properties that are written on the element itself. */
  Properties stated(Element owner) {
    return members(owner, Map.of(), Properties.EMPTY, 0);
  }

  /** The members of a class, if the project has it and lets it be used in one of these ways. */
  Properties defaultsOf(String className, String... uses) {
    return project
        .findClass(className)
        .filter(
            type -> type.uses().isEmpty() || Arrays.stream(uses).anyMatch(type.uses()::contains))
        .map(type -> defaultsOf(type, 0))
        .orElse(Properties.EMPTY);
  }

  private Properties defaultsOf(Project.ClassType type, int depth) {
    Properties known = defaults.get(type.name());
    if (known != null) {
      return known;
    }
    boolean circular = !beingFilled.add(type.name());
    Map<String, PropertyValue> values = new LinkedHashMap<>();
    long count = 0;
    for (Element member : type.members().values()) {
      if (circular) {
        throw member.error(
            "the class " + Element.quoted(type.name()) + " contains itself. Remove that member.");
      }
      PropertyValue value = value(member, member, PropertyValue.UNSET, depth);
      values.put(member.string("name"), value);
      count += size(value);
      if (count > MOST_MEMBERS) {
        throw member.error(
            "the class "
                + Element.quoted(type.name())
                + " has more than "
                + MOST_MEMBERS
                + " members, with those of the classes in it.");
      }
    }
    beingFilled.remove(type.name());
    Properties filled = Properties.of(values);
    defaults.put(type.name(), filled);
    return filled;
  }

  private static long size(PropertyValue value) {
    if (value instanceof PropertyValue.Struct struct) {
      return 1 + struct.members().asMap().values().stream().mapToLong(PropertyReader::size).sum();
    }
    return value instanceof PropertyValue.Items items
        ? 1 + items.values().stream().mapToLong(PropertyReader::size).sum()
        : 1;
  }

  private Properties members(
      Element owner, Map<String, Element> declared, Properties inherited, int depth) {
    if (owner.child("properties").isEmpty()) {
      return inherited;
    }
    Map<String, PropertyValue> values = new LinkedHashMap<>();
    for (Element properties : owner.children("properties")) {
      for (Element property : properties.children("property")) {
        String name = property.string("name");
        Element typed =
            property.has(JsonTree.GUESSED) ? declared.getOrDefault(name, property) : property;
        values.put(
            name,
            value(
                property, typed, inherited.asMap().getOrDefault(name, PropertyValue.UNSET), depth));
      }
    }
    return Properties.of(values).withDefaults(inherited);
  }

  /**
   * Reads one value.
   *
   * @param typed the element that says its type: itself, or the member that a class declares
   * @param inherited what it replaces, from which a class value takes the members it leaves out
   */
  private PropertyValue value(Element property, Element typed, PropertyValue inherited, int depth) {
    property.file().checkLimit(Limit.NESTING, depth, property.line());
    String customType = typed.string("propertytype");
    String type = typed.string("type");
    if (type.equals("class")) {
      return struct(property, customType, inherited, depth + 1);
    } else if (type.equals("list")) {
      List<PropertyValue> items = new ArrayList<>();
      property
          .children("item")
          .forEach(item -> items.add(value(item, item, PropertyValue.UNSET, depth + 1)));
      return new PropertyValue.Items(items);
    }
    if (property.string("value").isEmpty() && !property.content().text().isBlank()) {
      // A value with line breaks is written as the element's text.
      property.set("value", property.content().text());
    }
    PropertyValue plain = plain(property, type);
    return project.findEnum(customType).map(choices -> choice(choices, plain)).orElse(plain);
  }

  private PropertyValue struct(
      Element property, String className, PropertyValue inherited, int depth) {
    Optional<Project.ClassType> type = project.findClass(className);
    Properties base =
        inherited instanceof PropertyValue.Struct outer && outer.className().equals(className)
            ? outer.members()
            : type.map(known -> defaultsOf(known, depth)).orElse(Properties.EMPTY);
    return new PropertyValue.Struct(
        className,
        members(property, type.map(Project.ClassType::members).orElse(Map.of()), base, depth));
  }

  private PropertyValue plain(Element property, String type) {
    return switch (type) {
      case "int" ->
          new PropertyValue.Int(property.whole("value", 0, -LARGEST_EXACT, LARGEST_EXACT));
      case "float" -> new PropertyValue.Decimal(property.number("value", 0) + 0.0);
      case "bool" -> new PropertyValue.Bool(property.flag("value", false));
      case "color" -> PropertyValue.of(property.color("value").orElse(null));
      case "file" ->
          new PropertyValue.FileRef(references.assetPath(property, property.string("value")));
      case "object" ->
          property.integer("value", 0) == 0
              ? PropertyValue.UNSET
              : new PropertyValue.ObjectRef(property.integer("value", 0));
      default -> new PropertyValue.Text(property.string("value"));
    };
  }

  private static PropertyValue choice(Project.EnumType type, PropertyValue stored) {
    List<String> values = type.values();
    if (stored instanceof PropertyValue.Int number) {
      List<String> names =
          IntStream.range(0, values.size())
              .filter(
                  i ->
                      type.flags()
                          ? i < Long.SIZE && ((number.value() >> i) & 1) == 1
                          : i == number.value())
              .mapToObj(values::get)
              .toList();
      return new PropertyValue.Choice(type.name(), names, number.value(), type.flags());
    } else if (stored instanceof PropertyValue.Text text) {
      if (!type.flags()) {
        return new PropertyValue.Choice(
            type.name(), List.of(text.value()), values.indexOf(text.value()), false);
      }
      List<String> names =
          Arrays.stream(text.value().split(",")).filter(name -> !name.isEmpty()).toList();
      long mask =
          names.stream()
              .mapToInt(values::indexOf)
              .mapToLong(i -> i < 0 ? -1 : 1L << i)
              .reduce(0, (a, b) -> a | b);
      return new PropertyValue.Choice(type.name(), names, mask, true);
    }
    return stored;
  }
}
