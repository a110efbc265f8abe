package dev.inlay.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.SceneOptions;
import dev.inlay.audio.internal.Mixer;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sound as a game sees it, on the silent device. What comes out is tested beside OpenAL. */
class AudioTest {
  private static final class Jukebox extends Scene {
    final Resource<Sound> tune;

    Jukebox(String last) {
      tune =
          load(
              Assets.firstOf(
                  Assets.sound("missing.ogg"), Assets.sound("make"), Assets.sound(last)));
    }
  }

  private final TestGame game = TestGame.of(Scene::new);
  private final Audio audio = game.scene().audio();
  private final Sound second = Sound.of(6000, 1, new short[6000]);

  @AfterEach
  void close() {
    game.close();
  }

  private static TestGame jukebox(String last) {
    return TestGame.of(
        Engine.builder()
            .assets(AssetRoot.classPath("sounds"))
            .scene("jukebox", () -> new Jukebox(last), SceneOptions.DEFAULT.withUnload(true))
            .scene("other", Scene::new));
  }

  @Test
  void aSilentVoiceEndsOnTimeWhateverTheGamesTimeScale() {
    List<String> told = new ArrayList<>();
    Channel effects = audio.addChannel("effects");
    Voice voice = effects.play(second);
    audio.on(Voice.Ended.class, ended -> told.add("audio"));
    effects.on(Voice.Ended.class, ended -> told.add("channel"));
    voice.onEnd(() -> told.add("voice"));
    game.engine().setTimeScale(0);
    game.step(60);
    assertThat(audio.isPlaying(second)).isTrue();
    game.step();
    voice.onEnd(() -> told.add("late"));
    assertThat(told).containsExactly("voice", "channel", "audio", "late");
    assertThat(audio.isSilent()).isTrue();
  }

  @Test
  void aSilentLoopKeepsItsPlaceAtItsPitch() {
    Voice voice = audio.loop(second);
    voice.setPitch(2.5);
    game.step(61);
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(500));
  }

  @Test
  void playingAPausedSoundResumesItInsteadOfAddingAVoice() {
    Voice voice = audio.play(second);
    audio.pause(second);
    assertThat(audio.isPlaying(second)).isFalse();
    assertThat(audio.play(second)).isSameAs(voice);
    assertThat(audio.play(second)).isNotSameAs(voice);
  }

  @Test
  void aChannelsPauseHoldsOnlyItsVoicesAndLeavesTheirOwnPauses() {
    Channel music = audio.addChannel("music");
    Voice held = music.play(second);
    Voice paused = music.play(second);
    Voice other = audio.play(second);
    paused.pause();
    music.pause();
    game.step(120);
    music.resume();
    assertThat(List.of(held.isPlaying(), paused.isPlaying(), other.isEnded()))
        .containsExactly(true, false, true);
    audio.stop();
    assertThat(music.voices()).isEmpty();
  }

  @Test
  void aFadeOutLowersTheVolumeEvenlyAndThenStops() {
    Voice voice = audio.loop(second);
    voice.fadeOut(Duration.ofSeconds(2));
    game.step(31);
    assertThat(voice.volume()).isCloseTo(0.75, within(1e-6));
    game.step(91);
    assertThat(voice.isEnded()).isTrue();
  }

  @Test
  void aNamedSoundPlaysOnItsChannel() {
    audio.addChannel("effects").add("coin", second);
    Voice voice = audio.play("coin");
    assertThat(audio.channel("effects").voices()).containsExactly(voice);
    assertThatThrownBy(() -> audio.play("cion")).hasMessage("No sound \"cion\". Available: coin.");
    assertThatThrownBy(() -> audio.channel("fx"))
        .hasMessage("No channel \"fx\". Available: effects.");
  }

  @Test
  void badArgumentsAreRefusedAndStartNothing() {
    assertThatThrownBy(() -> audio.play(second, 50))
        .hasMessage("The volume must be from 0 to 1, but is 50.0.");
    assertThat(audio.voices()).isEmpty();
    assertThatThrownBy(() -> audio.play(second).setPitch(0)).hasMessageContaining("pitch");
    assertThatThrownBy(() -> Sound.of(8000, 2, new short[3])).hasMessageContaining("must be even");
  }

  @Test
  void aReloadedSoundGoesOnFromTheSameTime() {
    Voice voice = audio.loop(second);
    audio.add("tune", second);
    game.step(31);
    Sound saved = Sound.of(12_000, 2, new short[48_000]);
    ((Mixer) audio).reload(second, saved);
    assertThat(List.of(voice.sound(), audio.sound("tune"))).containsOnly(saved);
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(500));
  }

  @Test
  void theFirstAlternativeThatCanBePlayedWins() {
    try (TestGame other = jukebox("sweep-mono.mp3")) {
      assertThat(((Jukebox) other.scene()).tune.get().sampleRate()).isEqualTo(22050);
    }
    assertThatThrownBy(() -> jukebox("gone.mp3"))
        .isInstanceOf(ImportException.class)
        .hasMessageContainingAll("none of these can be used", "missing.ogg: ", "gone.mp3: ");
  }

  @Test
  void unloadingASoundStopsItsLoopsButLetsAJingleFinish() {
    try (TestGame other = jukebox("sweep-mono.ogg")) {
      Sound tune = ((Jukebox) other.scene()).tune.get();
      Voice loop = other.engine().audio().loop(tune);
      Voice jingle = other.engine().audio().play(tune);
      other.engine().goTo("other");
      other.step(3);
      assertThat(List.of(loop.isEnded(), jingle.isEnded())).containsExactly(true, false);
    }
  }
}
