package dev.inlay.desktop.internal.audio;

import static dev.inlay.desktop.internal.audio.SoundSamples.ascii;
import static dev.inlay.desktop.internal.audio.SoundSamples.file;
import static dev.inlay.desktop.internal.audio.SoundSamples.runner;
import static dev.inlay.desktop.internal.audio.SoundSamples.samples;
import static dev.inlay.desktop.internal.audio.SoundSamples.wav;
import static dev.inlay.desktop.internal.audio.SoundSamples.withChecksums;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportWarning;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.Limits;
import dev.inlay.resource.Assets;
import dev.inlay.support.Damage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundImporterTest {
  private static Sound read(String name, byte[] content) {
    return runner(name, content).read(Assets.sound(name));
  }

  private static void assertRefused(String name, byte[] content, String words) {
    assertThatThrownBy(() -> read(name, content))
        .isInstanceOf(ImportException.class)
        .hasNoCause()
        .hasMessageStartingWith(name + ": ")
        .hasMessageContaining(words);
  }

  /** The root mean square of the differences, where 1 is full scale. */
  private static double error(short[] samples, IntToDoubleFunction expected) {
    return Math.sqrt(
        IntStream.range(0, samples.length)
            .mapToDouble(i -> Math.pow(samples[i] / 32768.0 - expected.applyAsDouble(i), 2))
            .average()
            .orElseThrow());
  }

  private static ByteBuffer edit(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, c000, 16384, -32768",
    "1, 16, 3412feff, 4660, -2",
    "1, 24, 563412000080, 4660, -32768",
    "1, 32, 78563412ffffff7f, 4660, 32767",
    "3, 32, 0000003f000000c0, 16384, -32768",
    "3, 64, 000000000000e0bf000000000000f03f, -16384, 32767",
    "6, 8, d52a, 8, -32256",
    "7, 8, ff80, 0, 32124"
  })
  void everyWavEncodingBecomesSixteenBits(
      int code, int bits, String data, short left, short right) {
    Sound sound = read("a.wav", wav(code, 2, bits, HexFormat.of().parseHex(data)));
    assertThat(sound.sampleRate()).isEqualTo(8000);
    assertThat(sound.frameCount()).isOne();
    assertThat(samples(sound, 0)).containsExactly(left, right);
  }

  @Test
  void anExtensibleWavNamesItsEncodingFurtherOn() {
    ByteBuffer out =
        edit(new byte[72]).put(ascii("RIFF")).putInt(64).put(ascii("WAVEfmt ")).putInt(40);
    out.put(HexFormat.of().parseHex("feff0100401f0000007d0000040020001600200004000000"));
    out.put(HexFormat.of().parseHex("0300000000001000800000aa00389b71"));
    out.put(ascii("data")).putInt(4).putFloat(0.25f);
    assertThat(samples(read("a.wav", out.array()), 0)).containsExactly(8192);
  }

  @Test
  void aWavThatWasWrittenToAPipeRunsToTheEndOfTheFile() {
    byte[] piped = edit(wav(1, 1, 16, new byte[6])).putInt(4, -1).putInt(52, -1).array();
    assertThat(read("a.wav", piped).frameCount()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep-stereo.ogg, 44100, 2",
    "sweep-mono.ogg, 22050, 1",
    "sweep-stereo.mp3, 44100, 2",
    "sweep-mono.mp3, 22050, 1"
  })
  void aCompressedSweepComesBackInTimeAndAtItsExactLength(String name, int rate, int channels) {
    Sound sound = read(name, file(name));
    assertThat(sound.sampleRate()).isEqualTo(rate);
    assertThat(sound.channels()).isEqualTo(channels);
    assertThat(sound.duration()).isEqualTo(Duration.ofMillis(500));
    // One sample early or late would be an error of 0.022 or more.
    IntToDoubleFunction sweep =
        i -> {
          double t = (double) (i / channels) / rate;
          return i % channels == 0
              ? 0.5 * Math.sin(2 * Math.PI * (200 * t + 400 * t * t))
              : 0.25 * Math.sin(2 * Math.PI * 660 * t);
        };
    assertThat(error(samples(sound, 0), sweep)).isLessThan(0.018);
  }

  @Test
  void anMp3AtTwentyFourKilohertzDecodesAsLameDoes() {
    short[] lame = samples(read("a.wav", file("noise-24k.wav")), 0);
    short[] ours = samples(read("a.mp3", file("noise-24k.mp3")), 0);
    assertThat(ours).hasSameSizeAs(lame);
    assertThat(error(ours, i -> lame[i] / 32768.0)).isLessThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep-stereo.ogg",
        "sweep-mono.ogg",
        "sweep-stereo.mp3",
        "sweep-mono.mp3",
        "noise-24k.wav"
      })
  void aStreamSeeksToTheVerySampleInBothDirections(String name) {
    short[] whole = samples(read(name, file(name)), 0);
    Sound music = runner(name, file(name)).read(Assets.music(name));
    long count = music.frameCount();
    try (Sound.Reader reader = music.open()) {
      for (long frame : new long[] {count * 9 / 10, count / 3, count, 0, 1}) {
        reader.seek(frame);
        assertThat(SoundSamples.rest(music, reader))
            .isEqualTo(Arrays.copyOfRange(whole, (int) frame * music.channels(), whole.length));
      }
    }
  }

  @Test
  void theContentDecidesTheFormat() {
    assertThat(read("Jump.WAV", file("sweep-mono.ogg")).frameCount()).isEqualTo(11025);
  }

  @Test
  void theLimitOnDecompressedBytesHoldsUnlessTheSoundStreams() {
    var runner =
        runner("a.ogg", file("sweep-mono.ogg"))
            .withLimits(Limits.DEFAULT.with(Limit.DECOMPRESSED_BYTES, 1000));
    assertThatThrownBy(() -> runner.read(Assets.sound("a.ogg"))).hasMessageContaining("22,050");
    assertThat(runner.read(Assets.music("a.ogg")).frameCount()).isEqualTo(11025);
  }

  @Test
  void brokenWavFilesAreRefusedWithTheCause() {
    byte[] good = wav(1, 1, 16, new byte[100]);
    assertRefused("a.wav", ascii("<html>Not found</html>"), "not a WAV, Ogg Vorbis or MP3");
    assertRefused("a.wav", Arrays.copyOf(good, 80), "byte 48 should hold 100 bytes, but only 24");
    assertRefused("a.wav", Arrays.copyOf(good, 48), "no \"data\" chunk");
    assertRefused("a.wav", wav(2, 1, 4, new byte[8]), "ADPCM");
    assertRefused("a.wav", wav(1, 6, 16, new byte[12]), "6 channels");
    assertRefused("a.wav", edit(good).putInt(24, 0).array(), "sample rate is 0 Hz");
  }

  @Test
  void brokenOggFilesNeverReachTheNativeDecoder() {
    byte[] good = file("sweep-mono.ogg");
    assertRefused("a.ogg", Arrays.copyOf(good, good.length - 9), "cut off in the page at byte");
    assertRefused(
        "a.ogg", edit(good.clone()).put(2000, (byte) ~good[2000]).array(), "byte 58 is damaged");
    assertRefused(
        "a.ogg",
        withChecksums(edit(good.clone()).put(28, ascii("OpusHead")).array()),
        "holds Opus");
    int vendorLength = new String(good, StandardCharsets.ISO_8859_1).indexOf("\3vorbis") + 7;
    assertRefused(
        "a.ogg",
        withChecksums(edit(good.clone()).putInt(vendorLength, 1 << 30).array()),
        "headers are cut off or damaged");
  }

  @Test
  void aFrameThatTripsTheMp3DecoderRefusesAShortSoundButIsAGapInAStream() {
    byte[] damaged = file("damaged-band.mp3");
    assertRefused("a.mp3", damaged, "the MP3 data is damaged");
    Sound music = runner("a.mp3", damaged).read(Assets.music("a.mp3"));
    assertThat(samples(music, 0)).hasSize((int) music.frameCount() * music.channels());
  }

  @Test
  void aCutOffMp3IsRefused() {
    assertRefused("a.mp3", Arrays.copyOf(file("sweep-stereo.mp3"), 4000), "cut off or damaged");
  }

  @Test
  void foreignBytesBetweenMp3FramesAreSkippedWithAWarning() {
    byte[] good = file("noise-24k.mp3");
    int afterFourFrames = 4 * 192;
    byte[] padded =
        ByteBuffer.allocate(good.length + 5)
            .put(good, 0, afterFourFrames)
            .put(ascii("hello"))
            .put(good, afterFourFrames, good.length - afterFourFrames)
            .array();
    List<ImportWarning> warnings = new ArrayList<>();
    Sound sound = runner("a.mp3", padded).read(Assets.sound("a.mp3"), warnings::add);
    assertThat(samples(sound, 0)).isEqualTo(samples(read("a.mp3", good), 0));
    assertThat(warnings).singleElement().asString().contains("between its frames");
  }

  @Test
  void anyDamagedFileLoadsOrIsRefused() {
    for (String name : SoundSamples.FILES) {
      byte[] good = file(name);
      for (int seed = 0; seed < 25; seed++) {
        SoundFuzzer.fuzzerTestOneInput(Damage.mutate(good, seed * 7919L));
      }
    }
  }
}
