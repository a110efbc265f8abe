package dev.inlay.image;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes RGBA PNG files. ImageIO would load AWT, which fights GLFW for macOS's first thread. */
final class PngWriter {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte BITS_PER_CHANNEL = 8;
  private static final byte RGBA = 6;

  private PngWriter() {}

  static void write(Image image, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.isDirectory(target)) {
      throw new IOException(file + " is a folder");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A device or a pipe must be written to, never replaced.
      encode(image, target);
      return;
    }
    Files.createDirectories(target.getParent());
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      encode(image, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void encode(Image image, Path file) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(13);
    header.putInt(image.width()).putInt(image.height()).put(BITS_PER_CHANNEL).put(RGBA);
    try (var out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeLong(SIGNATURE);
      writeChunk(out, "IHDR", header.array());
      writeChunk(out, "IDAT", compressedRows(image));
      writeChunk(out, "IEND", new byte[0]);
    }
  }

  private static byte[] compressedRows(Image image) throws IOException {
    var compressed = new ByteArrayOutputStream();
    ByteBuffer row = ByteBuffer.allocate(1 + 4 * image.width());
    IntBuffer pixels = image.pixels();
    try (OutputStream out = new DeflaterOutputStream(compressed)) {
      while (pixels.hasRemaining()) {
        // The first byte stays 0, which means no filter.
        row.position(1);
        while (row.hasRemaining()) {
          row.putInt(Integer.rotateLeft(pixels.get(), 8));
        }
        out.write(row.array());
      }
    }
    return compressed.toByteArray();
  }

  private static void writeChunk(DataOutputStream out, String type, byte[] body)
      throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(body);
    out.writeInt(body.length);
    out.write(name);
    out.write(body);
    out.writeInt((int) crc.getValue());
  }
}
