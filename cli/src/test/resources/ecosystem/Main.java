package com.example.game;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;

/** A game that has no plugin at compile time and needs five at run time. */
public final class Main extends Scene {
  private final Resource<Level> tiled = load(Asset.of(Level.class, "cave.tmx"));
  private final Resource<Level> fusion = load(Asset.of(Level.class, "map.json"));
  private final Resource<Level> maze = load(Asset.of(Level.class, "small.maze"));
  private final Resource<SpriteSheet> hero = load(Asset.of(SpriteSheet.class, "player.aseprite"));

  @Override
  protected void onInitialize() {
    System.out.println("tiled " + tiled.get().object("Chest").properties().getInt("gold"));
    System.out.println("fusion " + fusion.get().layersOf(TileLayer.class).get(0).cells().count());
    System.out.println("maze " + maze.get().objects().size());
    System.out.println("aseprite " + hero.get().tag("run").name());
    System.out.println("noise " + engine().noise("perlin", NoiseSettings.DEFAULT).at(3.14, 42, 7));
  }

  public static void main(String[] args) {
    Engine.builder().resolution(64, 64).scene("main", Main::new).run();
  }
}
