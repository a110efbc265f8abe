package dev.inlay.aseprite;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Writes native files field by field, sound or not. */
final class AseFile {
  static final int HIDDEN = 0;
  static final int VISIBLE = 1;
  static final int BACKGROUND = 9;
  static final int REFERENCE = 65;

  /** Little-endian fields. */
  static final class Fields {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Fields put(int size, int... values) {
      for (int value : values) {
        for (int i = 0; i < size; i++) {
          out.write(value >> 8 * i);
        }
      }
      return this;
    }

    Fields u8(int... values) {
      return put(1, values);
    }

    Fields u16(int... values) {
      return put(2, values);
    }

    Fields u32(int... values) {
      return put(4, values);
    }

    Fields zeros(int count) {
      return raw(new byte[count]);
    }

    Fields text(String text) {
      byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
      return u16(utf8.length).raw(utf8);
    }

    Fields rgba(int... argb) {
      for (int pixel : argb) {
        u8(pixel >> 16, pixel >> 8, pixel, pixel >> 24);
      }
      return this;
    }

    Fields raw(byte[] bytes) {
      out.writeBytes(bytes);
      return this;
    }

    byte[] bytes() {
      return out.toByteArray();
    }

    byte[] deflated() {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream zlib = new DeflaterOutputStream(packed)) {
        out.writeTo(zlib);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return packed.toByteArray();
    }
  }

  private final int width;
  private final int height;
  private final int depth;
  private final List<List<byte[]>> frames = new ArrayList<>();
  private int flags = 1;

  AseFile(int width, int height, int depth) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    nextFrame();
  }

  static Fields fields() {
    return new Fields();
  }

  AseFile flags(int headerFlags) {
    flags = headerFlags;
    return this;
  }

  AseFile nextFrame() {
    frames.add(new ArrayList<>());
    return this;
  }

  AseFile chunk(int type, Fields body) {
    byte[] bytes = body.bytes();
    frames.get(frames.size() - 1).add(fields().u32(bytes.length + 6).u16(type).raw(bytes).bytes());
    return this;
  }

  AseFile layer(String name, int layerFlags, int level) {
    return layer(name, layerFlags, 0, level, 0, 255);
  }

  AseFile group(String name, int layerFlags, int level) {
    return layer(name, layerFlags, 1, level, 0, 255);
  }

  /** A tilemap layer, of kind 2, uses tileset 0. */
  AseFile layer(String name, int layerFlags, int kind, int level, int mode, int opacity) {
    return chunk(
        0x2004,
        fields().u16(layerFlags, kind, level, 0, 0, mode).u8(opacity).zeros(3).text(name).u32(0));
  }

  AseFile cel(int layer, int x, int kind, Fields body) {
    return chunk(0x2005, fields().u16(layer, x, 0).u8(255).u16(kind, 0).zeros(5).raw(body.bytes()));
  }

  /** A compressed RGBA cel of one row. */
  AseFile row(int layer, int x, int... argb) {
    return cel(layer, x, 2, fields().u16(argb.length, 1).raw(fields().rgba(argb).deflated()));
  }

  AseFile link(int layer, int x, int frame) {
    return cel(layer, x, 1, fields().u16(frame));
  }

  AseFile tag(String name, int from, int to, int direction) {
    return chunk(0x2018, fields().u16(1).zeros(8).u16(from, to).u8(direction).zeros(12).text(name));
  }

  AseFile note(String text) {
    return chunk(0x2020, fields().u32(1).text(text));
  }

  AseFile properties(int count, Fields members) {
    return chunk(
        0x2020, fields().u32(4, members.bytes().length + 16, 1, 0, count).raw(members.bytes()));
  }

  AseFile palette(int first, int... argb) {
    Fields body = fields().u32(256, first, first + argb.length - 1).zeros(8);
    for (int color : argb) {
      body.u16(0).rgba(color);
    }
    return chunk(0x2019, body);
  }

  /** Tileset 0, embedded, with RGBA tiles that are one pixel high. */
  AseFile tileset(int tileWidth, int... argb) {
    byte[] packed = fields().rgba(argb).deflated();
    return chunk(
        0x2023,
        fields()
            .u32(0, 6, argb.length / Math.max(1, tileWidth))
            .u16(tileWidth, 1)
            .zeros(16)
            .text("")
            .u32(packed.length)
            .raw(packed));
  }

  AseFile tiles(int layer, int... tiles) {
    return cel(
        layer,
        0,
        3,
        fields()
            .u16(tiles.length, 1, 32)
            .u32(0x1fffffff, 1 << 31, 1 << 30, 1 << 29)
            .zeros(10)
            .raw(fields().u32(tiles).deflated()));
  }

  byte[] bytes() {
    Fields body = fields();
    for (List<byte[]> chunks : frames) {
      int size = 16 + chunks.stream().mapToInt(chunk -> chunk.length).sum();
      body.u32(size).u16(0xf1fa, chunks.size(), 0, 0).u32(chunks.size());
      chunks.forEach(body::raw);
    }
    byte[] bytes = body.bytes();
    return fields()
        .u32(128 + bytes.length)
        .u16(0xa5e0, frames.size(), width, height, depth)
        .u32(flags)
        .u16(70)
        .zeros(108)
        .raw(bytes)
        .bytes();
  }
}
