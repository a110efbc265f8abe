package dev.inlay;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.count;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.physics.Collider;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ActorTest {
  private static final Rect SQUARE = Rect.centered(Vec.ZERO, 10, 10);

  private final TestGame game = TestGame.of(Engine.builder().resolution(100, 40));
  private final Scene scene = game.scene();
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void close() {
    game.close();
  }

  private Actor walker(String name, double y) {
    Actor actor = scene.add(new Actor(Vec.of(0, y), Collider.box(4, 4)));
    actor.setName(name);
    actor.setVelocity(Vec.of(60, 0));
    return actor;
  }

  private Trigger logged(Trigger trigger) {
    trigger.on(Trigger.Entered.class, event -> log.add("in " + event.entity().name()));
    trigger.on(Trigger.Exited.class, event -> log.add("out " + event.entity().name()));
    return scene.add(trigger);
  }

  @Test
  void aShapeAndAColourGiveAPictureAndAColliderThatAgree() {
    Actor actor = scene.add(new Actor(Vec.of(20, 20), SQUARE, Color.RED));
    Image picture = game.screenshot();
    assertThat(actor.body().bounds()).isEqualTo(new Rect(15, 15, 10, 10));
    assertThat(picture.crop(15, 15, 10, 10)).isEqualTo(Image.filled(10, 10, Color.RED));
    assertThat(count(picture, Color.RED::equals)).isEqualTo(100);
  }

  @Test
  void screenElementsAndLabelsIgnoreTheCamera() {
    ScreenElement panel = scene.add(new ScreenElement(Vec.of(2, 3)));
    panel.graphics().use(ShapeGraphic.rectangle(5, 5).withFill(Color.GREEN));
    Label label = scene.add(new Label("Score", Vec.of(20, 3)));
    Image before = game.screenshot();
    scene.camera().setPosition(500, 500);
    scene.camera().setZoom(3);
    assertThat(game.step().screenshot()).isEqualTo(before);
    assertThat(before.crop(2, 3, 5, 5)).isEqualTo(Image.filled(5, 5, Color.GREEN));
    label.setText("Score 10");
    assertThat(count(game.screenshot(), Color.BLACK::equals))
        .isLessThan(count(before, Color.BLACK::equals));
  }

  @Test
  void drawSystemsLieBeneathOrAboveTheEntitiesByPriority() {
    scene.add(new Actor(Vec.of(20, 20), SQUARE, Color.RED));
    scene.addDrawSystem(draw -> draw.fillRect(20, 0, 1, 40, Color.GREEN));
    scene.addDrawSystem(
        new DrawSystem() {
          @Override
          public void draw(Draw draw) {
            draw.fillRect(0, 0, 100, 40, Color.BLUE);
          }

          @Override
          public int priority() {
            return -1;
          }
        });
    scene.addDrawSystem(draw -> draw.fillRect(0, 0, 100, 40, Color.WHITE)).cancel();
    Image picture = game.screenshot();
    assertThat(List.of(picture.color(5, 20), picture.color(18, 20), picture.color(20, 20)))
        .containsExactly(Color.BLUE, Color.RED, Color.GREEN);
  }

  @Test
  void anActorsTimerWaitsWhileItIsPausedAndEndsWithIt() {
    Actor actor = scene.add(new Actor());
    var timer = actor.every(ofMillis(100), () -> log.add("tick"));
    game.advance(ofSeconds(1));
    scene.setPaused(true);
    game.advance(ofSeconds(1));
    scene.setPaused(false);
    actor.kill();
    game.advance(ofSeconds(1));
    assertThat(log).hasSize(10);
    assertThat(timer.isRunning()).isFalse();
  }

  @Test
  void anActorsInputHandlersEndWithIt() {
    Actor actor = scene.add(new Actor());
    actor.input().bind("jump", Key.SPACE);
    actor.input().onPressed("jump", () -> log.add("jump"));
    actor.input().once(Key.Pressed.class, press -> log.add("first key"));
    game.press(Key.SPACE).press(Key.SPACE);
    actor.kill();
    game.press(Key.SPACE).press(Key.SPACE);
    assertThat(log).containsExactlyInAnyOrder("jump", "jump", "first key");
    assertThat(scene.input().hasHandlers(Input.ActionPressed.class)).isFalse();
  }

  @Test
  void aTriggerReportsItsTargetAlone() {
    Actor hero = walker("hero", 10);
    walker("bat", 30);
    logged(new Trigger(new Rect(20, 0, 10, 40))).setTarget(hero);
    game.step(17);
    assertThat(log).isEmpty();
    game.step(3);
    assertThat(log).containsExactly("in hero");
    game.step(20);
    assertThat(log).containsExactly("in hero", "out hero");
  }

  @Test
  void aTriggerDiesWithItsLastUseEvenIfTwoEnterTogether() {
    walker("first", 10);
    walker("second", 30);
    Trigger trigger = logged(new Trigger(new Rect(20, 0, 10, 40)));
    trigger.setUses(1);
    game.advance(ofSeconds(1));
    assertThat(log).filteredOn(line -> line.startsWith("in")).hasSize(1);
    assertThat(trigger.isAlive()).isFalse();
  }

  @Test
  void fadeAndBlinkChangeTheOpacityAndVisibility() {
    Actor actor = scene.add(new Actor());
    actor.actions().fadeTo(0.5, ofSeconds(1)).blink(ofMillis(100), ofMillis(50), 2);
    game.step(30);
    assertThat(actor.graphics().opacity()).isCloseTo(0.75, within(1e-9));
    game.step(30);
    StringBuilder seen = new StringBuilder();
    while (!actor.actions().isIdle()) {
      seen.append(actor.graphics().isVisible() ? '#' : '.');
      game.step();
    }
    // At 60 steps a second, 100 ms is six steps and 50 ms is three.
    assertThat(seen).hasToString("......###......###");
  }

  @Test
  void aFlashFadesAwayAndLeavesOtherEffectsAlone() {
    Actor actor = scene.add(new Actor(Vec.of(20, 20), SQUARE, Color.CYAN));
    actor.graphics().setEffect(Effect.invert());
    actor.actions().flash(Color.BLUE, ofSeconds(1));
    assertNear(game.step(15).screenshot().color(20, 20), Color.rgb(64, 0, 191));
    actor.actions().clear();
    assertThat(actor.graphics().effects()).containsExactly(Effect.invert());
  }

  @Test
  void anActorInNoSceneSaysWhenItWillHaveOne() {
    assertThatIllegalStateException()
        .isThrownBy(() -> new Actor().input())
        .withMessageContaining("from onInitialize on");
  }
}
