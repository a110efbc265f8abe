package dev.inlay.tilemap;

import dev.inlay.camera.Camera;
import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Reloadable;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.Font;
import dev.inlay.level.Cell;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Tile;
import dev.inlay.tilemap.internal.layer.LayerState;
import dev.inlay.tilemap.internal.render.MapGraphics;
import dev.inlay.tilemap.internal.spawn.MapInternals;
import dev.inlay.tilemap.internal.spawn.PlacedObject;
import dev.inlay.tilemap.internal.spawn.SpawnedObjects;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A level in a scene: it draws the layers, collides as the solid ones, and is the parent of the
 * entities that the level's objects became. Killing it removes all of that. Any number of maps can
 * show one level, each with its own changes.
 *
 * <p>Its solid layers are one surface, so a collision event names the map itself. A world is one
 * map that has the layers and objects of all its parts. Look-ups by name ignore letter case unless
 * that decides between several, and give the first, from the bottom.
 */
public final class TileMap extends Entity implements Reloadable {
  /**
   * The level's file has changed, and the map now shows the new one. Entities that spawners made
   * are as they were; {@link #respawn} replaces them.
   */
  public record Reloaded(TileMap map) {}

  private static final class Internals implements MapInternals {
    @Override
    public MapObject newHandle(PlacedObject object) {
      return new MapObject(object);
    }

    @Override
    public LayerState stateOf(MapLayer layer) {
      return layer.state;
    }

    @Override
    public SpawnException failure(String message, @Nullable Throwable cause) {
      return new SpawnException(message, cause);
    }
  }

  private final Vec offset;
  private final MapGraphics mapGraphics = new MapGraphics(this);
  private final LayerStack stack = new LayerStack(this, mapGraphics);
  private final SpawnedObjects spawned;
  private Level level;

  /** The level that the entities still come from, because those of the next failed to spawn. */
  private @Nullable Object lastGood;

  private boolean goingBack;

  /** A map whose objects all get their defaults. */
  public TileMap(Level level) {
    this(level, Spawners.create());
  }

  /** A map with the level's origin at the world's. The spawners have run when this returns. */
  public TileMap(Level level, Spawners spawners) {
    this(level, spawners, Vec.ZERO);
  }

  /**
   * A map with the level's origin at {@code offset}. The map's own transform stays at the origin,
   * so the positions of spawned entities are world positions until that is moved.
   *
   * @throws SpawnException if an object's properties do not fit its record, or a spawner fails
   */
  public TileMap(Level level, Spawners spawners, Vec offset) {
    if (!offset.isFinite()) {
      throw Arguments.invalid("map's offset", "finite", offset);
    }
    this.level = level;
    this.offset = offset;
    spawned = new SpawnedObjects(this, new Internals(), mapGraphics, spawners.contents);
    stack.load(level, offset);
    spawned.populate(stack.layers());
  }

  /** The level as it was loaded, without the changes made in play. */
  public Level level() {
    return level;
  }

  /**
   * The part of the world that the level's cells span. Given to {@link Camera#setBounds}, it keeps
   * the camera on the map, and follows a live reload.
   */
  public Rect bounds() {
    return transform().toWorld().boundsOf(level.bounds().translated(offset));
  }

  /**
   * The cell at a point of the world. For a layer with an offset, or a part of a world, ask the
   * layer.
   */
  public Cell cellAt(Vec worldPoint) {
    return level.grid().cellAt(fromWorld(worldPoint).minus(offset));
  }

  /** The middle of a cell in the world: the way back from {@link #cellAt}. */
  public Vec centerOf(int x, int y) {
    return toWorld(level.grid().center(x, y).plus(offset));
  }

  /** Every layer, bottom first, with each group before what is in it. */
  public List<MapLayer> layers() {
    return stack.layers();
  }

  /** The tile layers, bottom first. */
  public List<MapTileLayer> tileLayers() {
    return stack.tileLayers().toList();
  }

  /** The layer of this name, if there is one. */
  public Optional<MapLayer> findLayer(String name) {
    return named(layers(), MapLayer::name, name);
  }

  /** The layer of this name; throws {@link IllegalArgumentException} if there is none. */
  public MapLayer layer(String name) {
    return required(layers(), MapLayer::name, name, "layer");
  }

  /** The tile layer of this name; throws {@link IllegalArgumentException} if there is none. */
  public MapTileLayer tileLayer(String name) {
    return required(tileLayers(), MapLayer::name, name, "tile layer");
  }

  /** The layers that pass a test, such as a {@link Match}, bottom first. */
  public List<MapLayer> findLayers(Predicate<? super Layer> test) {
    return layers().stream().filter(layer -> test.test(layer.data())).toList();
  }

