package dev.inlay;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.Properties;
import dev.inlay.plugin.Asset;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.Spawners;
import java.time.Duration;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A name from a file must not reach a terminal with its control codes. */
class ControlCodesTest {
  private static final String NAME = "bell\u0007";
  private static final Level LEVEL =
      Level.builder(Grid.orthogonal(8, 8))
          .layer(ObjectLayer.builder(NAME).add(LevelObject.builder().name(NAME).build()).build())
          .build();

  @Test
  void descriptionsEscapeTheirNames() {
    SpriteSheet sheet =
        SpriteSheet.builder()
            .frame(Image.filled(1, 1, Color.RED), Duration.ofSeconds(1))
            .tag(Tag.of(NAME, 0, 0))
            .build();
    eachEscapes(
        () -> LEVEL.layer("other"),
        () -> LEVEL.object("other"),
        () -> Properties.EMPTY.with(NAME, 1).getInt("other"),
        () -> Properties.EMPTY.with("gold", NAME).getInt("gold"),
        () -> sheet.tag("other"),
        () -> Tag.of(NAME, 2, 1),
        () -> Color.hex(NAME));
  }

  @Test
  void theEngineEscapesTheNamesOfEntitiesLayersAndAssets() {
    Actor actor = new Actor(Vec.ZERO);
    actor.setName(NAME);
    Spawners failing =
        Spawners.create()
            .onName(
                NAME,
                object -> {
                  throw new IllegalStateException(NAME);
                });
    try (TestGame game = TestGame.of(Scene::new)) {
      eachEscapes(
          actor::scene,
          () -> actor.component(String.class),
          () -> actor.graphics().play("other"),
          () -> actor.setPosition(Double.NaN, 0),
          () -> new Entity().removeChild(actor),
          () -> new Scene().add(LEVEL).layer("other"),
          () -> new Scene().add(LEVEL).layer(NAME).setOpacity(2),
          () -> new Scene().add(LEVEL, failing),
          () -> new Scene().load(Asset.of(String.class, NAME)).get(),
          () -> game.engine().goTo(NAME),
          () -> game.engine().audio().play(NAME),
          () -> game.engine().input().isHeld(NAME),
          () -> game.find(NAME));
    }
  }

  private static void eachEscapes(ThrowingCallable... calls) {
    for (ThrowingCallable call : List.of(calls)) {
      assertThatThrownBy(call).hasMessageContaining("bell\\u0007").hasMessageNotContaining(NAME);
    }
  }
}
