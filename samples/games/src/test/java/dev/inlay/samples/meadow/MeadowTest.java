package dev.inlay.samples.meadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.samples.meadow.Meadow.Player;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MeadowTest {
  private static final int TILE = 16;

  private final TestGame game = TestGame.of(Meadow.game());
  private final Player player = game.find(Player.class);

  @AfterEach
  void close() {
    game.close();
  }

  @Test
  void thePlayerStartsWhereTheLevelSaysAndTheCameraFollows() {
    assertThat(player.position()).isEqualTo(new Vec(15.5 * TILE, 9.5 * TILE));

    game.hold(Key.RIGHT).advance(Duration.ofSeconds(1));

    assertThat(player.x()).isCloseTo(15.5 * TILE + 80, within(0.01));
    assertThat(player.graphics().currentName()).contains("run");
    assertThat(game.scene().camera().position()).isEqualTo(player.position());
  }

  @Test
  void theBridgeLeadsOverTheRiverAndTheHedgeEndsTheWalk() {
    game.hold(Key.RIGHT).advance(Duration.ofSeconds(8));

    assertThat(player.body().bounds().right()).isCloseTo(39 * TILE, within(0.1));
    assertThat(game.scene().camera().visibleArea().right()).isEqualTo(40 * TILE);
  }

  @Test
  void awayFromTheBridgeTheRiverStopsThePlayer() {
    game.hold(Key.UP).advance(Duration.ofMillis(300)).release(Key.UP);

    game.hold(Key.RIGHT).advance(Duration.ofSeconds(4));

    assertThat(player.body().bounds().right()).isCloseTo(25 * TILE, within(0.1));
  }
}
