package dev.inlay;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.action.Actions;
import dev.inlay.ecs.Entity;
import dev.inlay.event.Subscription;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.physics.BodyType;
import dev.inlay.testing.TestGame;
import dev.inlay.time.FramePhase;
import dev.inlay.time.StandardClock;
import dev.inlay.time.TestClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EngineTest {
  private final List<String> log = new ArrayList<>();
  private final TestClock clock = new TestClock();

  private Engine started(EngineBuilder builder) {
    Engine engine = builder.output(Output.NONE).clock(clock).build();
    engine.start();
    return engine;
  }

  private static Actor runner(Scene scene) {
    Actor actor = scene.add(new Actor());
    actor.setVelocity(Vec.of(60, 0));
    return actor;
  }

  @Test
  void aFrameRunsItsPartsInOrder() {
    try (Engine engine = started(Engine.builder())) {
      Scene scene = engine.scene();
      for (FramePhase phase : FramePhase.values()) {
        engine.after(ZERO, phase, () -> log.add(phase.name()));
      }
      Actor actor = scene.add(new Actor());
      logEvents(engine, scene, actor);
      scene.after(ZERO, () -> log.add("timer"));
      scene.addSystem(dt -> log.add("system"));
      scene.addDrawSystem(draw -> log.add("draw system"));
      clock.step();
      assertThat(String.join(", ", log))
          .isEqualTo(
              "BEFORE_FRAME, engine PreFrame, BEFORE_UPDATE, engine PreUpdate, scene PreUpdate, "
                  + "timer, actor PreUpdate, actor PostUpdate, system, scene PostUpdate, "
                  + "AFTER_UPDATE, engine PostUpdate, BEFORE_DRAW, engine PreDraw, scene PreDraw, "
                  + "actor PreDraw, actor PostDraw, draw system, scene PostDraw, AFTER_DRAW, "
                  + "engine PostDraw, engine PostFrame, AFTER_FRAME");
    }
  }

  private void logEvents(Engine engine, Scene scene, Actor actor) {
    engine.on(Record.class, event -> log.add("engine " + event.getClass().getSimpleName()));
    scene.on(Record.class, event -> log.add("scene " + event.getClass().getSimpleName()));
    for (Class<?> type :
        List.of(Entity.PreUpdate.class, Entity.PostUpdate.class, PreDraw.class, PostDraw.class)) {
      actor.on(type, event -> log.add("actor " + type.getSimpleName()));
    }
  }

  @Test
  void aStallCountsAsAFifthOfASecond() {
    try (Engine engine = started(Engine.builder())) {
      Actor actor = runner(engine.scene());
      clock.step(ofSeconds(30));
      assertThat(actor.x()).isCloseTo(12, within(1e-9));
    }
  }

  @Test
  void aVariableStepLastsAsLongAsItsFrame() {
    try (Engine engine = started(Engine.builder().variableStep())) {
      engine.scene().addSystem(dt -> log.add(Math.round(dt * 1000) + " ms"));
      clock.step(ofMillis(5));
      clock.step(ofMillis(100));
      assertThat(log).containsExactly("5 ms", "100 ms");
    }
  }

  @Test
  void aCancelledSystemRunsNoMore() {
    try (Engine engine = started(Engine.builder())) {
      Subscription system = engine.scene().addSystem(dt -> log.add("ran"));
      clock.step();
      system.cancel();
      clock.step();
      assertThat(log).containsExactly("ran");
    }
  }

  @Test
  void installingActionsInASceneAgainDoesNotRunThemTwice() {
    try (Engine engine = started(Engine.builder())) {
      Actions.install(engine.scene().world());
      Actor actor = engine.scene().add(new Actor());
      actor.actions().moveBy(Vec.of(100, 0), 60);
      clock.step(10);
      assertThat(actor.x()).isCloseTo(10, within(1e-9));
    }
  }

  @Test
  void thePreviousPositionIsOneStepBehind() {
    try (Engine engine = started(Engine.builder())) {
      Actor actor = runner(engine.scene());
      clock.step(3);
      assertThat(actor.transform().previousPosition().x()).isCloseTo(2, within(1e-9));
      actor.teleport(Vec.of(50, 0));
      assertThat(actor.transform().previousPosition()).isEqualTo(Vec.of(50, 0));
    }
  }

  @Test
  void theScreenTellsTheWindowSettingsAsBuiltAndAsChanged() {
    try (Engine engine = started(Engine.builder().title("Caves").vsync(false))) {
      Screen screen = engine.screen();
      assertThat(screen)
          .extracting(Screen::title, Screen::isVsync, Screen::isCursorVisible)
          .containsExactly("Caves", false, true);
      screen.setTitle("Deep caves");
      screen.setVsync(true);
      screen.setCursorVisible(false);
      assertThat(screen)
          .extracting(Screen::title, Screen::isVsync, Screen::isCursorVisible)
          .containsExactly("Deep caves", true, false);
    }
  }

  @Test
  void aFrameBetweenTwoStepsIsDrawnBetweenThem() {
    try (Engine engine = started(Engine.builder().stepsPerSecond(10))) {
      List<Double> drawnAt = new ArrayList<>();
      Actor actor = runner(engine.scene());
      actor.on(PreDraw.class, hook -> drawnAt.add(-hook.draw().visibleArea().x()));
      clock.step(ofMillis(125));
      clock.step(ofMillis(50));
      assertThat(actor.x()).isCloseTo(6, within(1e-9));
      assertThat(drawnAt.get(0)).isCloseTo(1.5, within(1e-6));
      assertThat(drawnAt.get(1)).isCloseTo(4.5, within(1e-6));
    }
  }

  @Test
  void theTimeScaleSlowsTheSimulationButNotScheduledCallbacks() {
    try (Engine engine = started(Engine.builder())) {
      Actor actor = runner(engine.scene());
      engine.setTimeScale(0.5);
      engine.after(ofSeconds(1), FramePhase.AFTER_FRAME, () -> log.add("due"));
      clock.step(60);
      assertThat(actor.x()).isCloseTo(30, within(1e-9));
      assertThat(log).containsExactly("due");
    }
  }

  @Test
  void aPausedOrStoppedGameRunsNoStepAndNoScheduledCallback() {
    try (Engine engine = started(Engine.builder())) {
      Actor actor = runner(engine.scene());
      engine.after(ZERO, FramePhase.BEFORE_FRAME, () -> log.add("first"));
      engine.after(ofMillis(100), FramePhase.BEFORE_FRAME, () -> log.add("second"));
      engine.setPaused(true);
      clock.step(60);
      assertThat(log).isEmpty();
      engine.setPaused(false);
      clock.step();
      engine.stop();
      clock.step(60);
      assertThat(log).containsExactly("first");
      assertThat(actor.x()).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aTapIsSeenByExactlyOneStepWhateverTheFrameRate() {
    try (Engine engine = started(Engine.builder())) {
      Scene scene = engine.scene();
      scene.addSystem(dt -> log.add(scene.input().wasPressed(Key.SPACE) ? "seen" : "-"));
      engine.input().inject().tap(Key.SPACE);
      clock.step(ofMillis(1));
      clock.step(ofMillis(50));
      assertThat(log).containsExactly("seen", "-", "-");
    }
  }

  @Test
  void theSameSeedAndInputGiveTheSameBitsAtAnyFrameRate() {
    assertThat(pile(7, 20)).isEqualTo(pile(7, 50)).isNotEqualTo(pile(8, 20));
  }

  private List<Vec> pile(long seed, int frameMillis) {
    try (Engine engine = started(Engine.builder().seed(seed))) {
      Scene scene = engine.scene();
      scene.physics().setGravity(Vec.of(0, 500));
      Actor floor = scene.add(new Actor(Vec.of(0, 100), new Rect(-500, 0, 1000, 20), Color.GRAY));
      floor.body().setType(BodyType.FIXED);
      Runnable drop =
          () -> {
            Vec at = Vec.of(scene.random().nextDouble(40), 0);
            scene
                .add(new Actor(at, new Circle(Vec.ZERO, 5), Color.RED))
                .body()
                .setType(BodyType.ACTIVE);
          };
      scene.every(ofMillis(100), drop).jitter(ofMillis(50));
      for (int millis = 0; millis < 3000; millis += frameMillis) {
        clock.step(ofMillis(frameMillis));
      }
      assertThat(scene.findAll(Actor.class)).hasSizeGreaterThan(20);
      return scene.findAll(Actor.class).stream().map(Actor::position).toList();
    }
  }

  @Test
  void theClockCanBeSwitchedInPlay() {
    try (Engine engine = started(Engine.builder())) {
      clock.step(3);
      engine.setClock(StandardClock.uncapped());
      clock.step(3);
      assertThat(engine.stats().frames()).isEqualTo(3);
      engine.on(Engine.PostFrame.class, frame -> engine.stop());
      engine.run();
      assertThat(engine.stats().frames()).isEqualTo(4);
    }
  }

  @Test
  void anExceptionInACallbackClosesTheEngineAndReachesTheCaller() {
    RuntimeException failure = new IllegalStateException("boom");
    Engine engine =
        Engine.builder().output(Output.OFFSCREEN).scene("a", () -> new LoggingScene(log)).build();
    engine.on(Engine.Stopped.class, stopped -> log.add("stopped"));
    engine.on(
        Engine.Stopped.class,
        stopped -> {
          throw new UnsupportedOperationException("again");
        });
    engine.on(
        PostDraw.class,
        hook -> {
          throw failure;
        });
    assertThatThrownBy(engine::run).isSameAs(failure);
    assertThat(failure.getSuppressed())
        .singleElement()
        .hasFieldOrPropertyWithValue("message", "again");
    assertThat(log).endsWith("stopped", "a unload");
    assertThatIllegalStateException()
        .isThrownBy(engine::screenshot)
        .withMessageContaining("closed");
  }

  @Test
  void closingFromInsideAFrameWaitsForItsEnd() {
    Engine engine = started(Engine.builder().scene("a", () -> new LoggingScene(log)));
    engine.on(Engine.PreUpdate.class, step -> engine.close());
    engine.on(Engine.PostFrame.class, frame -> log.add("frame ends"));
    clock.step(2);
    assertThat(log).endsWith("a activate", "frame ends", "a unload");
  }

  @Test
  void anExtensionReachesEachSceneBeforeItPreloads() {
    EngineExtension extension =
        engine -> engine.on(Scene.Created.class, made -> log.add("made " + made.scene().name()));
    started(Engine.builder().extension(extension).scene("a", () -> new LoggingScene(log))).close();
    assertThat(log).startsWith("made a", "a preload");
  }

  @Test
  void twoEnginesShareAThreadWithoutSharingPixels() {
    try (TestGame red = TestGame.of(tiny(Color.RED), Output.OFFSCREEN);
        TestGame blue = TestGame.of(tiny(Color.BLUE), Output.OFFSCREEN)) {
      red.step();
      blue.step();
      assertThat(red.screenshot().color(1, 1)).isEqualTo(Color.RED);
      assertThat(blue.screenshot().color(1, 1)).isEqualTo(Color.BLUE);
    }
  }

  private static EngineBuilder tiny(Color background) {
    return Engine.builder().resolution(4, 4).background(background);
  }

  @Test
  void noiseThatNoPluginMakesIsRefusedWithTheWayOut() {
    try (Engine engine = started(Engine.builder())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.noise("perlin", NoiseSettings.seeded(1)))
          .withMessageContainingAll("\"perlin\"", "Available: none", "plugins");
    }
  }
}
