package com.example.mymod;

import dev.inlay.Engine;
import dev.inlay.EngineExtension;
import dev.inlay.Scene;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.tilemap.MapObject;
import java.util.Optional;

/**
 * Plants a flag beside the place where the player starts. The key H takes the player back there.
 */
public final class HomeFlag implements EngineExtension {
  // The mod's id in each name keeps it apart from the game's names and other mods'.
  private static final String GO_HOME = "my-mod:home";
  private static final String PICTURE = "my-mod/flag.png";
  private static final Vec BESIDE = Vec.of(-14, -4);

  @Override
  public void install(Engine engine) {
    Resource<Image> picture = engine.loader().load(Assets.image(PICTURE));
    engine.input().bind(GO_HOME, Key.H);
    engine.on(
        Scene.Created.class,
        created -> {
          Scene scene = created.scene();
          scene.on(
              Scene.Initialized.class,
              ready -> findPlayer(scene).ifPresent(player -> plant(scene, player, picture.get())));
        });
  }

  /** The mod knows none of the game's classes, so it asks for the class that the level gave. */
  private static Optional<Entity> findPlayer(Scene scene) {
    return scene.findAll(Entity.class).stream()
        .filter(
            entity ->
                entity
                    .findComponent(MapObject.class)
                    .filter(object -> object.className().equals("Player"))
                    .isPresent())
        .findFirst();
  }

  private static void plant(Scene scene, Entity player, Image picture) {
    Vec home = player.transform().position();
    Entity flag = scene.add(new Entity());
    flag.setName("my-mod:flag");
    flag.transform().setPosition(player.transform().worldPosition().plus(BESIDE));
    flag.addComponent(new Graphics());
    flag.component(Graphics.class).use(picture);
    scene.input().onPressed(GO_HOME, () -> player.transform().setPosition(home));
  }
}
