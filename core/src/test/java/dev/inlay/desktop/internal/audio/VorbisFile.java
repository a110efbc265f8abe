package dev.inlay.desktop.internal.audio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;

/** Writes a tiny Ogg Vorbis file with sound checksums, whatever its fields are set to. */
final class VorbisFile {
  static final int FRAMES = 100;

  int channels = 1;
  int dimensions = 1;
  int entryBits = 2;
  boolean hasCodes = true;
  int partitionSize = 32;
  boolean marksContinuedPages = true;

  private final BitSet bits = new BitSet();
  private int length;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int pages;

  byte[] bytes() {
    byte[] comments = comments();
    byte[] sound = new byte[40];
    Arrays.fill(sound, (byte) 0xfe);
    page(2, 0, identity());
    page(0, -1, Arrays.copyOf(comments, 255));
    page(marksContinuedPages ? 1 : 0, 0, Arrays.copyOfRange(comments, 255, comments.length));
    page(0, 0, setup());
    page(0, 0, sound);
    page(4, FRAMES, sound);
    return SoundSamples.withChecksums(out.toByteArray());
  }

  private byte[] identity() {
    start(1).put(32, 0).put(8, channels).put(32, 8000).put(96, 0);
    return put(4, 13).put(4, 13).put(8, 1).packet();
  }

  /** The number of comments lies on the second of its two pages. */
  private byte[] comments() {
    return start(3)
        .put(32, 244)
        .put(8 * 244, 0)
        .put(32, 1)
        .put(32, 1)
        .put(8, 'a')
        .put(8, 1)
        .packet();
  }

  private byte[] setup() {
    int entries = 1 << entryBits;
    start(5).put(8, 0).put(24, 0x564342).put(16, dimensions).put(24, entries);
    if (hasCodes) {
      put(1, 1).put(5, entryBits - 1).put(entryBits + 1, entries);
    } else {
      put(1, 0).put(1, 1).put(entries, 0);
    }
    // A lookup table of one-bit values.
    put(4, 1).put(64, 0).put(4, 0).put(1, 0).put((int) Math.pow(entries, 1.0 / dimensions), 0);
    put(6, 0).put(16, 0);
    // One floor, with one point that is read from the codebook.
    put(6, 0).put(16, 1).put(5, 1).put(4, 0).put(3, 0).put(2, 0).put(8, 1);
    put(2, 0).put(4, 8).put(8, 100);
    // One residue over the whole block.
    put(6, 0).put(16, 2).put(24, 0).put(24, 8192).put(24, partitionSize - 1);
    put(6, 0).put(8, 0).put(4, 0);
    // One mapping and one mode, with nothing but defaults.
    return put(6 + 16 + 4 + 24, 0).put(6 + 1 + 32 + 8, 0).put(1, 1).packet();
  }

  private VorbisFile start(int type) {
    bits.clear();
    length = 0;
    put(8, type);
    "vorbis".chars().forEach(letter -> put(8, letter));
    return this;
  }

  private VorbisFile put(int count, int value) {
    for (int i = 0; i < Math.min(count, Integer.SIZE); i++) {
      bits.set(length + i, (value >> i & 1) == 1);
    }
    length += count;
    return this;
  }

  private byte[] packet() {
    return Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
  }

  private void page(int flags, long frame, byte[] segment) {
    ByteBuffer page = ByteBuffer.allocate(28 + segment.length).order(ByteOrder.LITTLE_ENDIAN);
    page.put(SoundSamples.ascii("OggS\0")).put((byte) flags).putLong(frame).putInt(1);
    page.putInt(pages++).putInt(0).put((byte) 1).put((byte) segment.length).put(segment);
    out.writeBytes(page.array());
  }
}
