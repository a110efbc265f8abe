package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A WAV file, played straight from its bytes. */
public final class WavSound implements Sound {
  private static final int EXTENSIBLE = 0xfffe;
  private static final long UNKNOWN_SIZE = 0xffffffffL;
  private static final String WAY_OUT = " Export it again as 16-bit PCM.";

  private final String path;
  private final ByteBuffer data;
  private final WavEncoding encoding;
  private final int sampleRate;
  private final int channels;

  private WavSound(ImportContext file, ByteBuffer format, ByteBuffer data) {
    if (format.limit() < 16) {
      throw file.error(
          "the \"fmt\" chunk has " + format.limit() + " bytes, but needs 16." + WAY_OUT);
    }
    int code =
        format.getChar(0) == EXTENSIBLE && format.limit() >= 26
            ? format.getChar(24)
            : format.getChar(0);
    int bits = format.getChar(14);
    encoding =
        WavEncoding.find(code, bits)
            .orElseThrow(
                () ->
                    file.error(
                        "the samples are %s with %s bits, which cannot be played.%s"
                            .formatted(nameOf(code), bits, WAY_OUT)));
    channels = format.getChar(2);
    if (channels != 1 && channels != 2) {
      throw file.error("the sound has " + channels + " channels. Export it as mono or stereo.");
    }
    sampleRate = SoundFiles.requireRate(file, Integer.toUnsignedLong(format.getInt(4)));
    path = file.path();
    this.data = data;
  }

  /** Whether the bytes start as a WAV file does. */
  public static boolean recognizes(byte[] bytes) {
    return SoundFiles.hasText(bytes, 0, "RIFF") && SoundFiles.hasText(bytes, 8, "WAVE");
  }

  /** Reads a file that is {@linkplain #recognizes recognized}. */
  public static Sound read(ImportContext file) {
    byte[] bytes = file.bytes();
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer format = null;
    ByteBuffer data = null;
    for (long next = 12; next + 8 <= bytes.length && (format == null || data == null); ) {
      int at = (int) next;
      int rest = bytes.length - at - 8;
      long size = Integer.toUnsignedLong(all.getInt(at + 4));
      boolean isData = SoundFiles.hasText(bytes, at, "data");
      if (isData && isPlaceholder(size, all)) {
        size = size == 0 ? rest : Math.min(size, rest);
      }
      if (size > rest) {
        throw file.error(
            "the file is cut off: the chunk at byte %s should hold %s bytes, but only %s follow."
                .formatted(at, size, rest));
      }
      ByteBuffer content = all.slice(at + 8, (int) size).order(ByteOrder.LITTLE_ENDIAN);
      if (isData) {
        data = content;
      } else if (SoundFiles.hasText(bytes, at, "fmt ")) {
        format = content;
      }
      next += 8 + size + size % 2;
    }
    if (format == null || data == null) {
      throw file.error(
          "the file has no \"" + (format == null ? "fmt" : "data") + "\" chunk." + WAY_OUT);
    }
    return new WavSound(file, format, data);
  }

  // A program that writes to a pipe cannot go back for the sizes, and leaves huge ones or zeros.
  private static boolean isPlaceholder(long size, ByteBuffer all) {
    return size == UNKNOWN_SIZE
        || (size >= 0x7fff0000L && size <= 0x80000000L)
        || (size == 0 && all.getInt(4) >= 0 && all.getInt(4) <= 36);
  }

  private static String nameOf(int formatCode) {
    return switch (formatCode) {
      case 1 -> "integers";
      case 3 -> "floats";
      case 2, 0x11 -> "ADPCM";
      case 0x55 -> "MP3";
      default -> "in format " + formatCode;
    };
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public long frameCount() {
    return data.limit() / (channels * encoding.bytes);
  }

  @Override
  public Reader open() {
    return new Reader() {
      private int next;

      @Override
      public int read(short[] samples, int frames) {
        int count = (int) Math.min(frames, frameCount() - next);
        for (int i = 0; i < count * channels; i++) {
          samples[i] = (short) encoding.read(data, (next * channels + i) * encoding.bytes);
        }
        next += count;
        return count;
      }

      @Override
      public void seek(long frame) {
        next = (int) Math.min(frame, frameCount());
      }
    };
  }

  @Override
  public String toString() {
    return path;
  }
}
