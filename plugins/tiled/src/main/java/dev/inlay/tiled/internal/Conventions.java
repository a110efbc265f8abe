package dev.inlay.tiled.internal;

import dev.inlay.check.Names;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Properties;
import dev.inlay.level.TileAnimation;
import dev.inlay.plugin.ImportContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * What the well-known properties of Excalibur's Tiled plugin ask for, and what the game overrides
 * from code.
 */
final class Conventions {
  private static final Map<String, LevelObject.Collision> COLLISIONS =
      Map.of(
          "active",
          LevelObject.Collision.ACTIVE,
          "fixed",
          LevelObject.Collision.FIXED,
          "passive",
          LevelObject.Collision.PASSIVE,
          "preventcollision",
          LevelObject.Collision.PREVENT);
  private static final Map<String, TileAnimation.Strategy> STRATEGIES =
      Map.of(
          "loop",
          TileAnimation.Strategy.LOOP,
          "pingpong",
          TileAnimation.Strategy.PING_PONG,
          "freeze",
          TileAnimation.Strategy.FREEZE,
          "end",
          TileAnimation.Strategy.END);

  private final ImportContext asset;
  private final boolean on;
  private final List<String> namedLayers;
  private final Set<String> layersMet = new LinkedHashSet<>();

  Conventions(ImportContext asset) {
    this.asset = asset;
    on = asset.flag(OptionKeys.CONVENTIONS, true);
    namedLayers =
        asset.options().keySet().stream()
            .filter(key -> key.startsWith(OptionKeys.SOLID))
            .map(key -> key.substring(OptionKeys.SOLID.length()))
            .toList();
  }

  /** Whether the game has said that this layer is solid, or that it is not. */
  Optional<Boolean> solidFromCode(Element layer) {
    String name = layer.string("name");
    layersMet.add(name);
    return namedLayers.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(named -> asset.flag(OptionKeys.SOLID + named, true));
  }

  /**
   * Refuses a name given from code that no layer had, as a misspelt one would leave a game without
   * walls.
   */
  void requireNamedLayers() {
    for (String name : namedLayers) {
      if (layersMet.stream().noneMatch(name::equalsIgnoreCase)) {
        throw asset.error(
            Names.describeUnknown("layer", name, "the map", layersMet)
                + " It was named to be made solid.");
      }
    }
  }

  boolean isSolid(Element layer, Properties properties) {
    return read(layer, properties, "solid", Properties::getBoolean).orElse(false);
  }

  Optional<Double> z(Element element, Properties properties) {
    return read(element, properties, "zindex", Properties::getDouble);
  }

  /** The zoom, if this object marks where the camera starts. */
  Optional<Double> cameraZoom(Element object, Properties properties) {
    if (!read(object, properties, "camera", Properties::getBoolean).orElse(false)) {
      return Optional.empty();
    }
    double zoom = read(object, properties, "zoom", Properties::getDouble).orElse(1.0);
    if (zoom > 0 && Double.isFinite(zoom)) {
      return Optional.of(zoom);
    }
    object.warn("the zoom of " + object + " is " + zoom + ", but must be above 0, so 1 is used.");
    return Optional.of(1.0);
  }

  Optional<LevelObject.Collision> collision(Element object, Properties properties) {
    return choice(object, properties, "collisiontype", COLLISIONS);
  }

  TileAnimation.Strategy strategy(Element tile, Properties properties) {
    return choice(tile, properties, "animationstrategy", STRATEGIES)
        .orElse(TileAnimation.Strategy.LOOP);
  }

  private <T> Optional<T> choice(
      Element element, Properties properties, String name, Map<String, T> choices) {
    Optional<String> word =
        read(element, properties, name, Properties::getString).filter(text -> !text.isBlank());
    Optional<T> chosen = word.map(text -> choices.get(text.strip().toLowerCase(Locale.ROOT)));
    if (word.isPresent() && chosen.isEmpty()) {
      element.warn(
          "the "
              + name
              + " "
              + Element.quoted(word.get())
              + " of "
              + element
              + " has no effect. Use one of: "
              + String.join(", ", new TreeSet<>(choices.keySet()))
              + ".");
    }
    return chosen;
  }

  // A game may use one of these names for something of its own, so a value of another type only
  // warns.
  private <T> Optional<T> read(
      Element element,
      Properties properties,
      String name,
      BiFunction<Properties, String, T> getter) {
    if (!on || !properties.has(name)) {
      return Optional.empty();
    }
    try {
      return Optional.of(getter.apply(properties, name));
    } catch (IllegalArgumentException otherType) {
      element.warn("a convention has no effect on " + element + ". " + otherType.getMessage());
      return Optional.empty();
    }
  }
}
