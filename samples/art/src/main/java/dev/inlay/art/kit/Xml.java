package dev.inlay.art.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An element of a Tiled file. Whatever the writers have no method for can be set on it directly.
 */
public final class Xml {
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Xml> properties = new ArrayList<>();
  private final List<Xml> children = new ArrayList<>();
  private String text = "";

  Xml(String tag) {
    this.tag = tag;
  }

  /** Sets an attribute, and returns this element. */
  public Xml set(String name, Object value) {
    boolean whole = value instanceof Double number && number == Math.rint(number);
    attributes.put(name, whole ? Long.toString(((Double) value).longValue()) : value.toString());
    return this;
  }

  /** Adds a custom property that is a string, int, double or boolean, and returns this element. */
  public Xml property(String name, Object value) {
    String type =
        value instanceof Integer
            ? "int"
            : value instanceof Double ? "float" : value instanceof Boolean ? "bool" : "string";
    return property(name, type, value);
  }

  /** Adds a custom property of any of Tiled's types, such as {@code object}. */
  public Xml property(String name, String type, Object value) {
    properties.add(new Xml("property").set("name", name).set("type", type).set("value", value));
    return this;
  }

  /** Adds a child, and returns the child. */
  public Xml add(String childTag) {
    Xml child = new Xml(childTag);
    children.add(child);
    return child;
  }

  /** Sets the text within this element, and returns it. */
  public Xml text(String content) {
    text = content;
    return this;
  }

  String document() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + print("");
  }

  private String print(String indent) {
    StringBuilder out = new StringBuilder(indent + "<" + tag);
    attributes.forEach(
        (name, value) ->
            out.append(" %s=\"%s\"".formatted(name, escape(value).replace("\n", "&#10;"))));
    if (properties.isEmpty() && children.isEmpty()) {
      return out + (text.isEmpty() ? "/>\n" : ">" + escape(text) + "</" + tag + ">\n");
    }
    out.append(">\n");
    if (!properties.isEmpty()) {
      Xml list = new Xml("properties");
      list.children.addAll(properties);
      out.append(list.print(indent + " "));
    }
    children.forEach(child -> out.append(child.print(indent + " ")));
    return out + indent + "</" + tag + ">\n";
  }

  private static String escape(String raw) {
    return raw.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