  /** What each tile layer has at a point of the world, top first. */
  public List<MapTile> tilesAt(Vec worldPoint) {
    List<MapTileLayer> layers = tileLayers();
    return IntStream.range(0, layers.size())
        .mapToObj(i -> layers.get(layers.size() - 1 - i).tileAt(worldPoint))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The cells of all layers whose tile passes a test, such as a {@link Match}. */
  public List<MapTile> findTiles(Predicate<? super Tile> test) {
    return stack.tileLayers().flatMap(layer -> layer.findTiles(test).stream()).toList();
  }

  /** Every object, from back to front, with the cells that have attributes or a spawner. */
  public List<MapObject> objects() {
    return spawned.objects();
  }

  /** The object of this name, if there is one. */
  public Optional<MapObject> findObject(String name) {
    return named(objects(), MapObject::name, name);
  }

  /** The object of this name; throws {@link IllegalArgumentException} if there is none. */
  public MapObject object(String name) {
    return required(objects(), MapObject::name, name, "object");
  }

  /** The objects that pass a test, such as a {@link Match}. */
  public List<MapObject> findObjects(Predicate<? super LevelObject> test) {
    return objects().stream().filter(object -> test.test(object.data())).toList();
  }

  /** The entities of a type that came from the level's objects and are still in the map. */
  public <E extends Entity> List<E> spawned(Class<E> type) {
    Stream<Entity> entities = objects().stream().flatMap(object -> object.findEntity().stream());
    return entities.filter(type::isInstance).map(type::cast).distinct().toList();
  }

  /**
   * Draws the text objects that ask for a font family, such as "sans-serif", in this font. Others
   * use the built-in one, since a game cannot count on the fonts that the editor's machine had.
   */
  public void setFont(String family, Font font) {
    mapGraphics.setFont(family, Objects.requireNonNull(font, "font"));
    spawned.followAll();
  }

  /**
   * Kills every entity that came from an object, and spawns them all anew.
   *
   * @throws SpawnException if an object cannot become an entity, with the old entities kept. In
   *     answer to a live reload, that refuses the saved file and does not stop the game.
   */
  public void respawn() {
    respawn(object -> true);
  }

  /** As {@link #respawn()}, for the objects that pass a test. */
  public void respawn(Predicate<? super MapObject> which) {
    if (!goingBack) {
      spawned.respawn(which);
    }
  }

  /**
   * Shows a new version of the level, if {@code before} is this map's. Tiles, colliders and objects
   * with no spawner are replaced, and cells that were changed in play go back to the level's.
   */
  @Override
  public void reload(Object before, Object after) {
    if (before != level || !(after instanceof Level changed)) {
      return;
    }
    Optional<Rect> oldBounds = Optional.of(bounds());
    level = changed;
    mapGraphics.startAfresh();
    stack.load(changed, offset);
    spawned.repopulate(stack.layers());
    world()
        .flatMap(world -> world.findService(Camera.class))
        .filter(camera -> camera.bounds().equals(oldBounds))
        .ifPresent(camera -> camera.setBounds(bounds()));
    announceReload(before, after);
  }

  private void announceReload(Object before, Object after) {
    goingBack = after == lastGood;
    lastGood = null;
    try {
      emit(new Reloaded(this));
    } catch (SpawnException refusal) {
      lastGood = before;
      throw refusal;
    } finally {
      goingBack = false;
    }
  }

  /** Offers the objects that no spawner wanted to those that plugins gave the scene. */
  @Override
  protected void onInitialize() {
    spawned.fetchFromOtherScenes();
    world()
        .flatMap(world -> world.findService(Spawners.class))
        .ifPresent(more -> spawned.extend(more.contents, stack.layers()));
  }

  void layerChanged(MapLayer layer) {
    stack.restyle(layer);
    spawned.follow(layer.state);
  }

  void collisionChanged() {
    stack.joinSolidLayers();
    spawned.refreshColliders();
  }

  Vec toWorld(Vec mapPoint) {
    return transform().toWorld().apply(mapPoint);
  }

  Vec fromWorld(Vec worldPoint) {
    return transform().toWorld().inverse().apply(worldPoint);
  }

  private static <T> Optional<T> named(List<T> all, Function<T, String> nameOf, String name) {
    return all.stream()
        .filter(each -> nameOf.apply(each).equals(name))
        .findFirst()
        .or(
            () ->
                all.stream().filter(each -> nameOf.apply(each).equalsIgnoreCase(name)).findFirst());
  }

  private <T> T required(List<T> all, Function<T, String> nameOf, String name, String kind) {
    return named(all, nameOf, name)
        .orElseThrow(
            () -> {
              List<String> names =
                  all.stream().map(nameOf).filter(each -> !each.isEmpty()).distinct().toList();
              return Arguments.refused(
                  level.source().prefix(Names.describeUnknown(kind, name, "the map", names)));
            });
  }
}
