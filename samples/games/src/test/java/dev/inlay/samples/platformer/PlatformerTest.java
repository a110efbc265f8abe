package dev.inlay.samples.platformer;

import static dev.inlay.samples.platformer.Runner.TILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Label;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlatformerTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  private final TestGame game = TestGame.of(Platformer.game());
  private final Runner runner = new Runner(game).start();
  private final Player player = runner.player();

  @AfterEach
  void close() {
    game.close();
  }

  private String heading() {
    return ((Label) game.find("heading")).text();
  }

  @Test
  void bothLevelsCanBeFinishedWithoutLosingALife() {
    int coins = runner.finishHills().arriveAt("ridge").journey().coins();
    Journey journey = runner.finishRidge().journey();

    runner.arriveAt("title");

    assertThat(heading()).isEqualTo("HOME AT LAST");
    assertThat(journey.lives()).isEqualTo(3);
    assertThat(coins).isPositive().isLessThan(journey.coins());
    assertThat(game.engine().audio().voices()).noneMatch(voice -> voice.isLooping());
  }

  @Test
  void threeDeathsEndTheGameAndItStartsAfresh() {
    game.hold(Key.RIGHT);
    runner.arriveAt("title");
    assertThat(heading()).isEqualTo("GAME OVER");

    game.release(Key.RIGHT);
    runner.start();

    assertThat(runner.journey()).isEqualTo(new Journey(3, 0));
    assertThat(runner.player().x()).isEqualTo(3.5 * TILE);
  }

  @Test
  void afterDrowningThePlayerReturnsToTheLastLantern() {
    runner.reachFirstLantern();

    game.hold(Key.RIGHT);
    runner.until(player::isDying);
    game.release(Key.RIGHT);
    runner.until(() -> !player.isDying());

    assertThat(player.x()).isEqualTo(48.5 * TILE);
    assertThat(runner.journey().lives()).isEqualTo(2);
  }

  @Test
  void aCoinCountsOnceAndShowsInTheHud() {
    player.teleport(new Vec(10.5 * TILE, 10 * TILE));

    game.advance(SECOND);

    assertThat(runner.journey().coins()).isEqualTo(1);
    assertThat(game.findAll(Label.class)).extracting(Label::text).contains("1");
  }

  @Test
  void landingOnASnailRemovesIt() {
    Enemy snail = game.find(Enemy.class);
    player.teleport(snail.position().plus(0, -20));

    game.advance(SECOND);

    assertThat(snail.isAlive()).isFalse();
    assertThat(runner.journey().lives()).isEqualTo(3);
  }

  @Test
  void theBeeStingsWhoeverDoesNotDuck() {
    game.hold(Key.DOWN);
    player.teleport(new Vec(37 * TILE, 11 * TILE));
    runner.runTo(41.5).game().advance(Duration.ofSeconds(5));
    assertThat(player.isDying()).isFalse();

    game.release(Key.DOWN);
    runner.until(player::isDying);

    assertThat(runner.journey().lives()).isEqualTo(2);
  }

  @Test
  void thePlayerKeepsToTheGroundUpASlope() {
    game.hold(Key.RIGHT);

    while (player.x() < 16.5 * TILE) {
      game.step();
      assertThat(player.body().isOnGround()).isTrue();
    }

    assertThat(player.y()).isCloseTo(9 * TILE, within(0.1));
  }

  @Test
  void aPlankIsJumpedThroughFromBelowAndDroppedThroughFromAbove() {
    player.teleport(new Vec(17.2 * TILE, 9 * TILE));
    game.step(2).hold(Key.SPACE).advance(SECOND).release(Key.SPACE);
    assertThat(player.y()).isCloseTo(6 * TILE, within(0.1));

    game.hold(Key.DOWN).step().press(Key.SPACE).advance(Duration.ofMillis(400));

    assertThat(player.y()).isCloseTo(9 * TILE, within(0.1));
  }

  @Test
  void aSignShowsItsTextOnlyWhileThePlayerIsNear() {
    Sign sign = game.find(Sign.class);
    assertThat(sign.isShown()).isFalse();

    runner.runTo(6.5);
    assertThat(sign.isShown()).isTrue();

    runner.runTo(9);
    assertThat(sign.isShown()).isFalse();
  }

  @Test
  void theOnScreenButtonsRunAndJump() {
    Vec start = player.position();

    game.pointAt(game.find("right").transform().position())
        .hold(PointerButton.LEFT)
        .advance(SECOND);
    game.release(PointerButton.LEFT).click(game.find("jump")).step(5);

    assertThat(player.x()).isGreaterThan(start.x() + 90);
    assertThat(player.y()).isLessThan(start.y() - 8);
    assertThat(player.graphics().currentName()).contains("jump");
  }
}
