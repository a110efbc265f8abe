package dev.inlay.samples.flappy;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.SceneSwitch;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FlappyTest {
  private final TestGame game = TestGame.of(Flappy.game());

  @AfterEach
  void close() {
    game.close();
  }

  @Test
  void theBirdGlidesSafelyUntilAClickAndThenFallsAndTheGameRestarts() {
    Bird first = game.advance(ofSeconds(10)).find(Bird.class);
    assertThat(first.hasCrashed()).isFalse();

    game.click(Vec.of(100, 100))
        .advanceUntil(first::hasCrashed, ofSeconds(2))
        .advance(ofSeconds(3));

    assertThat(game.scene().name()).as("no score, so nothing to sign").isEqualTo("flight");
    assertThat(game.find(Bird.class)).isNotSameAs(first);
  }

  @Test
  void eachGateScoresOneAndIsRemovedOnceBehind() {
    fly(60);

    // The first gate is 260 pixels ahead and the others 104 apart, at 64 pixels a second.
    assertThat(((Flight) game.scene()).score()).isEqualTo((60 * 64 - 260) / 104 + 1);
    assertThat(game.findAll(Gate.class)).hasSizeLessThan(8);
  }

  @Test
  void flyingOverTheTopOfTheScreenStillHitsAPillar() {
    Bird bird = game.find(Bird.class);
    for (int frame = 0; frame < 300 && !bird.hasCrashed(); frame += 5) {
      game.press(Key.SPACE).step(4);
    }

    assertThat(bird.hasCrashed()).isTrue();
    assertThat(bird.y()).isLessThan(10);
    assertThat(((Flight) game.scene()).score()).isZero();
  }

  @Test
  void aScoreIsSignedOnTheOnScreenKeyboardAndHandedToTheNextFlight() {
    fly(6);
    Flight flight = (Flight) game.scene();
    game.advanceUntil(
        () -> game.scene() instanceof Signing && !game.engine().isSwitching(), ofSeconds(5));
    List<Scoreboard> boards = new ArrayList<>();
    game.engine()
        .on(SceneSwitch.Ended.class, ended -> boards.add(ended.change().data(Scoreboard.class)));

    for (String key : "DEL A X DEL D A Q ENTER".split(" ", -1)) {
      game.click(game.find("key " + key));
    }
    game.advance(ofSeconds(1));

    assertThat(flight.score()).isPositive();
    assertThat(boards).containsExactly(Scoreboard.EMPTY.with("ADA", flight.score()));
    assertThat(game.find(Bird.class).hasCrashed()).isFalse();
  }

  @Test
  void theBoardKeepsTheBestThreeAndATieDoesNotGetOnIt() {
    Scoreboard board = Scoreboard.EMPTY.with("AAA", 2).with("BBB", 9).with("CCC", 4).with("DDD", 5);

    assertThat(board.table()).isEqualTo("Best\nBBB  9\nDDD  5\nCCC  4");
    assertThat(board.admits(4)).isFalse();
    assertThat(board.admits(5)).isTrue();
  }

  private void fly(int seconds) {
    for (int frame = 0; frame < 60 * seconds; frame++) {
      Autopilot.steer(game, frame);
      game.step();
    }
  }
}
