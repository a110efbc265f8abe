package dev.inlay.audio.internal;

import dev.inlay.plugin.ImportContext;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The frames of an MP3 file, without its tags. Knowing where each starts gives the length and lets
 * a voice seek without decoding all that lies before.
 */
public final class Mp3Frames {
  // Every Layer III decoder puts out this many samples before the first that was encoded.
  private static final int DECODER_DELAY = 529;
  private static final int FARTHEST_START = 1 << 16;

  final Mp3Header header;
  final byte[] bytes;

  /** Where each frame starts, and then where the last one ends. */
  final int[] starts;

  /** The decoded samples before the sound itself, and those of the sound. */
  final int lead;

  final long length;

  /** What an encoder wrote into a silent first frame; {@code frames} is 0 where it gave none. */
  private record Summary(long frames, int delay, int padding) {}

  private Mp3Frames(ImportContext file, int first) {
    ByteBuffer all = ByteBuffer.wrap(file.bytes());
    header = new Mp3Header(all.getInt(first));
    Optional<Summary> found = readSummary(file.bytes(), first, header);
    ByteArrayOutputStream frames = new ByteArrayOutputStream(all.limit());
    IntStream.Builder offsets = IntStream.builder().add(0);
    int expected = found.isPresent() ? first + header.bytes() : first;
    for (int at = expected; at + 4 <= all.limit(); ) {
      Mp3Header next = new Mp3Header(all.getInt(at));
      if (!next.matches(header) || (at != expected && !startsRun(all, at))) {
        at = Math.max(at + 1, skipTags(file.bytes(), at));
      } else if (at + next.bytes() > all.limit()) {
        file.warn("the last frame is cut off, and is left out.");
        break;
      } else {
        if (at != expected) {
          file.warn("the file has damaged or foreign data between its frames, which is skipped.");
        }
        frames.write(file.bytes(), at, next.bytes());
        offsets.add(frames.size());
        at += next.bytes();
        expected = at;
      }
    }
    bytes = frames.toByteArray();
    starts = offsets.build().toArray();
    Summary summary = found.orElse(new Summary(0, 0, 0));
    // Encoders disagree on whether the summary's own frame counts.
    if (count() == 0 || count() + 1 < summary.frames) {
      throw file.error(
          "the file is cut off or damaged: it has %s of its %s frames. Export it again."
              .formatted(count(), Math.max(1, summary.frames)));
    }
    long decoded = (long) count() * header.samples();
    lead = summary.delay == 0 ? 0 : summary.delay + DECODER_DELAY;
    length = Math.max(0, decoded - Math.max(lead, summary.delay + summary.padding));
  }

  /** The frames, unless the file is no MP3 at all. */
  public static Optional<Mp3Frames> find(ImportContext file) {
    ByteBuffer all = ByteBuffer.wrap(file.bytes());
    int from = skipTags(file.bytes(), 0);
    return IntStream.range(from, (int) Math.min(all.limit() - 3, (long) from + FARTHEST_START))
        .filter(at -> startsRun(all, at))
        .mapToObj(at -> new Mp3Frames(file, at))
        .findFirst();
  }

  int count() {
    return starts.length - 1;
  }

  /**
   * Whether frames follow each other from here. One header alone turns up by chance in any data.
   */
  private static boolean startsRun(ByteBuffer all, int from) {
    Mp3Header first = new Mp3Header(all.getInt(from));
    int at = from;
    for (int seen = 0; seen < 3; seen++) {
      if (at + 4 > all.limit()) {
        return seen > 1 || at == all.limit();
      }
      Mp3Header next = new Mp3Header(all.getInt(at));
      if (!next.matches(first)) {
        return false;
      }
      at += next.bytes();
    }
    return true;
  }

  /** Steps over ID3v2 tags, whose cover art could pass for frames. */
  private static int skipTags(byte[] bytes, int from) {
    int at = from;
    while (at + 10 <= bytes.length && bytes[at] == 'I' && SoundFiles.hasText(bytes, at, "ID3")) {
      long size = 0;
      for (int i = 6; i < 10; i++) {
        size = size << 7 | (bytes[at + i] & 0x7f);
      }
      boolean hasFooter = (bytes[at + 5] & 0x10) != 0;
      at = (int) Math.min(bytes.length, at + size + (hasFooter ? 20 : 10));
    }
    return at;
  }

  private static Optional<Summary> readSummary(byte[] bytes, int frame, Mp3Header header) {
    int at = frame + header.preambleBytes();
    int end = Math.min(bytes.length, frame + header.bytes());
    if (SoundFiles.hasText(bytes, frame + 36, "VBRI")) {
      return Optional.of(new Summary(0, 0, 0));
    }
    if (at + 12 > end
        || !(SoundFiles.hasText(bytes, at, "Xing") || SoundFiles.hasText(bytes, at, "Info"))) {
      return Optional.empty();
    }
    ByteBuffer all = ByteBuffer.wrap(bytes);
    int has = all.getInt(at + 4);
    long frames = (has & 1) == 0 ? 0 : Integer.toUnsignedLong(all.getInt(at + 8));
    // After a frame count, a byte count, a table and a quality, each optional, comes LAME's part.
    int lame = at + 8 + 4 * Integer.bitCount(has & 0b1011) + ((has & 4) == 0 ? 0 : 100);
    int gaps = lame + 24 <= end && bytes[lame] != 0 ? all.getInt(lame + 20) : 0;
    return Optional.of(new Summary(frames, (gaps >> 12) & 0xfff, gaps & 0xfff));
  }
}
