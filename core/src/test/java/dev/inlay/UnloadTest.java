package dev.inlay;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What is still owed to a scene's entities and sounds as the scene is unloaded. */
class UnloadTest {
  private final List<String> log = new ArrayList<>();

  private final class Leaver extends Entity {
    private final boolean throwing;

    Leaver(String name, boolean throwing) {
      setName(name);
      this.throwing = throwing;
    }

    @Override
    protected void onRemove() {
      log.add(name());
      if (throwing) {
        throw new IllegalStateException(name());
      }
    }
  }

  private static final class Town extends Scene {
    final Resource<Sound> theme = load(files -> Sound.of(8000, 1, new short[8000]));
    final Resource<Sound> wind = load(files -> Sound.of(8000, 1, new short[4000]));
  }

  @Test
  void everyHookRunsAndEveryFailureIsReportedWhenSomeThrow() {
    TestGame game = TestGame.of(Scene::new);
    Leaver parent = game.scene().add(new Leaver("parent", true));
    parent.addChild(new Leaver("elder", true));
    parent.addChild(new Leaver("younger", false));
    parent.on(Entity.Removed.class, removed -> log.add("parent's event"));
    parent.listen(game.engine(), String.class, log::add);
    game.scene().add(new Leaver("second", true));
    game.scene().add(new Leaver("third", false));
    game.step();

    assertThatThrownBy(game::close)
        .hasMessage("parent")
        .satisfies(
            first ->
                assertThat(first.getSuppressed())
                    .extracting(Throwable::getMessage)
                    .containsExactly("elder", "second"));

    game.engine().emit("a subscription that should have ended");
    assertThat(log)
        .containsExactly("parent", "parent's event", "elder", "younger", "second", "third");
    assertThat(parent.world()).isEmpty();
    assertThat(parent.children()).hasSize(2);
  }

  @Test
  void aQueryHandlerThatThrowsSkipsNoOtherQueryAndNoHook() {
    TestGame game = TestGame.of(Scene::new);
    Leaver both = game.scene().add(new Leaver("hook", false));
    both.addTag("a");
    both.addTag("b");
    game.scene().world().query(Filter.ofTags("a")).onExit(gone -> fail("query"));
    game.scene().world().query(Filter.ofTags("b")).onExit(gone -> log.add("other query"));
    game.step();

    assertThatThrownBy(game::close).hasMessage("query");
    assertThat(log).containsExactly("other query", "hook");
  }

  @Test
  void theUnloadedEventAndTheEntitiesFollowAnOnUnloadThatThrows() {
    TestGame game =
        TestGame.of(
            () ->
                new Scene() {
                  @Override
                  protected void onUnload() {
                    fail("scene");
                  }
                });
    game.scene().on(Scene.Unloaded.class, unloaded -> log.add("event"));
    game.scene().add(new Leaver("entity", false));
    game.step();

    assertThatThrownBy(game::close).hasMessage("scene");
    assertThat(log).containsExactly("event", "entity");
  }

  @Test
  void everySoundIsReleasedWhenAnEndedHandlerThrows() {
    try (TestGame game = leavable(Town::new)) {
      Town town = (Town) game.scene();
      game.engine().audio().on(Voice.Ended.class, ended -> fail("ended"));
      List.of(town.theme, town.theme, town.wind).forEach(each -> town.audio().loop(each.get()));
      town.goTo("house");

      assertThatThrownBy(game::step)
          .hasMessage("ended")
          .satisfies(first -> assertThat(first.getSuppressed()).hasSize(2));
      assertThat(town.wind.isLoaded()).isFalse();
    }
  }

  @Test
  void aLoopThatIsFadingToSilenceFinishesItsFade() {
    List<Consumer<Voice>> fades =
        List.of(voice -> voice.fadeOut(ofSeconds(4)), voice -> voice.fadeTo(0, ofSeconds(4)));
    for (Consumer<Voice> fade : fades) {
      try (TestGame game = leavable(Town::new)) {
        Voice music = leaveWhile(game, fade);

        game.advance(ofSeconds(3));
        assertThat(music.isPlaying()).isTrue();
        assertThat(music.volume()).isCloseTo(0.25, within(0.01));
        game.advance(ofSeconds(1));
        assertThat(music.isEnded()).isTrue();
      }
    }
  }

  @Test
  void aLoopThatWouldNeverEndIsStopped() {
    try (TestGame game = leavable(Town::new)) {
      assertThat(leaveWhile(game, voice -> voice.fadeTo(0.5, ofSeconds(4))).isEnded()).isTrue();
    }
    try (TestGame game = leavable(Town::new)) {
      Voice music = leaveWhile(game, voice -> voice.fadeOut(ofSeconds(4)));
      music.setVolume(1);
      game.step();
      assertThat(music.isEnded()).isTrue();
    }
  }

  @Test
  void anUnloadedSoundLosesOnlyTheNamesThatItStillHas() {
    try (TestGame game = leavable(Town::new)) {
      Town town = (Town) game.scene();
      Sound kept = Sound.of(8000, 1, new short[80]);
      town.audio().add("theme", town.theme.get());
      town.audio().add("music", town.theme.get());
      town.audio().add("music", kept);
      town.goTo("house");

      assertThat(game.step().engine().audio().findSound("theme")).isEmpty();
      assertThat(game.engine().audio().findSound("music")).containsSame(kept);
    }
  }

  private static Voice leaveWhile(TestGame game, Consumer<Voice> change) {
    Town town = (Town) game.scene();
    Voice music = town.audio().loop(town.theme.get());
    game.step(5);
    change.accept(music);
    town.goTo("house");
    game.step();
    assertThat(town.theme.isLoaded()).isFalse();
    return music;
  }

  private static TestGame leavable(Supplier<Scene> town) {
    return TestGame.of(
        Engine.builder()
            .scene("town", town, SceneOptions.DEFAULT.withUnload(true))
            .scene("house", Scene::new));
  }

  private static void fail(String message) {
    throw new IllegalStateException(message);
  }
}
