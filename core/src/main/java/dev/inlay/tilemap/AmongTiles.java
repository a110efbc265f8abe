package dev.inlay.tilemap;

import dev.inlay.ecs.Component;

/** Marks an entity whose depth is that of a tile layer, and not that of the layer it came from. */
record AmongTiles(MapTileLayer layer) implements Component {}
