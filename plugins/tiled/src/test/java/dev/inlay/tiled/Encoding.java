package dev.inlay.tiled;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** The ways in which Tiled writes cells. */
enum Encoding {
  LISTED,
  CSV,
  BASE64,
  GZIP,
  ZLIB,
  ZSTD;

  String compression() {
    return ordinal() > BASE64.ordinal() ? name().toLowerCase(Locale.ROOT) : "";
  }

  String xmlAttributes() {
    return switch (this) {
      case LISTED -> "";
      case CSV -> "encoding='csv'";
      default -> "encoding='base64' compression='" + compression() + "'";
    };
  }

  String xml(int[] gids) {
    return switch (this) {
      case LISTED ->
          IntStream.of(gids)
              .mapToObj(gid -> "<tile gid='" + Integer.toUnsignedString(gid) + "'/>")
              .collect(Collectors.joining());
      case CSV ->
          IntStream.of(gids).mapToObj(Integer::toUnsignedString).collect(Collectors.joining(","));
      default -> base64(gids);
    };
  }

  String json(int[] gids) {
    return this == LISTED || this == CSV ? "[" + CSV.xml(gids) + "]" : "\"" + base64(gids) + "\"";
  }

  private String base64(int[] gids) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(gids);
    return base64(bytes.array(), 1);
  }

  String base64(byte[] piece, int times) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = packing(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(piece);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private OutputStream packing(OutputStream out) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(out);
      case ZLIB -> new DeflaterOutputStream(out);
      case ZSTD -> new ZstdOutputStream(out);
      default -> out;
    };
  }
}
