package dev.inlay.tilemap.internal.spawn;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.SourcePlace;
import dev.inlay.tilemap.MapLayer;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.SpawnException;
import dev.inlay.tilemap.internal.layer.LayerState;
import org.jspecify.annotations.Nullable;

/** An object of a level in one map: how far it has been spawned, and what it became. */
public final class PlacedObject {
  /** How far an object has got. */
  enum State {
    WAITING,
    SPAWNING,
    DEFAULTED,
    SPAWNED
  }

  /** The object as games see it. */
  public final MapObject handle;

  public final SpawnedObjects owner;
  public MapLayer layer;
  public LevelObject data;

  State state = State.WAITING;
  @Nullable Entity entity;

  // The layer's place when the entity was last moved with it.
  Vec layerOrigin = Vec.ZERO;
  double layerZ;

  PlacedObject(SpawnedObjects owner, MapLayer layer, LevelObject data) {
    this.owner = owner;
    this.layer = layer;
    this.data = data;
    handle = owner.internals.newHandle(this);
  }

  /** The object that the value of one of this object's properties refers to. */
  public PlacedObject resolve(PropertyValue value, String property) {
    return owner
        .find(layerState(), value)
        .orElseThrow(
            () ->
                error(
                    "property \"%s\" is %s, but the level has no such object."
                        .formatted(property, value),
                    null));
  }

  /** An exception whose message names the object and its file before the problem. */
  public SpawnException error(String problem, @Nullable Throwable cause) {
    SourcePlace place = data.source().file().isEmpty() ? layer.level().source() : data.source();
    return owner.internals.failure(place.prefix(handle + ": " + problem), cause);
  }

  LayerState layerState() {
    return owner.internals.stateOf(layer);
  }
}
