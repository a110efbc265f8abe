package dev.inlay.plugin;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** The packed bytes of one entry of a zip file, which is open until this stream is closed. */
final class ZipMemberStream extends InputStream {
  private static final int LOCAL_HEADER_SIGNATURE = 0x04034b50;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int ROOM_FOR_HEADER = 256;
  private static final int LARGEST_BUFFER = 1 << 16;

  private final InputStream zip;
  private long left;

  private ZipMemberStream(InputStream zip, long length) {
    this.zip = zip;
    left = length;
  }

  /** The unpacked bytes of an entry. There may be more of them than the entry claims. */
  static InputStream unpack(Path file, ZipIndex.Member member) throws IOException {
    if (member.encrypted()) {
      throw new ZipException("it is encrypted. Pack the zip again without a password");
    } else if (member.method() == ZipEntry.STORED) {
      return new ZipMemberStream(openAtData(file, member), member.packedSize());
    } else if (member.method() != ZipEntry.DEFLATED) {
      throw new ZipException(
          "it is packed with method " + member.method() + ". Pack the zip again with Deflate");
    }
    InputStream zip = openAtData(file, member);
    // An Inflater without a zlib header asks for one byte more than the data.
    long length = member.packedSize() + 1;
    return new InflaterInputStream(
        new ZipMemberStream(zip, length),
        new Inflater(true),
        (int) Math.min(length, LARGEST_BUFFER)) {
      @Override
      public void close() throws IOException {
        inf.end();
        super.close();
      }
    };
  }

  /** The buffer lets one system call fetch both the local header and a small entry's data. */
  private static InputStream openAtData(Path file, ZipIndex.Member member) throws IOException {
    InputStream raw = new FileInputStream(file.toFile());
    try {
      raw.skipNBytes(member.header());
      InputStream zip =
          new BufferedInputStream(
              raw, ROOM_FOR_HEADER + (int) Math.min(member.packedSize(), LARGEST_BUFFER));
      ByteBuffer header =
          ByteBuffer.wrap(zip.readNBytes(LOCAL_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      if (header.limit() < LOCAL_HEADER_BYTES || header.getInt(0) != LOCAL_HEADER_SIGNATURE) {
        throw ZipIndex.damaged();
      }
      zip.skipNBytes(header.getChar(26) + header.getChar(28));
      return zip;
    } catch (IOException failure) {
      raw.close();
      throw failure;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && left == 0) {
      return -1;
    }
    int count = zip.read(into, offset, (int) Math.min(length, left));
    if (count < 0) {
      throw ZipIndex.damaged();
    }
    left -= count;
    return count;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
