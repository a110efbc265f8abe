package dev.inlay.art.kit;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Collects the little-endian fields of a file. */
final class Binary {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Binary u8(int... values) {
    return put(1, values);
  }

  Binary u16(int... values) {
    return put(2, values);
  }

  Binary u32(int... values) {
    return put(4, values);
  }

  Binary zeros(int count) {
    return raw(new byte[count]);
  }

  Binary letters(String text) {
    return raw(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Text after its length. */
  Binary string(String text) {
    return u16(text.getBytes(StandardCharsets.UTF_8).length).letters(text);
  }

  Binary raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  int size() {
    return out.size();
  }

  byte[] bytes() {
    return out.toByteArray();
  }

  private Binary put(int size, int... values) {
    for (int value : values) {
      for (int i = 0; i < size; i++) {
        out.write(value >> (8 * i));
      }
    }
    return this;
  }
}
