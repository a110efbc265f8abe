package com.example.magnets;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineExtension;
import dev.inlay.Scene;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.physics.BodyType;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.Spawners;

/** Gives every scene a spawner for magnets, and the system that makes them pull. */
public final class Magnets implements EngineExtension {
  @Override
  public void install(Engine engine) {
    engine.on(
        Scene.Created.class,
        created -> {
          Scene scene = created.scene();
          scene.addSpawners(Spawners.create().on("Magnet", Magnets::spawn));
          scene.addSystem(new MagnetSystem(scene.world()));
        });
  }

  private static Actor spawn(MapObject at) {
    Actor actor = new Actor(at.position(), new Circle(Vec.ZERO, 5), Color.RED);
    actor.setName("magnet");
    actor.body().setType(BodyType.PREVENT);
    actor.addComponent(
        new Magnet(at.properties().getDouble("reach", 64), at.properties().getDouble("speed", 30)));
    return actor;
  }
}
