package dev.inlay.tilemap.internal.spawn;

import dev.inlay.tilemap.MapLayer;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.SpawnException;
import dev.inlay.tilemap.internal.layer.LayerState;
import org.jspecify.annotations.Nullable;

/** What spawning needs of the public map classes, and games are not given. */
public interface MapInternals {
  /** A new handle, through which games see an object. */
  MapObject newHandle(PlacedObject object);

  /** The state behind a layer. */
  LayerState stateOf(MapLayer layer);

  /** A new exception. */
  SpawnException failure(String message, @Nullable Throwable cause);
}
