package dev.inlay.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** The packed bytes of one entry of a zip file, which is open until this stream is closed. */
final class ZipMemberStream extends InputStream {
  private static final int LOCAL_HEADER_SIGNATURE = 0x04034b50;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int LARGEST_BUFFER = 1 << 16;

  private final RandomAccessFile zip;
  private long left;

  private ZipMemberStream(RandomAccessFile zip, long length) {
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
    RandomAccessFile zip = openAtData(file, member);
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

  private static RandomAccessFile openAtData(Path file, ZipIndex.Member member) throws IOException {
    RandomAccessFile zip = new RandomAccessFile(file.toFile(), "r");
    try {
      ByteBuffer header = ZipIndex.bytesAt(zip, member.header(), LOCAL_HEADER_BYTES);
      long data = member.header() + LOCAL_HEADER_BYTES + header.getChar(26) + header.getChar(28);
      if (header.getInt(0) != LOCAL_HEADER_SIGNATURE || member.packedSize() > zip.length() - data) {
        throw ZipIndex.damaged();
      }
      zip.seek(data);
      return zip;
    } catch (IOException failure) {
      zip.close();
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
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
