package dev.inlay.desktop.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.audio.Channel;
import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.audio.internal.Mixer;
import dev.inlay.resource.Assets;
import dev.inlay.support.Garbage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Listens to what OpenAL mixes. */
class LoopbackMixTest {
  private static final int RATE = LoopbackDevice.SAMPLE_RATE;

  private final LoopbackDevice device = new LoopbackDevice();
  private final Mixer audio = new Mixer(() -> device);
  private final Sound level = mono(1, i -> 0.25);

  /** Its level tells the time: a quarter of the seconds. */
  private final Sound ramp = mono(2, i -> i / 4.0 / RATE);

  @AfterEach
  void close() {
    audio.close();
    device.close();
  }

  private static Sound mono(double seconds, IntToDoubleFunction wave) {
    short[] samples = new short[(int) Math.round(seconds * RATE)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) Math.round(wave.applyAsDouble(i) * 32768);
    }
    return Sound.of(RATE, 1, samples);
  }

  private float[] listen(double seconds) {
    audio.update(0);
    audio.update(seconds);
    return device.takeMix();
  }

  /** The left channel's last sample after this much more time. */
  private double levelAfter(double seconds) {
    float[] mix = listen(seconds);
    return mix[mix.length - 2];
  }

  private void assertLevelAfter(double seconds, double expected) {
    assertThat(levelAfter(seconds)).isCloseTo(expected, within(0.001));
  }

  @Test
  void stereoComesOutAsItWentIn() {
    audio.loop(Sound.of(RATE, 2, new short[] {8192, -16384}));
    assertThat(listen(0.1)).endsWith(0.25f, -0.5f);
  }

  @Test
  void monoComesOutOnBothSidesAtFullLevel() {
    audio.play(level);
    assertThat(listen(0.1)).endsWith(0.25f, 0.25f);
  }

  @Test
  void voicesOverlapAndEachKeepsItsOwnVolume() {
    audio.play(level);
    assertLevelAfter(0.1, 0.25);
    audio.play(level, 0.5);
    assertLevelAfter(0.1, 0.375);
  }

  @Test
  void whatIsSetRightAwayHoldsFromTheFirstSample() {
    audio.play(level).setVolume(0);
    assertThat(listen(0.1)).containsOnly(0);
  }

  @Test
  void volumesMultiplyAndMuteSilencesOneChannel() {
    Channel music = audio.addChannel("music");
    Voice voice = music.play(level, 0.5);
    audio.play(level);
    music.setVolume(0.5);
    audio.setVolume(0.5);
    assertLevelAfter(0.1, 0.25 / 8 + 0.25 / 2);
    music.setMuted(true);
    assertLevelAfter(0.1, 0.25 / 2);
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(200));
    music.setMuted(false);
    assertLevelAfter(0.1, 0.25 / 8 + 0.25 / 2);
  }

  @Test
  void aVoiceEndsOnTimeAndSaysSo() {
    List<Boolean> endings = new ArrayList<>();
    Voice voice = audio.play(level);
    voice.on(Voice.Ended.class, ended -> endings.add(ended.completed()));
    assertLevelAfter(0.99, 0.25);
    assertThat(endings).isEmpty();
    assertLevelAfter(0.05, 0);
    assertThat(endings).containsExactly(true);
    assertThat(voice.position()).isEqualTo(Duration.ofSeconds(1));
  }

  @Test
  void aLoopHasNoGapAndCanBeLetRunOut() {
    IntToDoubleFunction tone = i -> 0.5 * Math.sin(2 * Math.PI * 440 * i / RATE);
    Voice voice = audio.loop(mono(0.1, tone));
    float[] mix = listen(2.05);
    assertThat(
            IntStream.range(100, mix.length / 2)
                .mapToDouble(i -> Math.abs(mix[2 * i] - tone.applyAsDouble(i)))
                .max()
                .orElseThrow())
        .isLessThan(0.001);
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(50));
    voice.setLooping(false);
    listen(0.04);
    assertThat(voice.isEnded()).isFalse();
    listen(0.03);
    assertThat(voice.isEnded()).isTrue();
  }

  @Test
  void aShortVoiceCanBeMadeToLoopWhileItPlays() {
    Voice voice = audio.play(mono(0.1, i -> 0.25));
    listen(0.05);
    voice.setLooping(true);
    assertLevelAfter(1, 0.25);
  }

  @Test
  void pitchChangesTheSpeed() {
    audio.play(ramp).setPitch(2);
    assertLevelAfter(0.5, 0.25);
  }

  @Test
  void aPausedVoiceIsSilentAndGoesOnWhereItWas() {
    Voice voice = audio.play(ramp);
    listen(0.4);
    voice.pause();
    assertLevelAfter(1, 0);
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(400));
    voice.resume();
    assertLevelAfter(0.4, 0.2);
  }

  @Test
  void seekingWorksBeforeTheStartWhilePlayingAndWhilePaused() {
    Voice voice = audio.play(ramp);
    voice.seek(Duration.ofSeconds(1));
    assertLevelAfter(0.2, 0.3);
    voice.seek(Duration.ofMillis(200));
    assertLevelAfter(0.2, 0.1);
    voice.pause();
    voice.seek(Duration.ofMillis(1500));
    assertThat(voice.position()).isEqualTo(Duration.ofMillis(1500));
    voice.resume();
    assertLevelAfter(0.1, 0.4);
    voice.seek(Duration.ofSeconds(9));
    listen(0.01);
    assertThat(voice.isEnded()).isTrue();
  }

  @Test
  void aScheduledVoiceWaitsForItsDelay() {
    audio.playAfter(ramp, Duration.ofMillis(500));
    assertThat(listen(0.5)).containsOnly(0);
    assertLevelAfter(0.4, 0.1);
  }

  @Test
  void everythingPausesWhileTheWindowIsHidden() {
    audio.play(ramp);
    listen(0.4);
    audio.setHidden(true);
    assertLevelAfter(0.5, 0);
    audio.setPausedWhileHidden(false);
    assertLevelAfter(0.4, 0.2);
  }

  @Test
  void aStreamedFileLoopsWithTheSamplesOfTheDecodedOne() {
    var runner = SoundSamples.runner("a.ogg", SoundSamples.file("sweep-stereo.ogg"));
    short[] decoded = SoundSamples.samples(runner.read(Assets.sound("a.ogg")), 0);
    audio.loop(runner.read(Assets.music("a.ogg")));
    float[] mix = listen(1.6);
    assertThat(
            IntStream.range(200, mix.length)
                .mapToDouble(i -> Math.abs(mix[i] - decoded[i % decoded.length] / 32768.0))
                .max()
                .orElseThrow())
        .isLessThan(0.001);
  }

  @Test
  void anEmptySoundEndsEvenIfItLoops() {
    Voice voice = audio.loop(Sound.of(RATE, 1, new short[0]));
    listen(0.01);
    assertThat(voice.isEnded()).isTrue();
  }

  @Test
  void aFailureWhileStreamingReachesTheGame() {
    audio.play(
        new Sound() {
          @Override
          public int sampleRate() {
            return RATE;
          }

          @Override
          public int channels() {
            return 1;
          }

          @Override
          public long frameCount() {
            return RATE;
          }

          @Override
          public Reader open() {
            return new Reader() {
              private int reads;

              @Override
              public int read(short[] samples, int frames) {
                if (++reads > 5) {
                  throw new IllegalStateException("The tape tore.");
                }
                return frames;
              }

              @Override
              public void seek(long frame) {}
            };
          }
        });
    assertThatThrownBy(() -> listen(0.5)).hasMessage("The tape tore.");
  }

  @Test
  void twoMixersDoNotHearEachOther() {
    try (LoopbackDevice otherDevice = new LoopbackDevice();
        Mixer other = new Mixer(() -> otherDevice)) {
      other.play(level, 0.5);
      audio.play(level);
      other.update(0);
      assertLevelAfter(0.1, 0.25);
      other.update(0.1);
      assertThat(otherDevice.takeMix()).endsWith(0.125f);
    }
    assertLevelAfter(0.1, 0.25);
  }

  @Test
  void hundredsOfVoicesDoNotRunOutOfSources() {
    Voice music = audio.loop(level);
    for (int i = 0; i < 400; i++) {
      audio.play(ramp, 0);
      audio.update(0);
    }
    assertThat(audio.voices()).hasSize(Mixer.MAX_VOICES).contains(music);
    assertLevelAfter(0.01, 0.25);
  }

  @Test
  void aSteadyFrameMakesNoGarbage() {
    audio.loop(level).fadeTo(0, Duration.ofDays(1));
    // The loopback device records what it mixes, so first grow its buffer to the test's length.
    listen(41);
    // On Java 25, each of LWJGL's native calls allocates until it has been fully compiled.
    assertThat(Garbage.bytesPerRun(200_000, () -> audio.update(1e-4))).isLessThan(64);
  }
}
