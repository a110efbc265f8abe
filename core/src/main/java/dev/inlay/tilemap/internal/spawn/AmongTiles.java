package dev.inlay.tilemap.internal.spawn;

import dev.inlay.ecs.Component;
import dev.inlay.tilemap.MapTileLayer;

/** Marks an entity whose depth is that of a tile layer, and not that of the layer it came from. */
public record AmongTiles(MapTileLayer layer) implements Component {}
