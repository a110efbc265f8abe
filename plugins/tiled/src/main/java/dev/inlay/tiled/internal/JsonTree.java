package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns Tiled's JSON, of any age, into the {@link Element}s that its XML would give. */
final class JsonTree {
  /** Marks a property whose type was guessed from its value, as JSON gives class members none. */
  static final String GUESSED = "guessed type";

  private static final Set<String> OTHER_LAYERS = Set.of("objectgroup", "imagelayer", "group");

  private final ImportContext file;

  JsonTree(ImportContext file) {
    this.file = file;
  }

  Element document(String kind, Json json) {
    return switch (kind) {
      case "map" -> map(json);
      case "tileset" -> tileset(json);
      default -> template(json);
    };
  }

  /** An element with each plain field as an attribute, and with the properties. */
  Element element(String name, Json json) {
    Element element = new Element(file, json.line(), name);
    json.fields()
        .forEach(
            (key, value) -> {
              if (value.isPresent()) {
                // What is not plain keeps its description, which fails where a number or flag is
                // read.
                element.set(key, isPlain(value) ? value.asString() : value.toString());
              }
            });
    return withProperties(element, json.get("properties"), typesIn(json.get("propertytypes")));
  }

  private static boolean isPlain(Json value) {
    return value.kind() != Json.Kind.OBJECT && value.kind() != Json.Kind.ARRAY;
  }

  private Element map(Json json) {
    Element map = element("map", json);
    json.get("tilesets").items().forEach(tileset -> map.add(tileset(tileset)));
    return withLayers(map, json);
  }

  private Element template(Json json) {
    Element template = element("template", json);
    if (json.has("tileset")) {
      template.add(tileset(json.get("tileset")));
    }
    return json.has("object") ? template.add(object(json.get("object"))) : template;
  }

  private Element withLayers(Element parent, Json json) {
    for (Json layer : json.get("layers").items()) {
      String type = layer.get("type").asString();
      if (type.equals("tilelayer") || OTHER_LAYERS.contains(type)) {
        parent.add(layer(type, layer));
      } else {
        file.warn(
            layer.line(), "a layer of the unknown type " + Element.quoted(type) + " is left out.");
      }
    }
    return parent;
  }

  private Element layer(String type, Json json) {
    Element layer = element(OTHER_LAYERS.contains(type) ? type : "layer", json);
    for (String needed : List.of("visible", "opacity")) {
      if (!json.has(needed) && layer.flag("visible", true)) {
        layer
            .set("visible", "0")
            .warn(
                layer
                    + " has no \""
                    + needed
                    + "\", so it is hidden, as it is in Tiled. Add \"visible\": true and \"opacity\": 1.");
      }
    }
    return switch (type) {
      case "objectgroup" -> withObjects(layer, json);
      case "imagelayer" -> withImage(layer.set("x", "").set("y", ""), json);
      case "group" -> withLayers(layer, json);
      default -> json.has("data") || json.has("chunks") ? layer.add(data(json)) : layer;
    };
  }

  private Element data(Json layer) {
    Element data =
        new Element(file, layer.get("data").line(), "data")
            .set("encoding", layer.get("encoding").asString(""))
            .set("compression", layer.get("compression").asString(""));
    layer
        .get("chunks")
        .items()
        .forEach(chunk -> data.add(withCells(element("chunk", chunk), chunk.get("data"))));
    return layer.has("data") ? withCells(data, layer.get("data")) : data;
  }

  private static Element withCells(Element element, Json cells) {
    return cells.kind() == Json.Kind.STRING
        ? element.setContent(Element.Span.of(cells.asString()))
        : element.setGids(cells.asUnsignedInts());
  }

  private Element withImage(Element parent, Json json) {
    Json image = json.get("image");
    return !image.isPresent()
        ? parent
        : parent.add(
            new Element(file, image.line(), "image")
                .set("source", image.asString())
                .set("trans", json.get("transparentcolor").asString("")));
  }

  private Element withObjects(Element group, Json json) {
    json.get("objects").items().forEach(object -> group.add(object(object)));
    return group;
  }

