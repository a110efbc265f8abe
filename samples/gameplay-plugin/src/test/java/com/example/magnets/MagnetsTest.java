package com.example.magnets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MagnetsTest {
  @Test
  void aMagnetInALevelPullsWhatIsWithinReachInASceneThatKnowsNothingOfIt() {
    LevelObject magnet = LevelObject.builder().className("Magnet").property("speed", 20).build();
    Level level =
        Level.builder(Grid.orthogonal(16, 16))
            .layer(ObjectLayer.builder("things").add(magnet).build())
            .build();

    try (TestGame game = TestGame.of(Scene::new)) {
      game.scene().add(level);
      Actor near = game.scene().add(crate(50));
      Actor far = game.scene().add(crate(100));

      game.advance(Duration.ofSeconds(1));

      assertEquals(30, near.x(), 0.5);
      assertEquals(100, far.x());
    }
  }

  private static Actor crate(double x) {
    Actor crate = new Actor(new Vec(x, 0), Collider.box(8, 8));
    crate.body().setType(BodyType.ACTIVE);
    return crate;
  }
}
