package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.PostDraw;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.testing.TestGame;
import dev.inlay.time.FramePhase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What happens when a thread other than the game's calls the engine. */
class GameThreadTest {
  private record Mark() implements Component {}

  @ParameterizedTest
  @EnumSource(names = {"NONE", "OFFSCREEN"})
  void theEngineAndItsWindowRefuseAnotherThreadAndTheGameGoesOn(Output output) {
    try (TestGame game = TestGame.of(builder(), output)) {
      Engine engine = game.step().engine();
      refusesEach(
          Map.of(
              "close", engine::close,
              "run", engine::run,
              "start", engine::start,
              "screenshot", engine::screenshot,
              "goTo", () -> engine.goTo("main"),
              "addScene", () -> engine.addScene("more", Scene::new),
              "unloadScene", () -> engine.unloadScene("main"),
              "setClock", () -> engine.setClock(engine.clock()),
              "after", () -> engine.after(Duration.ZERO, FramePhase.AFTER_FRAME, engine::stop)));
      refusesEach(
          Map.of(
              "setWindowSize", () -> engine.screen().setWindowSize(9, 9),
              "setResolution", () -> engine.screen().setResolution(9, 9),
              "setFullScreen", () -> engine.screen().setFullScreen(true),
              "isFullScreen", () -> engine.screen().isFullScreen(),
              "setVsync", () -> engine.screen().setVsync(false),
              "setTitle", () -> engine.screen().setTitle("other"),
              "setIcon", () -> engine.screen().setIcon(List.of()),
              "setCursorVisible", () -> engine.screen().setCursorVisible(false)));

      assertThat(game.step().screenshot()).isEqualTo(Image.filled(8, 8, Color.BLUE));
      assertThat(engine.isRunning()).isTrue();
    }
  }

  @Test
  void anotherThreadCannotRunAFrame() {
    try (Engine engine = builder().output(Output.OFFSCREEN).build()) {
      engine.start();
      refusesEach(
          Map.of(
              "tick",
              () -> {
                while (engine.stats().frames() == 0) {
                  engine.clock().tick();
                }
              }));
      assertThat(engine.isRunning()).isTrue();
    }
  }

  @Test
  void aDrawingContextThatIsHandedToAnotherThreadDoesNotReachOpenGl() {
    try (TestGame game = TestGame.of(builder(), Output.OFFSCREEN)) {
      Image fresh = Image.filled(2, 2, Color.RED);
      game.engine()
          .once(
              PostDraw.class,
              event -> refusesEach(Map.of("image", () -> event.draw().image(fresh, 0, 0))));

      assertThat(game.step().screenshot()).isEqualTo(Image.filled(8, 8, Color.BLUE));
    }
  }

  @Test
  void soundRefusesAnotherThread() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Sound sound = Sound.of(8000, 1, new short[8000]);
      Voice voice = game.engine().audio().loop(sound);
      refusesEach(
          Map.of(
              "play", () -> game.engine().audio().play(sound),
              "mute", () -> game.engine().audio().setMuted(true),
              "stop", voice::stop,
              "pause", voice::pause,
              "position", voice::position,
              "seek", () -> voice.seek(Duration.ZERO),
              "setVolume", () -> voice.setVolume(0),
              "fadeOut", () -> voice.fadeOut(Duration.ZERO)));

      assertThat(game.step().engine().audio().voices()).containsExactly(voice);
      assertThat(voice.isPlaying()).isTrue();
    }
  }

  @Test
  void aRunningSceneRefusesChangesFromAnotherThreadAndStaysAsItWas() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Scene scene = game.scene();
      Actor parent = scene.add(new Actor(Vec.ZERO));
      Entity child = parent.addChild(new Entity());
      child.addComponent(new Mark());
      refusesEach(
          Map.of(
              "add", () -> scene.add(new Entity()),
              "addChild", () -> parent.addChild(new Entity()),
              "removeChild", () -> parent.removeChild(child),
              "kill", parent::kill,
              "steal", () -> new World().add(parent),
              "adopt", () -> new Entity().addChild(parent),
              "addComponent", () -> parent.addComponent(new Mark()),
              "removeComponent", () -> child.removeComponent(Mark.class),
              "addTag", () -> child.addTag("tag")));
      refusesEach(
          Map.of(
              "addSystem", () -> scene.addSystem(dt -> parent.kill()),
              "addDrawSystem", () -> scene.addDrawSystem(draw -> parent.kill()),
              "scene's timer", () -> scene.after(Duration.ZERO, parent::kill),
              "actor's timer", () -> parent.after(Duration.ZERO, parent::kill),
              "load", () -> scene.load(files -> "late"),
              "shared load", () -> game.engine().loader().load(files -> "late")));

      assertThat(game.step(2).scene().world().entities()).containsExactly(parent, child);
      assertThat(child.hasComponent(Mark.class)).isTrue();
    }
  }

  @Test
  void aWorkerMayFillASceneThatHasNotJoinedAnEngine() {
    Scene scene = new Scene();
    elsewhere(() -> scene.add(new Entity()).addChild(new Entity())).join();

    try (TestGame game = TestGame.of(() -> scene)) {
      assertThat(game.step().scene().world().size()).isEqualTo(2);
    }
  }

  @Test
  void anotherThreadMayStopTheGameAndCloseItOnceItIsClosed() {
    TestGame game = TestGame.of(Scene::new);
    elsewhere(game.engine()::stop).join();
    assertThat(game.engine().isRunning()).isFalse();

    game.close();
    assertThat(elsewhere(game::close)).succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void anEngineWithNoOutputBelongsToTheThreadThatStartsIt() {
    Engine engine = builder().output(Output.NONE).build();
    engine.on(Engine.PostFrame.class, frame -> engine.stop());

    elsewhere(engine::run).join();

    assertThat(engine.stats().frames()).isEqualTo(1);
  }

  private static EngineBuilder builder() {
    return Engine.builder().resolution(8, 8).background(Color.BLUE).scene("main", Scene::new);
  }

  private static void refusesEach(Map<String, Runnable> calls) {
    calls.forEach(
        (name, call) ->
            assertThatThrownBy(elsewhere(call)::join, "%s", name)
                .cause()
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("Only the game thread", "\"other\""));
  }

  private static CompletableFuture<Void> elsewhere(Runnable call) {
    return CompletableFuture.runAsync(call, work -> new Thread(work, "other").start());
  }
}