  private Element object(Json json) {
    Element object = element("object", json);
    for (String shape : List.of("ellipse", "point", "capsule")) {
      if (json.get(shape).asBoolean(false)) {
        object.add(new Element(file, json.line(), shape));
      }
    }
    for (String shape : List.of("polygon", "polyline")) {
      if (json.has(shape)) {
        String points =
            json.get(shape).items().stream()
                .map(point -> point.get("x").asDouble() + "," + point.get("y").asDouble())
                .collect(Collectors.joining(" "));
        object.add(new Element(file, json.get(shape).line(), shape).set("points", points));
      }
    }
    Json text = json.get("text");
    return !text.isPresent()
        ? object
        : object.add(
            element("text", text).setContent(Element.Span.of(text.get("text").asString(""))));
  }

  private Element tileset(Json json) {
    Element tileset = withImage(element("tileset", json), json);
    for (String part : List.of("tileoffset", "grid")) {
      if (json.has(part)) {
        tileset.add(element(part, json.get(part)));
      }
    }
    // Before Tiled 1.2, tiles were keyed by id, and their properties were kept apart from them.
    Map<String, Element> keyed = new TreeMap<>();
    Json tiles = json.get("tiles");
    if (tiles.kind() == Json.Kind.OBJECT) {
      tiles.fields().forEach((id, tile) -> keyed.put(id, tile(tile).set("id", id)));
    } else {
      for (Json tile : tiles.items()) {
        Element element = tile(tile);
        keyed.put(element.string("id"), element);
      }
    }
    if (json.get("tileproperties").kind() == Json.Kind.OBJECT) {
      json.get("tileproperties")
          .fields()
          .forEach(
              (id, values) ->
                  withProperties(
                      keyed.computeIfAbsent(
                          id, key -> new Element(file, values.line(), "tile").set("id", key)),
                      values,
                      typesIn(json.get("tilepropertytypes").get(id))));
    }
    keyed.values().forEach(tileset::add);
    return tileset;
  }

  private Element tile(Json json) {
    Element tile = withImage(element("tile", json), json);
    if (json.has("objectgroup")) {
      tile.add(
          withObjects(element("objectgroup", json.get("objectgroup")), json.get("objectgroup")));
    }
    if (json.has("animation")) {
      Element animation = new Element(file, json.get("animation").line(), "animation");
      json.get("animation").items().forEach(frame -> animation.add(element("frame", frame)));
      tile.add(animation);
    }
    return tile;
  }

  private static Map<String, Json> typesIn(Json types) {
    return types.kind() == Json.Kind.OBJECT ? types.fields() : Map.of();
  }

  private Element withProperties(Element owner, Json values, Map<String, Json> types) {
    if (!values.isPresent()) {
      return owner;
    }
    Element properties = new Element(file, values.line(), "properties");
    if (values.kind() == Json.Kind.OBJECT) {
      values
          .fields()
          .forEach(
              (name, value) ->
                  properties.add(
                      value(
                              "property",
                              types.containsKey(name) ? types.get(name).asString("") : "",
                              value)
                          .set("name", name)));
    } else {
      values.items().forEach(property -> properties.add(property(property)));
    }
    return owner.add(properties);
  }

  /**
   * A property in the form {@code {name, type, propertytype, value}}, which a project's members
   * share.
   */
  Element property(Json json) {
    return typed("property", json).set("name", json.get("name").asString(""));
  }

  private Element typed(String name, Json json) {
    String customType = json.get("propertytype").asString(json.get("propertyType").asString(""));
    return value(name, json.get("type").asString(""), json.get("value"))
        .set("propertytype", customType);
  }

  private Element value(String name, String type, Json value) {
    Element element = new Element(file, value.line(), name).set("type", type);
    if (type.isEmpty()) {
      element.set("type", guessType(value)).set(GUESSED, "1");
    }
    if (value.kind() == Json.Kind.OBJECT) {
      return withProperties(element.set("value", value.toString()), value, Map.of());
    } else if (value.kind() == Json.Kind.ARRAY) {
      value
          .items()
          .forEach(
              item ->
                  element.add(item.has("value") ? typed("item", item) : value("item", "", item)));
      return element.set("value", value.toString());
    }
    return element.set("value", value.asString(""));
  }

  private static String guessType(Json value) {
    return switch (value.kind()) {
      case OBJECT -> "class";
      case ARRAY -> "list";
      case BOOLEAN -> "bool";
      case NUMBER -> value.asString().matches("-?\\d{1,15}") ? "int" : "float";
      default -> "string";
    };
  }
}
