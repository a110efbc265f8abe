package com.example.game;

import dev.inlay.Scene;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;

/** The level, with a player and coins wherever its objects say. */
final class Garden extends Scene {
  private final Resource<Level> level = load(Asset.of(Level.class, "level.tmx"));
  private final Resource<SpriteSheet> hero = load(Asset.of(SpriteSheet.class, "player.aseprite"));
  private final Resource<Image> coin = load(Assets.image("coin.png"));

  @Override
  protected void onInitialize() {
    TileMap map =
        add(
            level.get(),
            Spawners.create()
                .on("Player", at -> new Player(at.position(), hero.get()))
                .on("Coin", at -> new Coin(at.position(), coin.get())));
    // When the level is saved, coins follow the editor and the player stays where it is.
    map.on(
        TileMap.Reloaded.class, event -> map.respawn(object -> object.className().equals("Coin")));

    camera().follow(find(Player.class).orElseThrow());
    camera().setBounds(map.bounds());
  }
}
