package dev.inlay.desktop.internal.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.system.MemoryUtil;

/** A place for OpenAL to answer into. LWJGL's own forms make garbage on Java 25 and later. */
final class NativeInt {
  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(Integer.BYTES).order(ByteOrder.nativeOrder());

  final long address = MemoryUtil.memAddress(bytes);

  int get() {
    return bytes.getInt(0);
  }
}
