package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.level.Tile;
import dev.inlay.tilemap.internal.spawn.PropertyBinder;
import dev.inlay.tilemap.internal.spawn.SpawnRules;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says which entity each object of a level becomes. The rule added first wins, and names are
 * compared exactly. An object that no rule wants gets its default: a tile or text is shown, and a
 * shape is kept as data, or collides where the level marks it so.
 *
 * <pre>{@code
 * record Coin(int value) {}
 *
 * add(level, Spawners.create()
 *     .on("Player", at -> new Player(at.position()))
 *     .on("Coin", Coin.class, (at, coin) -> new Pickup(at.position(), coin.value())));
 * }</pre>
 *
 * <p>Each method adds a rule and returns this set. A map copies the rules, so one set can serve
 * many.
 */
public final class Spawners {
  /** Makes the entity for an object. */
  @FunctionalInterface
  public interface Spawner {
    /**
     * Returns the entity, which the map adopts and, unless it set a z, puts at the object's depth.
     * An entity that comes from a cell replaces the tile. Null adds nothing and leaves such a tile.
     */
    @Nullable Entity spawn(MapObject at);
  }

  /**
   * A {@link Spawner} that is also given the object's properties.
   *
   * @param <R> the record that they are bound to; see {@link MapObject#bind}
   */
  @FunctionalInterface
  public interface BoundSpawner<R extends Record> {
    /** As {@link Spawner#spawn}. */
    @Nullable Entity spawn(MapObject at, R properties);
  }

  final SpawnRules contents = new SpawnRules();

  private Spawners() {}

  /** A set with no rules yet. */
  public static Spawners create() {
    return new Spawners();
  }

  /**
   * For objects of a class. In Sprite Fusion the class is an attribute, by default {@code entity}.
   */
  public Spawners on(String className, Spawner spawner) {
    Objects.requireNonNull(className, "className");
    return when(object -> object.className().equals(className), spawner);
  }

  /** For objects of a class, with their properties bound to a record. */
  public <R extends Record> Spawners on(String className, Class<R> type, BoundSpawner<R> spawner) {
    return on(className, bound(type, spawner));
  }

  /** For objects of a name. */
  public Spawners onName(String name, Spawner spawner) {
    Objects.requireNonNull(name, "name");
    return when(object -> object.name().equals(name), spawner);
  }

  /** For the objects in the layers of a name, and in the groups of that name. */
  public Spawners onLayer(String layerName, Spawner spawner) {
    Objects.requireNonNull(layerName, "layerName");
    return when(object -> isWithin(object.layer(), layerName), spawner);
  }

  /** For the tile objects and the cells that show the tile with this id, in any tileset. */
  public Spawners onTile(int tileId, Spawner spawner) {
    return onTile(tile -> tile.id() == tileId, spawner);
  }

  /** For the tile objects and the cells that show one tile of the tileset of this name. */
  public Spawners onTile(String tilesetName, int tileId, Spawner spawner) {
    Objects.requireNonNull(tilesetName, "tilesetName");
    return onTile(
        tile -> tile.id() == tileId && tile.tileset().name().equals(tilesetName), spawner);
  }

  /** For the tile objects and the cells whose tile passes a test, such as a {@link Match}. */
  public Spawners onTile(Predicate<? super Tile> test, Spawner spawner) {
    contents.tileTests.add(Objects.requireNonNull(test, "test"));
    return when(object -> object.tile().filter(test).isPresent(), spawner);
  }

  /** For the objects that pass a test. */
  public Spawners when(Predicate<? super MapObject> test, Spawner spawner) {
    contents.rules.add(
        new SpawnRules.Rule(
            Objects.requireNonNull(test, "test"), Objects.requireNonNull(spawner, "spawner")));
    return this;
  }

  /** For the objects that pass a test, with their properties bound to a record. */
  public <R extends Record> Spawners when(
      Predicate<? super MapObject> test, Class<R> type, BoundSpawner<R> spawner) {
    return when(test, bound(type, spawner));
  }

  /**
   * Shows the callback each painted tile that has attributes of its own, as Sprite Fusion's can,
   * each time that it is spawned. This is no rule: the tile stays, and rules still apply to it.
   */
  public Spawners forEachAttributedTile(Consumer<? super MapObject> callback) {
    contents.observers.add(Objects.requireNonNull(callback, "callback"));
    return this;
  }

  /** Adds all the rules and callbacks of another set, after these. */
  public Spawners include(Spawners other) {
    contents.include(other.contents);
    return this;
  }

  private static boolean isWithin(MapLayer layer, String name) {
    return layer.name().equals(name)
        || layer.group().filter(group -> isWithin(group, name)).isPresent();
  }

  private static <R extends Record> Spawner bound(Class<R> type, BoundSpawner<R> spawner) {
    Objects.requireNonNull(spawner, "spawner");
    PropertyBinder.requireBindable(type);
    return at -> spawner.spawn(at, at.bind(type));
  }
}
