package dev.inlay.plugin;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipException;

/**
 * Reads the central directory of a zip file, as PKWARE's APPNOTE.TXT lays it out in section 4.3.
 *
 * <p>{@link java.util.zip.ZipFile} reads that directory each time it is opened and tells no entry's
 * position, so it is quick only while it holds the file open, which an asset root must not do.
 */
final class ZipIndex {
  /**
   * Where an entry lies, and how it is packed.
   *
   * @param header the position of its local header in the file
   * @param size the unpacked size that the directory claims
   */
  record Member(long header, long packedSize, long size, int method, boolean encrypted) {}

  /**
   * Where the central directory lies.
   *
   * @param preamble the bytes before the zip itself, such as a launcher script
   */
  private record Directory(long start, long size, long preamble) {}

  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int LONGEST_COMMENT = 0xffff;
  private static final int LOCATOR64_SIGNATURE = 0x07064b50;
  private static final int LOCATOR64_BYTES = 20;
  private static final int END64_SIGNATURE = 0x06064b50;
  private static final int END64_BYTES = 56;
  private static final int HEADER_SIGNATURE = 0x02014b50;
  private static final int HEADER_BYTES = 46;
  private static final int EXTRA64_ID = 1;
  private static final long IN_EXTRA64 = 0xffffffffL;
  private static final int ENCRYPTED_FLAG = 1;

  private ZipIndex() {}

  /** The entries by name. Of two with one name, the later counts. */
  static Map<String, Member> read(RandomAccessFile zip) throws IOException {
    Directory directory = locate(zip);
    ByteBuffer headers = bytesAt(zip, directory.start, (int) directory.size);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    Map<String, Member> members = new HashMap<>();
    for (int at = 0; at + HEADER_BYTES <= headers.limit(); ) {
      int nameBytes = headers.getChar(at + 28);
      int extraBytes = headers.getChar(at + 30);
      long next = (long) at + HEADER_BYTES + nameBytes + extraBytes + headers.getChar(at + 32);
      if (headers.getInt(at) != HEADER_SIGNATURE || next > headers.limit()) {
        throw damaged();
      }
      ByteBuffer extra = slice(headers, at + HEADER_BYTES + nameBytes, extraBytes);
      members.put(
          name(slice(headers, at + HEADER_BYTES, nameBytes), utf8),
          member(slice(headers, at, HEADER_BYTES), extra, directory));
      at = (int) next;
    }
    return members;
  }

  /** These bytes of the file, to be read as little-endian numbers. */
  private static ByteBuffer bytesAt(RandomAccessFile zip, long position, int count)
      throws IOException {
    if (position < 0 || position > zip.length() - count) {
      throw damaged();
    }
    byte[] bytes = new byte[count];
    zip.seek(position);
    zip.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static ZipException damaged() {
    return new ZipException("the zip is damaged or cut off, or is no zip file");
  }

  /** Searches backward for the end record, which a comment or padding may follow. */
  private static Directory locate(RandomAccessFile zip) throws IOException {
    int tailBytes = (int) Math.min(zip.length(), END_BYTES + LONGEST_COMMENT);
    long tailStart = zip.length() - tailBytes;
    ByteBuffer tail = bytesAt(zip, tailStart, tailBytes);
    for (int at = tailBytes - END_BYTES; at >= 0; at--) {
      if (tail.getInt(at) == END_SIGNATURE) {
        Directory directory = describedBy(zip, tailStart + at, slice(tail, at, END_BYTES));
        boolean endsTheFile = at + END_BYTES + tail.getChar(at + 20) == tailBytes;
        if (directory.size == 0 ? endsTheFile : beginsWithHeader(zip, directory)) {
          return directory;
        }
      }
    }
    throw damaged();
  }

  private static Directory describedBy(RandomAccessFile zip, long position, ByteBuffer end)
      throws IOException {
    long end64 = position - LOCATOR64_BYTES - END64_BYTES;
    if (end64 >= 0) {
      ByteBuffer wide = bytesAt(zip, end64, END64_BYTES + LOCATOR64_BYTES);
      if (wide.getInt(0) == END64_SIGNATURE && wide.getInt(END64_BYTES) == LOCATOR64_SIGNATURE) {
        return endingAt(end64, wide.getLong(40), wide.getLong(48));
      }
    }
    return endingAt(position, unsigned(end, 12), unsigned(end, 16));
  }

  private static Directory endingAt(long end, long size, long claimedStart) {
    return new Directory(end - size, size, end - size - claimedStart);
  }

  private static boolean beginsWithHeader(RandomAccessFile zip, Directory directory)
      throws IOException {
    return directory.size >= HEADER_BYTES
        && directory.size <= Integer.MAX_VALUE - HEADER_BYTES
        && directory.start >= 0
        && directory.preamble >= 0
        && bytesAt(zip, directory.start, Integer.BYTES).getInt() == HEADER_SIGNATURE;
  }

  private static Member member(ByteBuffer header, ByteBuffer extra, Directory directory)
      throws ZipException {
    // The zip64 field holds, in this order, those of the three numbers that did not fit.
    ByteBuffer wide = zip64Field(extra);
    long size = widened(unsigned(header, 24), wide);
    long packedSize = widened(unsigned(header, 20), wide);
    long offset = widened(unsigned(header, 42), wide);
    if (size < 0
        || packedSize < 0
        || offset < 0
        || packedSize > directory.start
        || offset > directory.start) {
      throw damaged();
    }
    boolean encrypted = (header.getChar(8) & ENCRYPTED_FLAG) != 0;
    return new Member(directory.preamble + offset, packedSize, size, header.getChar(10), encrypted);
  }

  private static ByteBuffer zip64Field(ByteBuffer extra) {
    for (int at = 0; at + 4 <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
      if (extra.getChar(at) == EXTRA64_ID) {
        return slice(extra, at + 4, Math.min(extra.getChar(at + 2), extra.limit() - at - 4));
      }
    }
    return slice(extra, 0, 0);
  }

  private static long widened(long value, ByteBuffer wide) {
    return value == IN_EXTRA64 && wide.remaining() >= Long.BYTES ? wide.getLong() : value;
  }

  private static String name(ByteBuffer bytes, CharsetDecoder utf8) {
    try {
      return utf8.decode(bytes).toString();
    } catch (CharacterCodingException legacyName) {
      // Windows writes names in its own code page.
      return StandardCharsets.ISO_8859_1.decode(bytes.rewind()).toString();
    }
  }

  private static long unsigned(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static ByteBuffer slice(ByteBuffer bytes, int at, int count) {
    return bytes.slice(at, count).order(ByteOrder.LITTLE_ENDIAN);
  }
}
