package dev.inlay;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import dev.inlay.transition.Transition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneSwitchTest {
  private static final Transition FADE = Transition.fade(ofSeconds(1));

  private final List<String> log = new ArrayList<>();

  private EngineBuilder scenes(String... names) {
    EngineBuilder builder = Engine.builder();
    for (String name : names) {
      builder.scene(name, () -> new LoggingScene(log));
    }
    return builder;
  }

  private TestGame start(EngineBuilder builder) {
    TestGame game = TestGame.of(builder);
    log.clear();
    return game;
  }

  private Transition noted(String name) {
    return Transition.of(
        Duration.ofMillis(50),
        (draw, frame) -> {
          if (!log.contains(name)) {
            log.add(name);
          }
        });
  }

  @Test
  void aSwitchTakesItsStepsInOrder() {
    try (TestGame game = start(scenes("menu", "cave"))) {
      Engine engine = game.engine();
      engine.on(SceneSwitch.Started.class, event -> log.add("started"));
      engine.on(SceneSwitch.Swapped.class, event -> log.add("swapped"));
      engine.on(SceneSwitch.Ended.class, event -> log.add("ended"));
      game.scene().on(Scene.Deactivated.class, event -> log.add("menu's event"));
      engine.goTo("cave").out(noted("out")).in(noted("in"));
      assertThat(log).isEmpty();
      game.advance(ofSeconds(1));
      assertThat(log)
          .containsExactly(
              "cave preload",
              "started",
              "out",
              "menu deactivate",
              "menu's event",
              "cave initialize",
              "cave activate",
              "swapped",
              "in",
              "ended");
    }
  }

  @Test
  void aSceneKeepsItsStateBetweenVisitsAndInitializesOnce() {
    try (TestGame game = start(scenes("menu", "cave"))) {
      Scene menu = game.scene();
      game.engine().goTo("cave");
      game.step();
      log.clear();
      game.engine().goTo("menu");
      game.step();
      assertThat(game.scene()).isSameAs(menu);
      assertThat(log).containsExactly("cave deactivate", "menu activate");
    }
  }

  @Test
  void activationGetsTheCallersDataAndWhatTheOldSceneAdds() {
    class Giver extends Scene {
      @Override
      protected void onDeactivate(SceneSwitch change) {
        change.carry("sword");
      }
    }
    class Taker extends Scene {
      @Override
      protected void onActivate(SceneSwitch change) {
        log.add(change.data(Integer.class) + " " + change.data(String.class));
        log.add(change.previousScene().orElseThrow().name());
        assertThatIllegalStateException()
            .isThrownBy(() -> change.data(Double.class))
            .withMessageContaining(
                "\"Double\" in the switch to \"b\". Available: Integer, String.");
      }
    }
    try (TestGame game = start(scenes().scene("a", Giver::new).scene("b", Taker::new))) {
      game.engine().goTo("b").carry(42);
      game.step();
      assertThat(log).containsExactly("42 sword", "a");
    }
  }

  @Test
  void theCallsTransitionBeatsTheRegisteredOneWhichBeatsTheScenesOwn() {
    class Own extends Scene {
      @Override
      protected Transition transitionIn(SceneSwitch change) {
        return noted("own in");
      }

      @Override
      protected Transition transitionOut(SceneSwitch change) {
        return noted("own out");
      }
    }
    SceneOptions options =
        SceneOptions.DEFAULT.withIn(noted("registered in")).withOut(noted("registered out"));
    try (TestGame game = start(scenes().scene("own", Own::new).scene("set", Own::new, options))) {
      game.advance(ofSeconds(1));
      assertThat(log).containsExactly("own in");
      log.clear();
      game.engine().goTo("set");
      game.advance(ofSeconds(1));
      assertThat(log).containsExactly("own out", "registered in");
      log.clear();
      game.engine().goTo("set").in(noted("called in"));
      game.advance(ofSeconds(1));
      assertThat(log).containsExactly("registered out", "called in");
    }
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    try (TestGame game = start(scenes("menu", "level1", "level2"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> game.engine().goTo("lvl2"))
          .withMessage("No scene \"lvl2\". Available: menu, level1, level2.");
      assertThat(game.step().scene().name()).isEqualTo("menu");
    }
  }

  @Test
  void onlyTheLatestRequestDuringASwitchFollowsIt() {
    try (TestGame game = start(scenes("a", "b", "c", "d"))) {
      game.engine().goTo("b").out(FADE);
      game.step(10);
      game.engine().goTo("c");
      game.engine().goTo("d");
      game.advance(ofSeconds(2));
      assertThat(log)
          .filteredOn(line -> line.endsWith(" activate"))
          .containsExactly("b activate", "d activate");
    }
  }

  @Test
  void askingForTheSameSwitchInEveryStepSwitchesOnce() {
    try (TestGame game = start(scenes("a", "b"))) {
      Scene first = game.scene();
      first.on(Scene.PreUpdate.class, step -> first.goTo("b").out(FADE));
      game.advance(ofSeconds(4));
      assertThat(log).containsOnlyOnce("b activate").doesNotContain("b deactivate");
    }
  }

  @Test
  void aRestartMakesANewSceneAndUnloadsTheOldOne() {
    try (TestGame game = start(scenes("a"))) {
      Scene first = game.scene();
      first.restart();
      game.step();
      assertThat(game.scene()).isNotSameAs(first);
      assertThat(log)
          .containsExactly("a preload", "a deactivate", "a unload", "a initialize", "a activate");
    }
  }

  @Test
  void whatASceneAndItsActorsSubscribedToEndsWithIt() {
    EngineBuilder builder = scenes().scene("a", Scene::new, SceneOptions.DEFAULT.withUnload(true));
    try (TestGame game = start(builder.scene("b", Scene::new))) {
      Engine engine = game.engine();
      game.scene().listen(engine, String.class, log::add);
      game.scene().add(new Actor()).listen(engine, String.class, log::add);
      engine.emit("before");
      engine.goTo("b");
      game.step();
      engine.emit("after");
      assertThat(log).containsExactly("before", "before");
    }
  }

  @Test
  void theCurrentSceneCannotBeRemovedButAnotherCan() {
    try (TestGame game = start(scenes("a", "b"))) {
      game.engine().goTo("b");
      game.step();
      assertThatIllegalStateException()
          .isThrownBy(() -> game.engine().removeScene("b"))
          .withMessageContaining("Scene \"b\" is in use");
      game.engine().removeScene("a");
      assertThat(log).endsWith("a unload");
      assertThat(game.engine().sceneNames()).containsExactly("b");
    }
  }

  @Test
  void aBlockingTransitionSwitchesInputOffUntilItEnds() {
    try (TestGame game = start(scenes("a", "b"))) {
      game.engine().input().on(Key.Pressed.class, press -> log.add(press.key().name()));
      game.engine().goTo("b").out(FADE.withBlockInput(true)).in(FADE.withBlockInput(true));
      game.step(30).press(Key.A).step(60).press(Key.B).step(60).press(Key.C);
      assertThat(log).contains("C").doesNotContain("A", "B");
    }
  }

  @Test
  void aSceneHearsInputOnlyWhileItIsActive() {
    try (TestGame game = start(scenes("a", "b"))) {
      game.scene().input().on(Key.Pressed.class, press -> log.add(press.key().name()));
      game.press(Key.A).engine().goTo("b");
      game.step().press(Key.B).engine().goTo("a");
      game.step().press(Key.C);
      assertThat(log).contains("A", "C").doesNotContain("B");
    }
  }

  @Test
  void aSceneThatReachesForTheEngineTooEarlyIsToldWhereToDoIt() {
    assertThatIllegalStateException()
        .isThrownBy(() -> new Scene().random())
        .withMessageContaining("Move this from its constructor or fields to onInitialize");
  }
}
