package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.TileLayer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects of a map, and the entities that they became. */
final class Population {
  /** What stays the same about an object when its level is saved again. */
  private record Identity(
      @Nullable MapLayer layer,
      String file,
      int id,
      Optional<Cell> cell,
      String name,
      String className) {
    static Identity of(MapLayer layer, LevelObject data) {
      return hasId(layer, data)
          ? new Identity(
              null,
              layer.level().source().file(),
              data.id(),
              Optional.empty(),
              "",
              data.className())
          : new Identity(layer, "", 0, data.cell(), data.name(), data.className());
    }
  }

  /** An id means something only in its own part of a world, which the part's origin tells apart. */
  private record Address(Level level, Vec levelOrigin, int id) {}

  private final TileMap map;
  private final Scenery scenery;
  private final Placement placement;
  private final Spawners spawners = Spawners.create();
  private final Map<Address, MapObject> byId = new HashMap<>();

  /** Objects that a reload took away, whose entities live on until a respawn. */
  private final List<MapObject> orphans = new ArrayList<>();

  /** Objects that were spawned out of turn, because another referred to them. */
  private final List<MapObject> unadopted = new ArrayList<>();

  private List<MapObject> objects = List.of();
  private boolean spawning;

  Population(TileMap map, Scenery scenery, Spawners spawners) {
    this.map = map;
    this.scenery = scenery;
    placement = new Placement(map, scenery);
    this.spawners.include(spawners);
  }

  Scenery scenery() {
    return scenery;
  }

  List<MapObject> objects() {
    return objects;
  }

  void populate(List<MapLayer> layers) {
    gather(layers, List.of());
    spawn(objects, spawners.observers());
  }

  /** Adds rules of a lower rank, which take over the objects that got only a default. */
  void extend(Spawners more, List<MapLayer> layers) {
    if (!spawners.lacksAnyOf(more)) {
      return;
    }
    int known = spawners.observers().size();
    spawners.include(more);
    List<MapObject> earlier = objects;
    gather(layers, earlier);
    // A cell whose tile was replaced is no longer found among the cells.
    Set<MapObject> found = new LinkedHashSet<>(objects);
    found.addAll(earlier);
    objects = List.copyOf(found);
    objects.stream()
        .filter(
            object -> object.state == MapObject.State.DEFAULTED && spawners.find(object) != null)
        .forEach(this::reset);
    spawn(objects, spawners.observers().subList(known, spawners.observers().size()));
  }

  /** Follows a reload: defaults are made anew, and what spawners made is left alone. */
  void repopulate(List<MapLayer> layers) {
    List<MapObject> earlier = new ArrayList<>(objects);
    earlier.addAll(orphans);
    earlier.stream()
        .filter(object -> object.state == MapObject.State.DEFAULTED)
        .forEach(this::reset);
    gather(layers, earlier);
    earlier.removeAll(new HashSet<>(objects));
    orphans.clear();
    earlier.stream().filter(object -> isPresent(object.entity)).forEach(orphans::add);
    for (MapObject object : objects) {
      if (object.state == MapObject.State.SPAWNED) {
        object.layerOrigin = object.layer().origin();
        Placement.vacateCell(object);
      } else if (spawners.find(object) == null) {
        make(object);
        placement.adopt(object);
      }
    }
    followAll();
  }

  /** Leaves every entity as it was if a spawner fails. */
  void respawn(Predicate<? super MapObject> which) {
    List<MapObject> leaving = orphans.stream().filter(which).toList();
    List<MapObject> chosen = objects.stream().filter(which).toList();
    List<Runnable> undo =
        Stream.concat(leaving.stream(), objects.stream()).map(this::restorer).toList();
    leaving.forEach(this::reset);
    chosen.forEach(this::reset);
    try {
      spawn(chosen, spawners.observers());
    } catch (SpawnException failure) {
      unadopted.clear();
      undo.forEach(Runnable::run);
      throw failure;
    }
    orphans.removeAll(leaving);
  }

  private Runnable restorer(MapObject object) {
    MapObject.State state = object.state;
    Entity entity = object.entity;
    boolean ours = entity != null && isPresent(entity) && entity.parent().orElse(null) == map;
    return () -> {
      object.state = state;
      object.entity = entity;
      if (entity != null && ours) {
        map.addChild(entity);
      }
    };
  }

  /** Brings in what spawners handed back from other scenes, such as a player who walks on. */
  void fetchFromOtherScenes() {
    for (MapObject object : objects) {
      Entity entity = object.entity;
      if (entity != null && entity.world().isPresent() && !entity.world().equals(map.world())) {
        entity.parent().ifPresent(parent -> parent.removeChild(entity));
        map.addChild(entity);
      }
    }
  }

  /** Follows a change to a layer or group. */
  void follow(MapLayer changed) {
    for (int i = 0; i < objects.size(); i++) {
      MapObject object = objects.get(i);
      if (object.layer().isWithin(changed)) {
        placement.follow(object);
      }
    }
  }

  void followAll() {
    objects.forEach(placement::follow);
  }

  void refreshColliders() {
    for (MapObject object : objects) {
      if (object.state == MapObject.State.DEFAULTED && object.data().collision().isEmpty()) {
        if (object.entity != null) {
          Defaults.fitBody(object, object.entity);
        } else {
          make(object);
          placement.adopt(object);
        }
      }
    }
  }

