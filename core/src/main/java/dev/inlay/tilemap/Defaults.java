package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.level.LevelObject;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an object becomes when no spawner wants it. */
final class Defaults {
  private Defaults() {}

  /** An entity that shows the object, collides as it, or both; null if it is only data. */
  static @Nullable Entity entityFor(MapObject object, Scenery scenery) {
    if (object.layer() instanceof MapTileLayer) {
      return null;
    }
    LevelObject data = object.data();
    boolean seen = data.isVisible() && (data.tile().isPresent() || data.text().isPresent());
    if (!seen && bodyTypeOf(object).isEmpty()) {
      return null;
    }
    Entity entity = new Entity();
    entity.transform().setPosition(object.position());
    entity.transform().setRotation(object.rotation());
    if (seen) {
      scenery.dress(object, entity);
    }
    fitBody(object, entity);
    return entity;
  }

  /** Gives the entity the body that the object and its layer now ask for, or none. */
  static void fitBody(MapObject object, Entity entity) {
    Optional<BodyType> type = bodyTypeOf(object);
    if (type.isEmpty()) {
      entity.removeComponentNow(Body.class);
      return;
    }
    Collider collider = object.collider();
    entity.addComponent(new Body(type.get()));
    entity.component(Body.class).setCollider(collider);
  }

  private static Optional<BodyType> bodyTypeOf(MapObject object) {
    return object
        .data()
        .collision()
        .map(
            collision ->
                switch (collision) {
                  case PREVENT -> BodyType.PREVENT;
                  case PASSIVE -> BodyType.PASSIVE;
                  case ACTIVE -> BodyType.ACTIVE;
                  case FIXED -> BodyType.FIXED;
                })
        .or(() -> object.layer().isSolid() ? Optional.of(BodyType.FIXED) : Optional.empty());
  }
}
