package com.example.mymod;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.physics.Collider;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.Spawners;
import org.junit.jupiter.api.Test;

class HomeFlagTest {
  /** Stands in for a game, which knows nothing of the mod. */
  private static final class Field extends Scene {
    final Resource<Image> coin = load(Assets.image("coin.png"));

    @Override
    protected void onInitialize() {
      LevelObject start = LevelObject.builder().className("Player").position(40, 30).build();
      add(
          Level.builder(Grid.orthogonal(16, 16))
              .layer(ObjectLayer.builder("things").add(start).build())
              .build(),
          Spawners.create().on("Player", at -> new Actor(at.position(), Collider.box(8, 8))));
    }
  }

  private static TestGame start() {
    return TestGame.of(Engine.builder().allowAssetOverrides().scene("field", Field::new));
  }

  @Test
  void theKeyTakesThePlayerBackToTheFlag() {
    try (TestGame game = start()) {
      Actor player = game.find(Actor.class);
      player.setPosition(Vec.of(200, 100));

      game.press(Key.H);

      assertEquals(Vec.of(40, 30), player.position());
      assertEquals(Vec.of(26, 26), game.find("my-mod:flag").transform().position());
    }
  }

  @Test
  void theGamesCoinIsABlueGem() {
    try (TestGame game = start()) {
      Image coin = ((Field) game.scene()).coin.get();

      assertEquals(Color.rgb(0x4fa3e3), coin.color(5, 5));
    }
  }
}
