package dev.inlay.aseprite.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** Reads little-endian values from one part of a file, and names that part in its errors. */
final class Bytes {
  private final ImportContext context;
  private final ByteBuffer file;
  private final String name;
  private final int start;
  private final int end;
  private int position;

  Bytes(ImportContext context) {
    this(
        context,
        ByteBuffer.wrap(context.bytes()).order(ByteOrder.LITTLE_ENDIAN),
        "the file",
        0,
        context.bytes().length);
  }

  private Bytes(ImportContext context, ByteBuffer file, String name, int start, int end) {
    this.context = context;
    this.file = file;
    this.name = name;
    this.start = start;
    this.end = end;
    position = start;
  }

  /** Takes the next bytes as a part of their own. */
  Bytes part(long length, String partName) {
    if (length > remaining()) {
      throw context.error(
          "%s at byte %s needs %s bytes, but only %s are left in %s. It is cut off or damaged."
              .formatted(partName, position, length, remaining(), name));
    }
    int from = advance(length);
    return new Bytes(context, file, partName, from, position);
  }

  /** Takes a part that starts with its own size, which is at least {@code headerSize}. */
  Bytes sizedPart(int headerSize, String partName) {
    long size = remaining() < 4 ? headerSize : Integer.toUnsignedLong(file.getInt(position));
    Bytes part = part(Math.max(size, headerSize), partName);
    if (size < headerSize) {
      throw part.error("its size is " + size + ", but must be at least " + headerSize + ".");
    }
    part.skip(4);
    return part;
  }

  /** The unread rest of this part, under a more telling name. */
  Bytes rest(String restName) {
    return part(remaining(), restName);
  }

  int remaining() {
    return end - position;
  }

  void skip(long count) {
    advance(count);
  }

  int u8() {
    return i8() & 0xff;
  }

  int i8() {
    return file.get(advance(1));
  }

  int u16() {
    return i16() & 0xffff;
  }

  int i16() {
    return file.getShort(advance(2));
  }

  long u32() {
    return Integer.toUnsignedLong(i32());
  }

  int i32() {
    return file.getInt(advance(4));
  }

  long i64() {
    return file.getLong(advance(8));
  }

  /** Red, green, blue and alpha as {@code 0xAARRGGBB}. */
  int rgba() {
    return Integer.rotateRight(Integer.reverseBytes(i32()), 8);
  }

  /** Red, green and blue as an opaque {@code 0xAARRGGBB}. */
  int rgb() {
    return 0xff000000 | u8() << 16 | u8() << 8 | u8();
  }

  String text() {
    int length = u16();
    return new String(context.bytes(), advance(length), length, StandardCharsets.UTF_8);
  }

  /** The first bytes of this part, however much of it has been read. */
  byte[] copy(long size) {
    if (size > end - start) {
      throw error("it should hold " + size + " bytes of pixels, but has " + (end - start) + ".");
    }
    return Arrays.copyOfRange(context.bytes(), start, start + (int) size);
  }

  /** This whole part unpacked as zlib data, however much of it has been read. */
  byte[] inflate(long size) {
    ByteArrayInputStream packed = new ByteArrayInputStream(context.bytes(), start, end - start);
    return context.decompress(new InflaterInputStream(packed), size, place());
  }

  ImportException error(String problem) {
    return context.error(place() + ": " + problem);
  }

  void warn(String problem) {
    context.warn(place() + ": " + problem);
  }

  private String place() {
    return name + " at byte " + start;
  }

  private int advance(long count) {
    if (count > remaining()) {
      throw error("it ends too early, so the file is cut off or damaged.");
    }
    int before = position;
    position += (int) count;
    return before;
  }
}
