package dev.inlay.audio.internal;

import dev.inlay.plugin.ImportContext;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * The checked frame of an Ogg Vorbis file. The native decoder verifies no checksums and trusts the
 * lengths that it reads, so a damaged file has to be caught before it gets there.
 *
 * @param length the bytes that belong to the first stream
 */
public record OggPages(int length, int sampleRate, int channels, long frameCount) {
  private static final int HEADER_BYTES = 27;
  private static final int CHECKSUM_AT = 22;
  private static final int CONTINUED_PAGE = 1;
  private static final int LAST_PAGE = 4;

  /** Of any more, stb would play only the left and the centre. */
  private static final int MOST_CHANNELS = 6;

  private static final int[] CHECKSUMS =
      IntStream.range(0, 256).map(OggPages::checksumOfByte).toArray();
  static final String WAY_OUT = " Export it again.";

  /** Whether the bytes start as an Ogg file does. */
  public static boolean recognizes(byte[] bytes) {
    return SoundFiles.hasText(bytes, 0, "OggS");
  }

  /** Checks a file that is {@linkplain #recognizes recognized}. */
  public static OggPages read(ImportContext file) {
    byte[] bytes = file.bytes();
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    ByteArrayOutputStream[] headers = {
      new ByteArrayOutputStream(), new ByteArrayOutputStream(), new ByteArrayOutputStream()
    };
    int packets = 0;
    long frames = 0;
    int at = 0;
    boolean last = false;
    boolean withinPacket = false;
    for (int page = 0; !last && at < bytes.length; page++) {
      int end = checkPage(file, all, at, page);
      int segments = bytes[at + 26] & 0xff;
      boolean continued = (bytes[at + 5] & CONTINUED_PAGE) != 0;
      if (segments == 0 ? packets < headers.length : continued != withinPacket) {
        throw file.error(
            "the page at byte " + at + " does not follow from the one before." + WAY_OUT);
      }
      int from = at + HEADER_BYTES + segments;
      for (int i = 0; i < segments; i++) {
        int size = bytes[at + HEADER_BYTES + i] & 0xff;
        if (packets < headers.length) {
          headers[packets].write(bytes, from, size);
        }
        from += size;
        withinPacket = size == 255;
        packets += withinPacket ? 0 : 1;
      }
      if (page == 0) {
        requireVorbis(file, headers[0].toByteArray());
      }
      frames = all.getLong(at + 6) == -1 ? frames : all.getLong(at + 6);
      last = (bytes[at + 5] & LAST_PAGE) != 0;
      at = end;
    }
    if (packets < headers.length || !isComments(headers[1].toByteArray())) {
      throw file.error("the Vorbis headers are cut off or damaged." + WAY_OUT);
    }
    if (frames < 0 || frames > Integer.MAX_VALUE) {
      throw file.error("the file claims " + Long.toUnsignedString(frames) + " samples." + WAY_OUT);
    }
    if (!last) {
      file.warn("the file has no last page, and may be cut off.");
    } else if (SoundFiles.hasText(bytes, at, "OggS")) {
      file.warn("the file chains several sounds, and only the first is played.");
    }
    ByteBuffer identity = ByteBuffer.wrap(headers[0].toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int rate = SoundFiles.requireRate(file, Integer.toUnsignedLong(identity.getInt(12)));
    int channels = identity.get(11) & 0xff;
    int longBlock = 1 << ((identity.get(28) & 0xff) >> 4);
    VorbisSetup.check(file, headers[2].toByteArray(), channels, longBlock);
    return new OggPages(at, rate, channels, frames);
  }

  /** Returns where the page ends. */
  private static int checkPage(ImportContext file, ByteBuffer all, int at, int page) {
    byte[] bytes = file.bytes();
    long end = (long) at + HEADER_BYTES;
    if (end <= bytes.length) {
      if (!SoundFiles.hasText(bytes, at, "OggS")) {
        throw file.error(
            "the file is damaged at byte " + at + ", where a page should start." + WAY_OUT);
      }
      int segments = bytes[at + 26] & 0xff;
      end += segments;
      for (int i = 0; i < segments && end <= bytes.length; i++) {
        end += bytes[at + HEADER_BYTES + i] & 0xff;
      }
    }
    if (end > bytes.length) {
      throw file.error("the file is cut off in the page at byte " + at + "." + WAY_OUT);
    }
    if (checksum(bytes, at, (int) end) != all.getInt(at + CHECKSUM_AT)) {
      throw file.error("the page at byte " + at + " is damaged: its checksum is wrong." + WAY_OUT);
    }
    if (all.getInt(at + 14) != all.getInt(14)) {
      throw file.error("the file holds a second stream, such as video. Export only the sound.");
    }
    if (all.getInt(at + 18) != all.getInt(18) + page) {
      throw file.error("a page is missing before byte " + at + "." + WAY_OUT);
    }
    return (int) end;
  }

  private static void requireVorbis(ImportContext file, byte[] identity) {
    if (identity.length != 30 || !SoundFiles.hasText(identity, 0, "\1vorbis")) {
      String found =
          SoundFiles.hasText(identity, 0, "OpusHead") ? "holds Opus, not" : "does not hold";
      throw file.error("the Ogg file " + found + " Vorbis. Export it as Ogg Vorbis.");
    }
    int channels = identity[11] & 0xff;
    if (channels == 0 || channels > MOST_CHANNELS) {
      throw file.error(
          "the sound has %s channels, but must have 1 to %s. Export it as stereo."
              .formatted(channels, MOST_CHANNELS));
    }
  }

  /** Whether the packet is a vendor's name and a counted list of texts, all within it. */
  private static boolean isComments(byte[] packet) {
    if (!SoundFiles.hasText(packet, 0, "\3vorbis")) {
      return false;
    }
    ByteBuffer rest = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).position(7);
    if (!skipText(rest) || rest.remaining() < 4) {
      return false;
    }
    long left = Integer.toUnsignedLong(rest.getInt());
    while (left > 0 && skipText(rest)) {
      left--;
    }
    return left == 0 && rest.hasRemaining();
  }

  private static boolean skipText(ByteBuffer rest) {
    int length = rest.remaining() < 4 ? -1 : rest.getInt();
    if (length < 0 || length > rest.remaining()) {
      return false;
    }
    rest.position(rest.position() + length);
    return true;
  }

  /** A page's checksum, for which its own four bytes count as zeros. */
  static int checksum(byte[] bytes, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      boolean own = i - from >= CHECKSUM_AT && i - from < CHECKSUM_AT + 4;
      sum = (sum << 8) ^ CHECKSUMS[(sum >>> 24) ^ (own ? 0 : bytes[i] & 0xff)];
    }
    return sum;
  }

  private static int checksumOfByte(int value) {
    int sum = value << 24;
    for (int bit = 0; bit < 8; bit++) {
      sum = sum < 0 ? (sum << 1) ^ 0x04c11db7 : sum << 1;
    }
    return sum;
  }
}
