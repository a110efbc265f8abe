package dev.inlay.tilemap;

import dev.inlay.level.LevelElement;
import java.util.function.Predicate;

/**
 * Tests for finding layers, tiles and objects in a {@link TileMap}. They ignore letter case, and
 * combine like any predicates.
 *
 * <pre>{@code
 * List<MapTile> spikes = map.findTiles(Match.property("hurts", true));
 * }</pre>
 */
public final class Match {
  private Match() {}

  /** What has this name. */
  public static Predicate<LevelElement> name(String name) {
    return element -> element.name().equalsIgnoreCase(name);
  }

  /** What has this class. */
  public static Predicate<LevelElement> className(String className) {
    return element -> element.className().equalsIgnoreCase(className);
  }

  /** What has a property of this name, whatever its value. */
  public static Predicate<LevelElement> property(String name) {
    return element -> element.properties().has(name);
  }

  /** What has this value in that property, or among its items if it is a list or a set of flags. */
  public static Predicate<LevelElement> property(String name, Object value) {
    return element -> element.properties().has(name, value);
  }
}