  Optional<Entity> entityOf(MapObject object) {
    if (object.state == MapObject.State.SPAWNING) {
      throw object.error(
          "its entity is asked for while it is being spawned, as happens when two objects refer to each"
              + " other. Keep the MapObject, and ask it for its entity in onInitialize.",
          null);
    }
    if (spawning && object.state == MapObject.State.WAITING) {
      make(object);
      unadopted.add(object);
    }
    return Optional.ofNullable(object.entity).filter(entity -> spawning || isPresent(entity));
  }

  /** The object that a property of something in this layer refers to. */
  Optional<MapObject> find(MapLayer from, PropertyValue reference) {
    if (reference instanceof PropertyValue.Text name) {
      return objects.stream()
          .filter(
              object ->
                  addressOf(object.layer(), 0).equals(addressOf(from, 0))
                      && object.name().equals(name.value()))
          .findFirst();
    }
    long id =
        reference instanceof PropertyValue.ObjectRef object
            ? object.id()
            : reference instanceof PropertyValue.Int number ? number.value() : Long.MAX_VALUE;
    return id == (int) id
        ? Optional.ofNullable(byId.get(addressOf(from, (int) id)))
        : Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // An object with no id may equal the one whose id is 0.
  private static boolean hasId(MapLayer layer, LevelObject data) {
    return data.id() != 0 || layer.level().findObject(0).orElse(null) == data;
  }

  private static Address addressOf(MapLayer layer, int id) {
    return new Address(layer.level(), layer.levelOrigin(), id);
  }

  /** Lists the objects of the layers, reusing those of the earlier ones that are still there. */
  private void gather(List<MapLayer> layers, List<MapObject> earlier) {
    Map<Identity, Deque<MapObject>> known = new HashMap<>();
    for (MapObject object : earlier) {
      known
          .computeIfAbsent(Identity.of(object.layer(), object.data()), key -> new ArrayDeque<>())
          .add(object);
    }
    List<MapObject> all = new ArrayList<>();
    byId.clear();
    for (MapLayer layer : layers) {
      for (LevelObject data : objectsIn(layer)) {
        Deque<MapObject> same = known.get(Identity.of(layer, data));
        MapObject object =
            same == null || same.isEmpty() ? new MapObject(this, layer, data) : same.remove();
        object.replace(layer, data);
        all.add(object);
        if (hasId(layer, data)) {
          byId.putIfAbsent(addressOf(layer, data.id()), object);
        }
      }
    }
    objects = List.copyOf(all);
  }

  private List<LevelObject> objectsIn(MapLayer layer) {
    if (layer.data() instanceof ObjectLayer placed) {
      return placed.objectsInDrawOrder();
    }
    if (!(layer instanceof MapTileLayer tiles && layer.data() instanceof TileLayer data)) {
      return List.of();
    }
    Map<Cell, LevelObject> byCell = new LinkedHashMap<>();
    data.cellObjects().forEach(object -> byCell.put(object.cell().orElseThrow(), object));
    if (spawners.hasTileRules()) {
      for (MapTile tile : tiles.findTiles(spawners::wantsCellsOf)) {
        byCell.computeIfAbsent(
            tile.cell(),
            cell ->
                LevelObject.inCell(tiles.grid(), cell, new PlacedTile(tile.tile(), tile.flip()))
                    .build());
      }
    }
    return List.copyOf(byCell.values());
  }

  /** Makes all entities before adopting any, so that references do not upset the drawing order. */
  private void spawn(List<MapObject> chosen, List<Consumer<? super MapObject>> observers) {
    List<MapObject> waiting =
        chosen.stream().filter(object -> object.state == MapObject.State.WAITING).toList();
    spawning = true;
    try {
      for (MapObject object : chosen) {
        if (isAttributed(object)) {
          observers.forEach(observer -> guarded(object, () -> observer.accept(object)));
        }
        if (object.state == MapObject.State.WAITING) {
          make(object);
        }
      }
    } finally {
      spawning = false;
    }
    waiting.forEach(placement::adopt);
    unadopted.forEach(placement::adopt);
    unadopted.clear();
  }

  private static boolean isAttributed(MapObject object) {
    return object.cell().isPresent()
        && !object.properties().isEmpty()
        && !object.tile().map(tile -> tile.properties()).equals(Optional.of(object.properties()));
  }

  private void make(MapObject object) {
    object.state = MapObject.State.SPAWNING;
    guarded(
        object,
        () -> {
          Spawners.Spawner spawner = spawners.find(object);
          object.entity =
              spawner == null ? Defaults.entityFor(object, scenery) : spawner.spawn(object);
          object.state = spawner == null ? MapObject.State.DEFAULTED : MapObject.State.SPAWNED;
        });
  }

  private static void guarded(MapObject object, Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      object.state = MapObject.State.WAITING;
      throw e instanceof SpawnException placed
          ? placed
          : object.error("its spawner failed: " + e, e);
    }
  }

  private void reset(MapObject object) {
    Entity entity = object.entity;
    if (entity != null && entity.parent().orElse(null) == map) {
      entity.kill();
    }
    object.entity = null;
    object.state = MapObject.State.WAITING;
  }

  private boolean isPresent(@Nullable Entity entity) {
    return entity != null && (entity.isAlive() || (!map.isAlive() && entity.parent().isPresent()));
  }
}
