package dev.inlay.audio.internal;

import dev.inlay.plugin.ImportContext;

/**
 * Checks the sizes in a Vorbis setup header. stb_vorbis checks most of the header itself, but it
 * makes tables of any size, puts a residue's partitions on the stack, and reads from a codebook
 * that has no codes.
 */
final class VorbisSetup {
  private static final String START = "\5vorbis";
  private static final int CODEBOOK_MARK = 0x564342;
  private static final int MOST_TABLE_VALUES = 1 << 22;
  private static final int MOST_PARTITIONS = 1 << 14;

  private record Codebook(long values, boolean hasCodes) {}

  private final ImportContext file;
  private final byte[] packet;
  private long position = (long) START.length() * Byte.SIZE;
  private long tableValues;
  private Codebook[] codebooks = {};

  private VorbisSetup(ImportContext file, byte[] packet) {
    this.file = file;
    this.packet = packet;
  }

  /** Reads as far as the last residue; {@code blockSize} is that of a long block. */
  static void check(ImportContext file, byte[] packet, int channels, int blockSize) {
    new VorbisSetup(file, packet).check(channels, blockSize);
  }

  private void check(int channels, int blockSize) {
    require(SoundFiles.hasText(packet, 0, START), "it is missing");
    codebooks = new Codebook[read(8) + 1];
    for (int i = 0; i < codebooks.length; i++) {
      codebooks[i] = readCodebook();
    }
    int unusedTransforms = read(6) + 1;
    position += 16L * unusedTransforms;
    for (int floors = read(6) + 1; floors > 0; floors--) {
      readFloor();
    }
    for (int residues = read(6) + 1; residues > 0; residues--) {
      readResidue(channels, blockSize);
    }
  }

  private Codebook readCodebook() {
    require(read(24) == CODEBOOK_MARK, "a codebook has no start");
    int dimensions = read(16);
    int entries = read(24);
    long values = (long) dimensions * entries;
    require(values > 0, "a codebook is empty");
    addTable(values);
    boolean hasCodes = readCodeLengths(entries);
    int lookup = read(4);
    if (lookup != 0) {
      position += 2 * Float.SIZE;
      int valueBits = read(4) + 1;
      position += 1 + valueBits * (lookup == 1 ? wholeRoot(entries, dimensions) : values);
    }
    return new Codebook(values, hasCodes);
  }

  /** Returns whether any entry has a code. */
  private boolean readCodeLengths(int entries) {
    if (read(1) == 1) {
      position += 5;
      for (int left = entries; left > 0; ) {
        left -= read(Integer.SIZE - Integer.numberOfLeadingZeros(left));
      }
      return true;
    }
    boolean sparse = read(1) == 1;
    boolean any = false;
    for (int i = 0; i < entries; i++) {
      if (!sparse || read(1) == 1) {
        position += 5;
        any = true;
      }
    }
    return any;
  }

  private int wholeRoot(int number, int degree) {
    int near = (int) Math.round(Math.pow(number, 1.0 / degree));
    int root = Math.pow(near, degree) > number ? near - 1 : near;
    // Beyond this stb finds another root, and would read what follows otherwise than is checked.
    require(Math.pow(root + 1, degree) <= Integer.MAX_VALUE, "a codebook has too many dimensions");
    return root;
  }

  private void readFloor() {
    if (read(16) == 0) {
      throw file.error("Vorbis floors of type 0 are not supported." + OggPages.WAY_OUT);
    }
    int[] classes = new int[read(5)];
    int classCount = 0;
    for (int i = 0; i < classes.length; i++) {
      classes[i] = read(4);
      classCount = Math.max(classCount, classes[i] + 1);
    }
    int[] points = new int[classCount];
    for (int i = 0; i < classCount; i++) {
      points[i] = read(3) + 1;
      int subclassBits = read(2);
      if (subclassBits > 0) {
        codebook(read(8));
      }
      for (int subclass = 0; subclass < 1 << subclassBits; subclass++) {
        int number = read(8) - 1;
        if (number >= 0) {
          codebook(number);
        }
      }
    }
    position += 2;
    long pointBits = read(4);
    for (int used : classes) {
      position += pointBits * points[used];
    }
  }

  private void readResidue(int channels, int blockSize) {
    position += 16;
    int begin = Math.min(read(24), blockSize);
    int end = Math.min(read(24), blockSize);
    int partitions = (end - begin) / (read(24) + 1);
    require(partitions * channels <= MOST_PARTITIONS, "a residue has too many partitions");
    int classes = read(6) + 1;
    // stb makes each residue a table as large as the codebook of its classes.
    addTable(codebook(read(8)).values);
    long books = 0;
    for (int i = 0; i < classes; i++) {
      books += Integer.bitCount(read(3));
      books += read(1) == 1 ? Integer.bitCount(read(5)) : 0;
    }
    position += 8 * books;
  }

  private Codebook codebook(int number) {
    require(
        number < codebooks.length && codebooks[number].hasCodes,
        "it uses codebook " + number + ", which is missing or has no codes");
    return codebooks[number];
  }

  private void addTable(long values) {
    tableValues += values;
    require(tableValues <= MOST_TABLE_VALUES, "its codebooks are far too large");
  }

  private int read(int bits) {
    require(position + bits <= (long) packet.length * Byte.SIZE, "it is cut off");
    int value = 0;
    for (int i = 0; i < bits; i++, position++) {
      value |= ((packet[(int) (position >> 3)] >> (int) (position & 7)) & 1) << i;
    }
    return value;
  }

  private void require(boolean sound, String otherwise) {
    if (!sound) {
      throw file.error("the Vorbis setup header is damaged: " + otherwise + "." + OggPages.WAY_OUT);
    }
  }
}
