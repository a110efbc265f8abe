package dev.inlay.tilemap.internal.spawn;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.level.Cell;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.TileLayer;
import dev.inlay.tilemap.MapLayer;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.MapTile;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.SpawnException;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import dev.inlay.tilemap.internal.layer.LayerState;
import dev.inlay.tilemap.internal.render.MapGraphics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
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
public final class SpawnedObjects {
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

  final MapInternals internals;

  private final TileMap map;
  private final MapGraphics mapGraphics;
  private final ObjectPlacement placement;
  private final SpawnRules spawners = new SpawnRules();
  private final Map<Address, PlacedObject> byId = new HashMap<>();

  /** Objects that a reload took away, whose entities live on until a respawn. */
  private final List<PlacedObject> orphans = new ArrayList<>();

  /** Objects that were spawned out of turn, because another referred to them. */
  private final List<PlacedObject> unadopted = new ArrayList<>();

  private List<PlacedObject> objects = List.of();
  private List<MapObject> handles = List.of();
  private boolean spawning;

  public SpawnedObjects(
      TileMap map, MapInternals internals, MapGraphics mapGraphics, SpawnRules spawners) {
    this.map = map;
    this.internals = internals;
    this.mapGraphics = mapGraphics;
    placement = new ObjectPlacement(map);
    this.spawners.include(spawners);
  }

  /** The objects from back to front, as games see them. */
  public List<MapObject> objects() {
    return handles;
  }

  /** An object's tile or text, without its layer's style. */
  public Optional<Graphic> graphicOf(PlacedObject object) {
    return mapGraphics.graphicOf(object.data, map.level(), false);
  }

  /** Shows an object on the entity that it became by default, in its layer's style. */
  void show(PlacedObject object, Entity entity) {
    mapGraphics.showObject(object.data, object.layerState(), map.level(), entity);
  }

  private void setObjects(Collection<PlacedObject> all) {
    objects = List.copyOf(all);
    handles = all.stream().map(object -> object.handle).toList();
  }

  public void populate(List<MapLayer> layers) {
    gather(layers, List.of());
    spawn(objects, spawners.observers);
  }

  /** Adds rules of a lower rank, which take over the objects that got only a default. */
  public void extend(SpawnRules more, List<MapLayer> layers) {
    if (!spawners.lacksAnyOf(more)) {
      return;
    }
    int known = spawners.observers.size();
    spawners.include(more);
    List<PlacedObject> earlier = objects;
    gather(layers, earlier);
    // A cell whose tile was replaced is no longer found among the cells.
    Set<PlacedObject> found = new LinkedHashSet<>(objects);
    found.addAll(earlier);
    setObjects(found);
    objects.stream()
        .filter(
            object -> object.state == PlacedObject.State.DEFAULTED && spawners.find(object) != null)
        .forEach(this::reset);
    spawn(objects, spawners.observers.subList(known, spawners.observers.size()));
  }

  /** Follows a reload: defaults are made anew, and what spawners made is left alone. */
  public void repopulate(List<MapLayer> layers) {
    List<PlacedObject> earlier = new ArrayList<>(objects);
    earlier.addAll(orphans);
    earlier.stream()
        .filter(object -> object.state == PlacedObject.State.DEFAULTED)
        .forEach(this::reset);
    gather(layers, earlier);
    earlier.removeAll(new HashSet<>(objects));
    orphans.clear();
    earlier.stream().filter(object -> isPresent(object.entity)).forEach(orphans::add);
    for (PlacedObject object : objects) {
      if (object.state == PlacedObject.State.SPAWNED) {
        object.layerOrigin = object.layerState().origin();
        ObjectPlacement.vacateCell(object);
      } else if (spawners.find(object) == null) {
        make(object);
        placement.adopt(object);
      }
    }
    followAll();
  }

  /** Leaves every entity as it was if a spawner fails. */
  public void respawn(Predicate<? super MapObject> which) {
    List<PlacedObject> leaving = orphans.stream().filter(each -> which.test(each.handle)).toList();
    List<PlacedObject> chosen = objects.stream().filter(each -> which.test(each.handle)).toList();
    List<Runnable> undo =
        Stream.concat(leaving.stream(), objects.stream()).map(this::restorer).toList();
    leaving.forEach(this::reset);
    chosen.forEach(this::reset);
    try {
      spawn(chosen, spawners.observers);
    } catch (SpawnException failure) {
      unadopted.clear();
      undo.forEach(Runnable::run);
      throw failure;
    }
    orphans.removeAll(leaving);
  }

