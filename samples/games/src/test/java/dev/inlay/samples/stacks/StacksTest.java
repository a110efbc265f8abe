package dev.inlay.samples.stacks;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.physics.Body;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Joints;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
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

  private static boolean isOverTheBridge(Block block) {
    return block.x() < 190;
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
      List<Block> blocks =
          game.findAll(Block.class).stream().filter(block -> !isOverTheBridge(block)).toList();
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

    game.find(WreckingBall.class).ball.kill();
    game.scene().physics().at(powder.position().plus(-16, 0)).forEach(Entity::kill);

    game.click(powder).advance(ofSeconds(3));

    assertThat(powder.isAlive()).isFalse();
    assertThat(score()).isGreaterThan(50);
  }

  @Test
  void theBridgeCarriesItsGoldUntilACannonballSnapsIt() {
    Block gold =
        blocks(Block.Kind.GOLD).stream()
            .filter(StacksTest::isOverTheBridge)
            .findAny()
            .orElseThrow();
    Joints joints = game.scene().physics().joints();
    Body ends = game.find(RopeBridge.class).body();
    int whole = joints.all().size();
    game.advanceUntil(() -> gold.body().isAsleep(), ofSeconds(10));
    assertThat(gold.body().isOnGround()).isTrue();
    assertThat(joints.of(ends)).hasSize(2);

    game.click(new Vec(140, 230)).advance(ofSeconds(4));

    assertThat(joints.all()).hasSizeLessThan(whole);
    assertThat(gold.isAlive()).isFalse();
  }

  @Test
  void theWreckingBallSwingsIntoTheTowerBehindIt() {
    WreckingBall crane = game.find(WreckingBall.class);
    game.findAll(Block.class).stream().filter(block -> block.x() < 320).forEach(Block::kill);
    List<Entity> struck = new ArrayList<>();
    crane.ball.on(CollisionStart.class, hit -> struck.add(hit.other()));

    game.click(crane.ball).advance(ofSeconds(2));

    assertThat(struck)
        .anyMatch(other -> other instanceof Block block && block.kind == Block.Kind.CRATE);
    assertThat(crane.ball.position().distanceTo(crane.position())).isLessThan(112.5);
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
