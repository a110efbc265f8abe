package dev.inlay.tilemap.internal.spawn;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.TileMap;

/** Puts the entity that an object became into its map, and keeps it with the object's layer. */
final class ObjectPlacement {
  private final TileMap map;

  ObjectPlacement(TileMap map) {
    this.map = map;
  }

  void adopt(PlacedObject object) {
    Entity entity = object.entity;
    rememberLayer(object);
    if (entity == null) {
      return;
    }
    vacateCell(object);
    entity.replaceComponent(object.handle);
    if (entity.name().isEmpty()) {
      entity.setName(object.handle.name());
    }
    // A spawner may hand back an entity that already has a home, such as a player kept between
    // levels.
    if (entity.parent().map(parent -> parent == map).orElse(entity.world().isEmpty())) {
      // Layers lie below 0, which on the screen is behind the whole world.
      if (entity.transform().z() == 0
          && !entity.hasComponent(AmongTiles.class)
          && !entity.transform().isScreenSpace()) {
        entity.transform().setZ(object.handle.z());
      }
      map.addChild(entity);
    }
  }

  private static void rememberLayer(PlacedObject object) {
    object.layerOrigin = object.layerState().origin();
    object.layerZ = object.handle.z();
  }

  static void vacateCell(PlacedObject object) {
    if (object.entity != null && object.layer instanceof MapTileLayer tiles) {
      object.handle.cell().ifPresent(cell -> tiles.clear(cell.x(), cell.y()));
    }
  }

  /** Moves an entity as far as its layer has moved, and restyles it if it is a default. */
  void follow(PlacedObject object) {
    Entity entity = object.entity;
    if (entity != null
        && entity.parent().orElse(null) == map
        && !entity.transform().isScreenSpace()) {
      Vec moved = object.layerState().origin().minus(object.layerOrigin);
      if (!moved.equals(Vec.ZERO)) {
        entity.transform().setPosition(entity.transform().position().plus(moved));
      }
      double z =
          entity
              .findComponent(AmongTiles.class)
              .map(among -> among.layer().z())
              .orElse(entity.transform().z() + (object.handle.z() - object.layerZ));
      if (z != entity.transform().z()) {
        entity.transform().setZ(z);
      }
      if (object.state == PlacedObject.State.DEFAULTED) {
        object.owner.show(object, entity);
      }
    }
    rememberLayer(object);
  }
}
