package dev.inlay.tilemap.internal.spawn;

import dev.inlay.ecs.Entity;
import dev.inlay.level.LevelObject;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.tilemap.MapTileLayer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an object becomes when no spawner wants it. */
final class DefaultEntities {
  private DefaultEntities() {}

  /** An entity that shows the object, collides as it, or both; null if it is only data. */
  static @Nullable Entity entityFor(PlacedObject object) {
    if (object.layer instanceof MapTileLayer) {
      return null;
    }
    LevelObject data = object.data;
    boolean seen = data.isVisible() && (data.tile().isPresent() || data.text().isPresent());
    if (!seen && bodyTypeOf(object).isEmpty()) {
      return null;
    }
    Entity entity = new Entity();
    entity.transform().setPosition(object.handle.position());
    entity.transform().setRotation(object.handle.rotation());
    if (seen) {
      object.owner.show(object, entity);
    }
    fitBody(object, entity);
    return entity;
  }

  /** Gives the entity the body that the object and its layer now ask for, or none. */
  static void fitBody(PlacedObject object, Entity entity) {
    Optional<BodyType> type = bodyTypeOf(object);
    if (type.isEmpty()) {
      entity.removeComponentNow(Body.class);
      return;
    }
    Collider collider = object.handle.collider();
    entity.addComponent(new Body(type.get()));
    entity.component(Body.class).setCollider(collider);
  }

  private static Optional<BodyType> bodyTypeOf(PlacedObject object) {
    return object
        .data
        .collision()
        .map(
            collision ->
                switch (collision) {
                  case PREVENT -> BodyType.PREVENT;
                  case PASSIVE -> BodyType.PASSIVE;
                  case ACTIVE -> BodyType.ACTIVE;
                  case FIXED -> BodyType.FIXED;
                })
        .or(() -> object.layer.isSolid() ? Optional.of(BodyType.FIXED) : Optional.empty());
  }
}
