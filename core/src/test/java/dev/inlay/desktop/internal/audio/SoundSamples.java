package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Sound files for tests, and the ways to look into what they become. */
final class SoundSamples {
  static final List<String> FILES =
      List.of(
          "sweep-stereo.ogg",
          "sweep-mono.ogg",
          "sweep-stereo.mp3",
          "sweep-mono.mp3",
          "noise-24k.wav");

  private SoundSamples() {}

  static byte[] file(String name) {
    try (InputStream in = SoundSamples.class.getResourceAsStream("/sounds/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ImportRunner runner(String name, byte[] content) {
    return ImportRunner.of(new SoundImporter()).withRoots(AssetRoot.memory(Map.of(name, content)));
  }

  /** A WAV file at 8000 Hz, with a chunk of odd length before the samples. */
  static byte[] wav(int formatCode, int channels, int bits, byte[] data) {
    ByteBuffer out = ByteBuffer.allocate(56 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    int block = channels * bits / 8;
    out.put(ascii("RIFF")).putInt(48 + data.length).put(ascii("WAVEfmt ")).putInt(16);
    out.putShort((short) formatCode).putShort((short) channels).putInt(8000).putInt(8000 * block);
    out.putShort((short) block).putShort((short) bits);
    out.put(ascii("note")).putInt(3).put(ascii("odd\0"));
    return out.put(ascii("data")).putInt(data.length).put(data).array();
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The samples from a frame to the end. */
  static short[] samples(Sound sound, long from) {
    try (Sound.Reader reader = sound.open()) {
      reader.seek(from);
      return rest(sound, reader);
    }
  }

  static short[] rest(Sound sound, Sound.Reader reader) {
    short[] all = {};
    short[] chunk = new short[3000 * sound.channels()];
    for (int frames; (frames = reader.read(chunk, 3000)) > 0; ) {
      int count = frames * sound.channels();
      all = Arrays.copyOf(all, all.length + count);
      System.arraycopy(chunk, 0, all, all.length - count, count);
    }
    return all;
  }

  /** Gives each Ogg page the checksum of what it now holds, worked out bit by bit. */
  static byte[] withChecksums(byte[] ogg) {
    byte[] bytes = ogg.clone();
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0, end; at + 27 <= bytes.length; at = end) {
      int segments = bytes[at + 26] & 0xff;
      end = at + 27 + segments;
      for (int i = 0; i < segments && end <= bytes.length; i++) {
        end += bytes[at + 27 + i] & 0xff;
      }
      all.putInt(at + 22, 0);
      int sum = 0;
      for (int i = at; i < Math.min(end, bytes.length); i++) {
        sum ^= bytes[i] << 24;
        for (int bit = 0; bit < 8; bit++) {
          sum = (sum << 1) ^ (sum >> 31 & 0x04c11db7);
        }
      }
      all.putInt(at + 22, sum);
    }
    return bytes;
  }
}
