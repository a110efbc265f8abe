package dev.inlay.aseprite.internal;

import static dev.inlay.aseprite.internal.JsonSheetImporter.atLeast;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import dev.inlay.plugin.Limit;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteLayer;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import dev.inlay.sprite.UserData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the tags, slices and layers of an exported sheet. */
final class JsonMeta {
  private final ImportContext context;

  JsonMeta(ImportContext context) {
    this.context = context;
  }

  void addTo(SpriteSheet.Builder sheet, Json meta, int frames) {
    for (Json tag : meta.get("frameTags").items()) {
      tag(tag, frames).ifPresent(sheet::tag);
    }
    for (Json slice : meta.get("slices").items()) {
      List<Slice.Key> keys = slice.get("keys").items().stream().map(JsonMeta::key).toList();
      sheet.slice(Slice.of(slice.get("name").asString(), keys).withUserData(userData(slice)));
    }
    Map<String, List<String>> groups = new HashMap<>();
    for (Json layer : meta.get("layers").items()) {
      sheet.layer(layer(layer, groups));
    }
  }

  private Optional<Tag> tag(Json tag, int frames) {
    Json repeat = tag.get("repeat");
    if (repeat.asInt(0) < 0 || repeat.asInt(0) > Timeline.MOST_REPEATS) {
      throw repeat.error("is " + repeat + ", but must be from 0 to " + Timeline.MOST_REPEATS + ".");
    }
    return Timeline.tag(
            tag.get("name").asString(),
            atLeast(0, tag.get("from")),
            atLeast(0, tag.get("to")),
            direction(tag.get("direction")),
            repeat.asInt(0),
            frames,
            problem -> context.warn(tag.line(), problem))
        .map(found -> found.withUserData(userData(tag)));
  }

  private static Tag.Direction direction(Json name) {
    return switch (name.asString("forward").strip().toLowerCase(Locale.ROOT)) {
      case "forward" -> Tag.Direction.FORWARD;
      case "reverse" -> Tag.Direction.REVERSE;
      case "pingpong" -> Tag.Direction.PING_PONG;
      case "pingpong_reverse" -> Tag.Direction.PING_PONG_REVERSE;
      default ->
          throw name.error(
              "is " + name + ", but must be forward, reverse, pingpong or pingpong_reverse.");
    };
  }

  private static Slice.Key key(Json key) {
    Json center = key.get("center");
    Json pivot = key.get("pivot");
    return new Slice.Key(
        atLeast(0, key.get("frame")),
        rect(key.get("bounds")),
        center.isPresent() ? Optional.of(rect(center)) : Optional.empty(),
        pivot.isPresent() ? Optional.of(point(pivot)) : Optional.empty());
  }

  private static Vec point(Json point) {
    return new Vec(point.get("x").asDouble(), point.get("y").asDouble());
  }

  private static Rect rect(Json rect) {
    Vec corner = point(rect);
    return new Rect(corner.x(), corner.y(), rect.get("w").asDouble(), rect.get("h").asDouble());
  }

  /** A layer names only its parent, which is the latest group of that name. */
  private SpriteLayer layer(Json layer, Map<String, List<String>> groups) {
    String name = layer.get("name").asString("");
    List<String> path = new ArrayList<>();
    if (layer.has("group")) {
      String group = layer.get("group").asString();
      path.addAll(groups.getOrDefault(group, List.of(group)));
    }
    context.checkLimit(Limit.NESTING, path.size(), layer.line());
    path.add(name);
    if (!layer.has("blendMode")) {
      groups.put(name, path);
    }
    Map<Integer, UserData> cels = new HashMap<>();
    for (Json cel : layer.get("cels").items()) {
      cels.put(atLeast(0, cel.get("frame")), userData(cel));
    }
    cels.values().removeIf(UserData.NONE::equals);
    return SpriteLayer.of(path).withUserData(userData(layer)).withCelUserData(cels);
  }

  private static UserData userData(Json owner) {
    Json color = owner.get("color");
    return new UserData(
        owner.get("data").asString(""),
        color.isPresent() ? Optional.of(color(color)) : Optional.empty(),
        members(owner.get("properties")));
  }

  private static Color color(Json color) {
    try {
      return Color.hex(color.asString().strip());
    } catch (IllegalArgumentException misspelt) {
      throw color.error("is " + color + ", but must be a colour written as #rrggbbaa.");
    }
  }

  private static Properties members(Json object) {
    Map<String, PropertyValue> members = new LinkedHashMap<>();
    object.fields().forEach((name, field) -> members.put(name, value(field)));
    return Properties.of(members);
  }

  private static PropertyValue value(Json value) {
    return PropertyValue.of(
        switch (value.kind()) {
          case OBJECT -> members(value);
          case ARRAY -> value.items().stream().map(JsonMeta::value).toList();
          case STRING -> value.asString();
          case BOOLEAN -> value.asBoolean();
          case NUMBER ->
              value.asString().matches("-?\\d+")
                  ? (Object) value.asLong()
                  : (Object) value.asDouble();
          case NULL, MISSING -> PropertyValue.UNSET;
        });
  }
}
