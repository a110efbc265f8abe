package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;

/** Puts the entity that an object became into its map, and keeps it with the object's layer. */
final class Placement {
  private final TileMap map;
  private final Scenery scenery;

  Placement(TileMap map, Scenery scenery) {
    this.map = map;
    this.scenery = scenery;
  }

  void adopt(MapObject object) {
    Entity entity = object.entity;
    rememberLayer(object);
    if (entity == null) {
      return;
    }
    vacateCell(object);
    entity.replaceComponent(object);
    if (entity.name().isEmpty()) {
      entity.setName(object.name());
    }
    // A spawner may hand back an entity that already has a home, such as a player kept between
    // levels.
    if (entity.parent().map(parent -> parent == map).orElse(entity.world().isEmpty())) {
      // Layers lie below 0, which on the screen is behind the whole world.
      if (entity.transform().z() == 0
          && !entity.hasComponent(AmongTiles.class)
          && !entity.transform().isScreenSpace()) {
        entity.transform().setZ(object.z());
      }
      map.addChild(entity);
    }
  }

  private static void rememberLayer(MapObject object) {
    object.layerOrigin = object.layer().origin();
    object.layerZ = object.z();
  }

  static void vacateCell(MapObject object) {
    if (object.entity != null && object.layer() instanceof MapTileLayer tiles) {
      object.cell().ifPresent(cell -> tiles.clear(cell.x(), cell.y()));
    }
  }

  /** Moves an entity as far as its layer has moved, and restyles it if it is a default. */
  void follow(MapObject object) {
    Entity entity = object.entity;
    if (entity != null
        && entity.parent().orElse(null) == map
        && !entity.transform().isScreenSpace()) {
      Vec moved = object.layer().origin().minus(object.layerOrigin);
      if (!moved.equals(Vec.ZERO)) {
        entity.transform().setPosition(entity.transform().position().plus(moved));
      }
      double z =
          entity
              .findComponent(AmongTiles.class)
              .map(among -> among.layer().z())
              .orElse(entity.transform().z() + (object.z() - object.layerZ));
      if (z != entity.transform().z()) {
        entity.transform().setZ(z);
      }
      if (object.state == MapObject.State.DEFAULTED) {
        scenery.dress(object, entity);
      }
    }
    rememberLayer(object);
  }
}
