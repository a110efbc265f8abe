package dev.inlay.desktop.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Limit;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Makes sure that a picture file is whole before native code sees it. */
final class PictureCheck {
  private static final String PNG = "\u0089PNG\r\n\u001a\n";
  private static final int CHUNK_FRAME = 12;
  private static final int BEST_DEFLATE_RATIO = 1032;
  private static final int HARMLESS_EXCESS = 64 << 20;
  private static final int START_OF_SCAN = 0xda;
  private static final int END_OF_IMAGE = 0xd9;
  private static final int BMP_CORE_HEADER = 12;

  private PictureCheck() {}

  /** The name of the picture's format, if it is one that is read and the file is whole. */
  static String formatOf(byte[] data, ImportContext file) {
    String start = new String(data, 0, Math.min(data.length, PNG.length()), ISO_8859_1);
    if (start.equals(PNG)) {
      checkPng(data, file);
      return "PNG";
    } else if (start.startsWith("\u00ff\u00d8")) {
      checkJpeg(data, file);
      return "JPEG";
    } else if (start.startsWith("BM")) {
      checkBmp(data, file);
      return "BMP";
    } else if (start.startsWith("version ")) {
      throw file.error("this is a Git LFS pointer, not the picture itself. Run \"git lfs pull\".");
    }
    throw file.error("this is not a PNG, JPEG, BMP or GIF picture.");
  }

  private static void checkPng(byte[] data, ImportContext file) {
    ByteBuffer png = ByteBuffer.wrap(data);
    List<ByteBuffer> pixels = new ArrayList<>();
    long mostBytes = 0;
    String type = "";
    for (int at = PNG.length(); !type.equals("IEND"); at += CHUNK_FRAME + png.getInt(at)) {
      if (data.length - at < CHUNK_FRAME
          || Integer.toUnsignedLong(png.getInt(at)) > data.length - at - CHUNK_FRAME) {
        throw cutOff("PNG", data, file);
      }
      int length = png.getInt(at);
      type = new String(data, at + 4, 4, ISO_8859_1);
      CRC32 checksum = new CRC32();
      checksum.update(data, at + 4, length + 4);
      boolean critical = Character.isUpperCase(type.charAt(0)) && !type.equals("IEND");
      if (critical && (int) checksum.getValue() != png.getInt(at + 8 + length)) {
        throw file.error(
            "the PNG picture is damaged in the chunk at byte " + at + ". Save or export it again.");
      }
      if (type.equals("IHDR") && length >= 8) {
        long width = png.getInt(at + 8) & Integer.MAX_VALUE;
        long height = png.getInt(at + 12) & Integer.MAX_VALUE;
        file.checkLimit(Limit.IMAGE_PIXELS, width * height);
        mostBytes = Long.BYTES * (width + 8) * (height + 8);
      } else if (type.equals("IDAT")) {
        pixels.add(png.slice(at + 8, length));
      }
    }
    if (pixels.stream().mapToLong(ByteBuffer::remaining).sum() * BEST_DEFLATE_RATIO
        > mostBytes + HARMLESS_EXCESS) {
      checkUnpackedSize(pixels, mostBytes, file);
    }
  }

  /** stb unpacks all the data into native memory, however few pixels the header claims. */
  private static void checkUnpackedSize(
      List<ByteBuffer> pixels, long mostBytes, ImportContext file) {
    Inflater inflater = new Inflater();
    try {
      byte[] discarded = new byte[1 << 16];
      for (ByteBuffer chunk : pixels) {
        inflater.setInput(chunk);
        while (inflater.inflate(discarded) > 0) {
          if (inflater.getBytesWritten() > mostBytes) {
            throw file.error(
                "the PNG picture unpacks to far more than its size needs. Save or export it again.");
          }
        }
      }
    } catch (DataFormatException damaged) {
      throw file.error("the PNG picture's compressed data is damaged. Save or export it again.");
    } finally {
      inflater.end();
    }
  }

  private static void checkJpeg(byte[] data, ImportContext file) {
    // Segments are skipped whole up to the first scan, because a thumbnail has an end marker too.
    int at = 2;
    while (at + 3 < data.length && !isMarker(data, at, START_OF_SCAN)) {
      boolean segment = data[at] == -1 && data[at + 1] != -1;
      at += segment ? 2 + ((data[at + 2] & 255) << 8 | (data[at + 3] & 255)) : 1;
    }
    while (!isMarker(data, at, END_OF_IMAGE)) {
      if (++at >= data.length) {
        throw cutOff("JPEG", data, file);
      }
    }
  }

  private static boolean isMarker(byte[] data, int at, int marker) {
    return at + 1 < data.length && data[at] == -1 && data[at + 1] == (byte) marker;
  }

  private static void checkBmp(byte[] data, ImportContext file) {
    if (data.length < 30) {
      throw cutOff("BMP", data, file);
    }
    ByteBuffer bmp = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    boolean core = bmp.getInt(14) == BMP_CORE_HEADER;
    long width = Math.abs((long) (core ? bmp.getChar(18) : bmp.getInt(18)));
    long height = Math.abs((long) (core ? bmp.getChar(20) : bmp.getInt(22)));
    file.checkLimit(Limit.IMAGE_PIXELS, width * height);
    if (!core && data.length > 30 && (data[30] == 1 || data[30] == 2)) {
      throw file.error("run-length encoded BMP pictures are not supported. Save it as a PNG.");
    }
    long rowBits = width * bmp.getChar(core ? 24 : 28);
    long needed = (rowBits + 31) / 32 * 4 * (height - 1) + (rowBits + 7) / 8;
    if (Integer.toUnsignedLong(bmp.getInt(10)) + needed > data.length) {
      throw cutOff("BMP", data, file);
    }
  }

  private static ImportException cutOff(String format, byte[] data, ImportContext file) {
    return file.error(
        "the "
            + format
            + " picture is cut off after "
            + data.length
            + " bytes. Save or export it again.");
  }
}
