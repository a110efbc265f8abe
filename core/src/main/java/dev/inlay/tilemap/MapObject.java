package dev.inlay.tilemap;

import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.level.Cell;
import dev.inlay.level.Flip;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.Tile;
import dev.inlay.physics.Collider;
import dev.inlay.tilemap.internal.collision.CollisionShapes;
import dev.inlay.tilemap.internal.spawn.PlacedObject;
import dev.inlay.tilemap.internal.spawn.PropertyBinder;
import java.util.List;
import java.util.Optional;

/**
 * An object of a level, or a painted tile, as one {@link TileMap} placed it. A spawner is given
 * one, and the entity that it becomes carries it as a component.
 *
 * <p>Positions count the offsets of the map and of its layers. They are world positions unless the
 * map's own transform is changed.
 */
public final class MapObject implements Component {
  private final PlacedObject placed;

  MapObject(PlacedObject placed) {
    this.placed = placed;
  }

  /** The object as it was loaded, with its id, shape and text, in the pixels of its layer. */
  public LevelObject data() {
    return placed.data;
  }

  /** The map that it is in. */
  public TileMap map() {
    return layer().map;
  }

  /** The layer that it is in. */
  public MapLayer layer() {
    return placed.layer;
  }

  /** The name given in the editor, or empty. */
  public String name() {
    return data().name();
  }

  /** The class given in the editor, or empty. */
  public String className() {
    return data().className();
  }

  /** The custom properties or attributes, with all that it inherits. */
  public Properties properties() {
    return data().properties();
  }

  /**
   * The middle of the object, in every editor and for every shape. An actor is anchored at its own
   * middle, so one that is put here appears where the object was drawn.
   */
  public Vec position() {
    return data().center().plus(layer().origin());
  }

  /** The point that the editor shows as the object's x and y; for a cell, its tile's top left. */
  public Vec anchor() {
    return data().position().plus(layer().origin());
  }

  /** The width and height, before rotation; zero for a point. */
  public Vec size() {
    return data().size();
  }

  /** Radians, clockwise. */
  public double rotation() {
    return data().rotation();
  }

  /** How the editor mirrors it. {@link #graphic} has a tile's flip applied already. */
  public Flip flip() {
    return data().flip();
  }

  /** An upright rectangle that holds the object. */
  public Rect bounds() {
    return data().bounds().translated(layer().origin());
  }

  /**
   * The corners of a polygon or polyline in order, as for a patrol; for other shapes, the middle.
   */
  public List<Vec> points() {
    List<Vec> corners =
        data().shape() instanceof Polygon polygon
            ? polygon.points()
            : data().shape() instanceof Polyline line
                ? line.points()
                : List.of(data().shape().bounds().center());
    return corners.stream()
        .map(corner -> data().transform().apply(corner).plus(layer().origin()))
        .toList();
  }

  /** Its depth: the one that the level states for it, or else its layer's. */
  public double z() {
    return data().z().orElse(layer().z());
  }

  /** The tile that it shows, if it is a tile object or a cell. */
  public Optional<Tile> tile() {
    return data().tile().map(PlacedTile::tile);
  }

  /** The cell, if it was painted as a tile. */
  public Optional<Cell> cell() {
    return data().cell();
  }

  /**
   * Its tile or text as the editor shows it, sized, flipped and animated, for an actor at {@link
   * #position} and {@link #rotation}. Where that actor is sorted by y and sets no sort offset, it
   * is sorted by the object's foot.
   *
   * @throws SpawnException if it is only a shape
   */
  public Graphic graphic() {
    return placed
        .owner
        .graphicOf(placed)
        .orElseThrow(
            () -> placed.error("it shows no tile and no text, so it has no graphic.", null));
  }

  /**
   * Its shape, or its tile's shapes, for an actor at {@link #position} and {@link #rotation}. A
   * point has {@link Collider#NONE}.
   */
  public Collider collider() {
    return CollisionShapes.ofObject(data(), layer().isOneWay());
  }

  /**
   * The properties as a record. A component takes the property of its name, where letter case,
   * spaces, {@code _} and {@code -} only decide between several. It may be a primitive number or
   * boolean or its box, a {@code String}, {@code Color}, enum, record, {@code Properties} or {@code
   * PropertyValue}; a {@code MapObject} or {@code Entity} for a reference; or a {@code List},
   * {@code Set}, {@code Map} or {@code Optional} of those. Where the property is missing it takes
   * its {@link Default}; a collection or {@code Optional} is empty, and a nested record takes its
   * own defaults.
   *
   * @throws SpawnException if a property does not fit, or is missing and has no default
   */
  public <R extends Record> R bind(Class<R> type) {
    PropertyBinder.requireBindable(type);
    return new PropertyBinder(placed).bind(type);
  }

  /**
   * The object that a property refers to, by id or by name.
   *
   * @throws SpawnException if the property is unset, or names no object of the level
   */
  public MapObject reference(String property) {
    return findReference(property)
        .orElseThrow(
            () ->
                placed.error(
                    "property \"" + property + "\" is not set. Point it at an object.", null));
  }

  /** As {@link #reference}, but empty if the property is unset. */
  public Optional<MapObject> findReference(String property) {
    return properties()
        .find(property)
        .filter(value -> !PropertyBinder.isUnsetReference(value, this))
        .map(value -> placed.resolve(value, property).handle);
  }

  /**
   * The entity that the object became, while that is still in the map. Asked from another object's
   * spawner, this spawns it first if need be.
   *
   * @throws SpawnException if two spawners ask for each other's entities
   */
  public Optional<Entity> findEntity() {
    return placed.owner.entityOf(placed);
  }

  /**
   * As {@link #findEntity}, for an entity that must be there.
   *
   * @throws SpawnException if it became none of this type, or that is gone
   */
  public <E extends Entity> E entity(Class<E> type) {
    Entity found =
        findEntity()
            .orElseThrow(
                () ->
                    placed.error(
                        "it has no entity. It had no spawner, or its entity was killed.", null));
    if (!type.isInstance(found)) {
      throw placed.error(
          "it became " + found + ", which is no " + type.getSimpleName() + ".", null);
    }
    return type.cast(found);
  }

  @Override
  public String toString() {
    return data() + " in " + layer();
  }
}
