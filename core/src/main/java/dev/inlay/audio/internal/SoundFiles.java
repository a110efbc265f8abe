package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the sound formats have in common: their first bytes, their rate, and when they stream. */
public final class SoundFiles {
  /** The asset option that forces streaming on or off. */
  public static final String STREAM_OPTION = "stream";

  private static final int STREAMED_ABOVE_SECONDS = 10;
  private static final int CHUNK_FRAMES = 4096;

  private SoundFiles() {}

  /** Whether the bytes hold this ASCII text at this place. */
  public static boolean hasText(byte[] bytes, int at, String text) {
    byte[] wanted = text.getBytes(StandardCharsets.ISO_8859_1);
    return at <= bytes.length - wanted.length
        && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length);
  }

  /** Refuses a rate that no sound can have. */
  public static int requireRate(ImportContext file, long rate) {
    if (rate < 1 || rate > Sound.MAX_SAMPLE_RATE) {
      throw file.error(
          "the sample rate is "
              + rate
              + " Hz, but must be from 1 to "
              + Sound.MAX_SAMPLE_RATE
              + ".");
    }
    return (int) rate;
  }

  /** Leaves a long sound to be decoded as it plays, and decodes a short one now. */
  public static Sound streamOrDecode(ImportContext file, Sound encoded) {
    boolean isLong = encoded.frameCount() > (long) STREAMED_ABOVE_SECONDS * encoded.sampleRate();
    boolean streamed = file.flag(STREAM_OPTION, isLong);
    int channels = encoded.channels();
    short[] chunk = new short[CHUNK_FRAMES * channels];
    try (Sound.Reader reader = encoded.open()) {
      if (streamed) {
        // A file that cannot even start should fail its load, not the game.
        reader.read(chunk, CHUNK_FRAMES);
        return encoded;
      }
      long total = Math.min(encoded.frameCount(), Integer.MAX_VALUE) * channels;
      file.checkLimit(Limit.DECOMPRESSED_BYTES, total * Short.BYTES);
      short[] samples = new short[(int) total];
      int filled = 0;
      while (filled < total) {
        int frames = reader.read(chunk, (int) Math.min(CHUNK_FRAMES, (total - filled) / channels));
        if (frames == 0) {
          throw file.error(
              "the sound ends after %s of its %s samples. Export it again."
                  .formatted(filled / channels, encoded.frameCount()));
        }
        System.arraycopy(chunk, 0, samples, filled, frames * channels);
        filled += frames * channels;
      }
      return Sound.of(encoded.sampleRate(), channels, samples);
    }
  }
}