  private Runnable restorer(PlacedObject object) {
    PlacedObject.State state = object.state;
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
  public void fetchFromOtherScenes() {
    for (PlacedObject object : objects) {
      Entity entity = object.entity;
      if (entity != null && entity.world().isPresent() && !entity.world().equals(map.world())) {
        entity.parent().ifPresent(parent -> parent.removeChild(entity));
        map.addChild(entity);
      }
    }
  }

  /** Follows a change to a layer or group. */
  public void follow(LayerState changed) {
    for (int i = 0; i < objects.size(); i++) {
      PlacedObject object = objects.get(i);
      if (object.layerState().isWithin(changed)) {
        placement.follow(object);
      }
    }
  }

  public void followAll() {
    objects.forEach(placement::follow);
  }

  public void refreshColliders() {
    for (PlacedObject object : objects) {
      if (object.state == PlacedObject.State.DEFAULTED && object.data.collision().isEmpty()) {
        if (object.entity != null) {
          DefaultEntities.fitBody(object, object.entity);
        } else {
          make(object);
          placement.adopt(object);
        }
      }
    }
  }

  public Optional<Entity> entityOf(PlacedObject object) {
    if (object.state == PlacedObject.State.SPAWNING) {
      throw object.error(
          "its entity is asked for while it is being spawned, as happens when two objects refer to each"
              + " other. Keep the MapObject, and ask it for its entity in onInitialize.",
          null);
    }
    if (spawning && object.state == PlacedObject.State.WAITING) {
      make(object);
      unadopted.add(object);
    }
    return Optional.ofNullable(object.entity).filter(entity -> spawning || isPresent(entity));
  }

  /** The object that a property of something in this layer refers to. */
  Optional<PlacedObject> find(LayerState from, PropertyValue reference) {
    if (reference instanceof PropertyValue.Text name) {
      return objects.stream()
          .filter(
              object ->
                  addressOf(object.layerState(), 0).equals(addressOf(from, 0))
                      && object.handle.name().equals(name.value()))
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

  private static Address addressOf(LayerState layer, int id) {
    return new Address(layer.level, layer.levelOrigin, id);
  }

  /** Lists the objects of the layers, reusing those of the earlier ones that are still there. */
  private void gather(List<MapLayer> layers, List<PlacedObject> earlier) {
    Map<Identity, Deque<PlacedObject>> known = new HashMap<>();
    for (PlacedObject object : earlier) {
      known
          .computeIfAbsent(Identity.of(object.layer, object.data), key -> new ArrayDeque<>())
          .add(object);
    }
    List<PlacedObject> all = new ArrayList<>();
    byId.clear();
    for (MapLayer layer : layers) {
      for (LevelObject data : objectsIn(layer)) {
        Deque<PlacedObject> same = known.get(Identity.of(layer, data));
        PlacedObject object =
            same == null || same.isEmpty() ? new PlacedObject(this, layer, data) : same.remove();
        object.layer = layer;
        object.data = data;
        all.add(object);
        if (hasId(layer, data)) {
          byId.putIfAbsent(addressOf(object.layerState(), data.id()), object);
        }
      }
    }
    setObjects(all);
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
                LevelObject.inCell(
                        tiles.level().grid(), cell, new PlacedTile(tile.tile(), tile.flip()))
                    .build());
      }
    }
    return List.copyOf(byCell.values());
  }

  /** Makes all entities before adopting any, so that references do not upset the drawing order. */
  private void spawn(List<PlacedObject> chosen, List<Consumer<? super MapObject>> observers) {
    List<PlacedObject> waiting =
        chosen.stream().filter(object -> object.state == PlacedObject.State.WAITING).toList();
    spawning = true;
    try {
      for (PlacedObject object : chosen) {
        if (isAttributed(object)) {
          observers.forEach(observer -> guarded(object, () -> observer.accept(object.handle)));
        }
        if (object.state == PlacedObject.State.WAITING) {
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

  private static boolean isAttributed(PlacedObject object) {
    return object.handle.cell().isPresent()
        && !object.handle.properties().isEmpty()
        && !object
            .handle
            .tile()
            .map(tile -> tile.properties())
            .equals(Optional.of(object.handle.properties()));
  }

  private void make(PlacedObject object) {
    object.state = PlacedObject.State.SPAWNING;
    guarded(
        object,
        () -> {
          Spawners.Spawner spawner = spawners.find(object);
          object.entity =
              spawner == null ? DefaultEntities.entityFor(object) : spawner.spawn(object.handle);
          object.state =
              spawner == null ? PlacedObject.State.DEFAULTED : PlacedObject.State.SPAWNED;
        });
  }

  private static void guarded(PlacedObject object, Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      object.state = PlacedObject.State.WAITING;
      throw e instanceof SpawnException placed
          ? placed
          : object.error("its spawner failed: " + e, e);
    }
  }

  private void reset(PlacedObject object) {
    Entity entity = object.entity;
    if (entity != null && entity.parent().orElse(null) == map) {
      entity.kill();
    }
    object.entity = null;
    object.state = PlacedObject.State.WAITING;
  }

  private boolean isPresent(@Nullable Entity entity) {
    return entity != null && (entity.isAlive() || (!map.isAlive() && entity.parent().isPresent()));
  }
}
