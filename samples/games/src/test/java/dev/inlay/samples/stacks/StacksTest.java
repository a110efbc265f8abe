package dev.inlay.samples.stacks;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StacksTest {
  private final TestGame game = TestGame.of(Stacks.game()).advance(ofSeconds(1));

  @AfterEach
  void close() {
    game.close();
  }

  private List<Block> blocks(Block.Kind kind) {
    return game.findAll(Block.class).stream().filter(block -> block.kind == kind).toList();
  }

  private int score() {
    return ((Round) game.scene()).score();
  }

  /** Fires at one gold block after another, and aims a little lower with each new attempt. */
  private void winBay() {
    String bay = game.scene().name();
    for (int attempt = 0; attempt < 5 && game.scene().name().equals(bay); attempt++) {
      var round = game.scene();
      while (game.scene() == round
          && game.find(Cannon.class).balls() > 0
          && !blocks(Block.Kind.GOLD).isEmpty()) {
        game.click(blocks(Block.Kind.GOLD).get(0).position().plus(0, 4 * attempt))
            .advance(ofSeconds(3));
      }
      game.advanceUntil(() -> game.scene() != round, ofSeconds(15)).advance(ofSeconds(1));
    }
  }

  @Test
  void everyTowerStandsEvenWhenWokenAndEveryBayCanBeWon() {
    for (int number = 1; number <= Stacks.ROUNDS; number++) {
      assertThat(game.scene().name()).isEqualTo("bay" + number);
      assertThat(score()).isGreaterThanOrEqualTo(200 * (number - 1));
      List<Block> blocks = game.findAll(Block.class);
      List<Vec> places = blocks.stream().map(Block::position).toList();
      assertThat(blocks).allMatch(block -> block.body().isAsleep());
      blocks.forEach(block -> block.body().wake());
      game.advance(ofSeconds(2));
      for (int i = 0; i < blocks.size(); i++) {
        assertThat(blocks.get(i).position().distanceTo(places.get(i))).isLessThan(1);
      }
      winBay();
    }

    assertThat(game.scene().name()).isEqualTo("bay1");
    assertThat(score()).isZero();
  }

  @Test
  void powderThatIsHitBlowsItsTowerApart() {
    Block powder = blocks(Block.Kind.POWDER).get(0);
    game.findAll(Block.class).stream().filter(block -> block.x() < 320).forEach(Block::kill);

    game.click(powder).advance(ofSeconds(3));

    assertThat(powder.isAlive()).isFalse();
    assertThat(score()).isGreaterThan(50);
  }

  @Test
  void fiveMissesRestartTheBay() {
    var first = game.scene();
    for (int shot = 0; shot < 7; shot++) {
      game.click(new Vec(130, 250)).step(20);
    }
    assertThat(game.find(Cannon.class).balls()).isZero();

    game.advanceUntil(() -> game.scene() != first, ofSeconds(15));

    assertThat(game.scene().name()).isEqualTo("bay1");
    assertThat(game.find(Cannon.class).balls()).isEqualTo(5);
  }

  @Test
  void theHintedKeyShowsTheDebugOverlay() {
    assertThat(game.press(Key.F3).engine().isDebugOverlayShown()).isTrue();
  }
}
