package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Limit;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Reads gids of four bytes each from base64, unpacking no more than is asked for. */
final class BinaryGids implements GidSource {
  private static final int BUFFERED_GIDS = 1 << 14;

  private final Block block;
  private final String compression;
  private final InputStream stream;
  private final byte[] buffer;
  private final IntBuffer gids;

  BinaryGids(Block block) {
    this.block = block;
    compression = block.data().string("compression").strip().toLowerCase(Locale.ROOT);
    if (!compression.isEmpty()) {
      block
          .holder()
          .file()
          .checkLimit(
              Limit.DECOMPRESSED_BYTES, block.size() * Integer.BYTES, block.holder().line());
    }
    buffer = new byte[(int) Math.min(BUFFERED_GIDS, block.size() + 1) * Integer.BYTES];
    gids = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    try {
      stream =
          unpacking(
              base64(block.holder(), block.holder().content().text(), "the data of " + block));
    } catch (IOException broken) {
      throw damaged(broken);
    }
  }

  /** Decodes base64, in which white space may stand anywhere. */
  static byte[] base64(Element place, String text, String what) {
    String digits = text.strip();
    boolean wrapped =
        digits.indexOf('\n') >= 0 || digits.indexOf(' ') >= 0 || digits.indexOf('\t') >= 0;
    try {
      return Base64.getDecoder().decode(wrapped ? digits.replaceAll("\\s+", "") : digits);
    } catch (IllegalArgumentException broken) {
      throw place.error(what + " is not valid base64. It is damaged or cut off.");
    }
  }

  private InputStream unpacking(byte[] data) throws IOException {
    InputStream packed = new ByteArrayInputStream(data);
    return switch (compression) {
      case "" -> packed;
      case "zstd" -> new ZstdInputStream(packed);
      // Tiled tells these two apart by their first bytes, whichever the file names.
      case "gzip", "zlib" ->
          data.length > 0 && data[0] == 0x1f
              ? new GZIPInputStream(packed, buffer.length)
              : new ZlibStream(packed, buffer.length);
      default ->
          throw block
              .data()
              .error(
                  "the compression of "
                      + block.layer()
                      + " is "
                      + Element.quoted(compression)
                      + ", but must be gzip, zlib or zstd.");
    };
  }

  @Override
  public int read(int[] into, int count) {
    int found = 0;
    while (found < count) {
      int wanted = Math.min(buffer.length, (count - found) * Integer.BYTES);
      int got = fill(wanted);
      gids.get(0, into, found, got / Integer.BYTES);
      found += got / Integer.BYTES;
      if (got % Integer.BYTES != 0) {
        throw block
            .holder()
            .error(
                "the data of "
                    + block
                    + " ends within a cell. It is cut off, or its compression is not named.");
      } else if (got < wanted) {
        break;
      }
    }
    return found;
  }

  private int fill(int bytes) {
    try {
      return stream.readNBytes(buffer, 0, bytes);
    } catch (IOException | RuntimeException broken) {
      // The zstd library reports damage with several kinds of unchecked exception.
      throw damaged(broken);
    }
  }

  private ImportException damaged(Exception cause) {
    String state =
        cause instanceof EOFException
            ? " is cut off."
            : " is damaged, or is not " + compression + ".";
    return block.holder().error("the " + compression + " data of " + block + state);
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException broken) {
      throw damaged(broken);
    }
  }

  /**
   * The JDK's stream, with a buffer of a useful size and with its native memory freed on closing.
   */
  private static final class ZlibStream extends InflaterInputStream {
    ZlibStream(InputStream packed, int bufferSize) {
      super(packed, new Inflater(), bufferSize);
    }

    @Override
    public void close() {
      inf.end();
    }
  }
}
