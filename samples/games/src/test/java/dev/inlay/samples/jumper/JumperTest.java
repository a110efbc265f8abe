package dev.inlay.samples.jumper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Label;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.ecs.Entity;
import dev.inlay.input.Key;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JumperTest {
  private final TestGame game = TestGame.of(Jumper.game());

  @AfterEach
  void close() {
    game.close();
  }

  private String text(String label) {
    return ((Label) game.find(label)).text();
  }

  private int metres() {
    return Integer.parseInt(text("height").replace(" m", ""));
  }

  private void climbTo(int goal) {
    for (int frame = 0; frame < 6000 && metres() < goal; frame++) {
      Climber.steer(game, frame);
      game.step();
    }
    game.release(Key.LEFT, Key.RIGHT);
    assertThat(metres()).isGreaterThanOrEqualTo(goal);
  }

  /** Runs a frame with nothing to land on but the ground. */
  private void stepWithoutLedges() {
    game.findAll(Ledge.class).forEach(Entity::kill);
    game.step();
  }

  private void fallToTheEnd() {
    for (int frame = 0; frame < 1200 && game.scene() instanceof Ascent; frame++) {
      stepWithoutLedges();
    }
    game.advance(Duration.ofSeconds(1));
  }

  @Test
  void ledgesAreMadeAheadAndRemovedBehind() {
    climbTo(300);
    double eye = game.scene().camera().y();
    assertThat(game.findAll(Ledge.class))
        .hasSizeBetween(8, 20)
        .allMatch(ledge -> ledge.y() < eye + Jumper.HEIGHT)
        .anyMatch(ledge -> ledge.y() < eye - Jumper.HEIGHT / 2.0);
  }

  @Test
  void jumpingOnTheSpotScoresOnlyOnce() {
    // A jump at 335 px/s against 700 px/s² rises about 80 pixels.
    for (int frame = 0; frame < 600; frame++) {
      stepWithoutLedges();
    }
    assertThat(metres()).isBetween(7, 8);
  }

  @Test
  void leavingOneSideEntersTheOther() {
    Frog frog = game.find(Frog.class);
    game.hold(Key.RIGHT).advanceUntil(() -> frog.x() < 10, Duration.ofSeconds(1));
    assertThat(frog.velocity().x()).isPositive();
  }

  @Test
  void threeFallsEndTheGameAndTheButtonStartsAnotherThatKnowsTheBest() {
    climbTo(100);
    Frog frog = game.find(Frog.class);
    fallToTheEnd();
    String best = text("score");
    assertThat(frog.lives()).isZero();
    assertThat(text("verdict")).isEqualTo("A new best!");

    game.click(game.find("button"))
        .advanceUntil(() -> game.scene() instanceof Ascent, Duration.ofSeconds(2));
    assertThat(game.find(Frog.class).lives()).isEqualTo(3);
    assertThat(metres()).isZero();

    climbTo(30);
    fallToTheEnd();
    assertThat(text("verdict")).isEqualTo("Best: " + best);
  }

  @Test
  void aWaspStingsAFrogThatRisesIntoIt() {
    assertThat(meetWasp(14, -200).lives()).isEqualTo(2);
  }

  @Test
  void aWaspIsASpringboardForAFrogThatFallsOnIt() {
    Frog frog = meetWasp(-8, 100);
    assertThat(frog.lives()).isEqualTo(3);
    assertThat(frog.velocity().y()).isLessThan(-400);
  }

  private Frog meetWasp(double below, double falling) {
    Resource<SpriteSheet> sheet = game.scene().load(Aseprite.sheet("jumper/wasp.aseprite"));
    game.advanceUntil(sheet::isLoaded, Duration.ofSeconds(1));
    Wasp wasp = game.scene().add(new Wasp(-100, sheet.get()));
    Frog frog = game.find(Frog.class);
    frog.teleport(wasp.position().plus(0, below));
    frog.body().setVelocity(0, falling);
    stepWithoutLedges();
    game.step(4);
    return frog;
  }
}
