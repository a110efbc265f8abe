package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.internal.device.QuadRecord;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCString;

/**
 * Carries records to the vertex shader through a ring of buffer textures. Each draw appends to the
 * current one without waiting, and a fence says when a full one may be written again. Asking the
 * driver for fresh storage for each draw costs several times what the copying does.
 */
final class RecordStream {
  /** With this many in flight, waiting for the oldest is better than growing. */
  private static final int MOST_BUFFERS = 24;

  private static final int RECORD_BYTES = QuadRecord.WORDS * Integer.BYTES;

  /** From this many records on, saving a copy is worth the risk of making a buffer object. */
  private static final int LEAST_UNSTAGED = 2048;

  private static final long A_SECOND = 1_000_000_000;

  private static final class Buffer {
    final int name = GL33C.glGenBuffers();
    final int texture = GL33C.glGenTextures();
    long fence;

    /** The memory at which the driver last mapped it, which seldom changes. */
    @Nullable IntBuffer mapped;

    Buffer() {
      GL33C.glBindBuffer(GL33C.GL_TEXTURE_BUFFER, name);
      GL33C.glBufferData(
          GL33C.GL_TEXTURE_BUFFER,
          (long) QuadRecord.MOST_PER_DRAW * RECORD_BYTES,
          GL33C.GL_STREAM_DRAW);
      bind();
      GL33C.glTexBuffer(GL33C.GL_TEXTURE_BUFFER, GL33C.GL_RGBA32UI, name);
    }

    void bind() {
      GL33C.glBindBuffer(GL33C.GL_TEXTURE_BUFFER, name);
      GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + GlDevice.RECORD_UNIT);
      GL33C.glBindTexture(GL33C.GL_TEXTURE_BUFFER, texture);
    }

    boolean isFreeWithin(long nanos) {
      int flags = nanos == 0 ? 0 : GL33C.GL_SYNC_FLUSH_COMMANDS_BIT;
      return GL33C.glClientWaitSync(fence, flags, nanos) != GL33C.GL_TIMEOUT_EXPIRED;
    }

    void close() {
      if (fence != 0) {
        GL33C.glDeleteSync(fence);
      }
      GL33C.glDeleteTextures(texture);
      GL33C.glDeleteBuffers(name);
    }
  }

  private final ArrayDeque<Buffer> inFlight = new ArrayDeque<>();

  // LWJGL's own copy from an array makes garbage on Java 25 and later.
  private final ByteBuffer stagingBytes =
      ByteBuffer.allocateDirect(QuadRecord.MOST_PER_DRAW * RECORD_BYTES)
          .order(ByteOrder.nativeOrder());
  private final IntBuffer staging = stagingBytes.asIntBuffer();
  private final FloatBuffer floatStaging = stagingBytes.asFloatBuffer();
  private final long stagingAddress = MemoryUtil.memAddress(staging);
  private Buffer current = new Buffer();
  private int used;

  /** Makes the records readable on the record unit, and returns the number of the first. */
  int append(int[] words, int first, int count) {
    if (count < LEAST_UNSTAGED) {
      staging.put(0, words, first * QuadRecord.WORDS, count * QuadRecord.WORDS);
      return appendStaged(count);
    }
    long start = map(count) - (long) used * RECORD_BYTES;
    if (current.mapped == null || MemoryUtil.memAddress(current.mapped) != start) {
      current.mapped = MemoryUtil.memIntBuffer(start, staging.capacity());
    }
    current.mapped.put(
        used * QuadRecord.WORDS, words, first * QuadRecord.WORDS, count * QuadRecord.WORDS);
    return unmap(count);
  }

  /**
   * Has the GPU copy numbers into the bound array buffer, in turn with its draws. Writing there
   * directly may have to wait until those are done.
   */
  void copyToArrayBuffer(float[] numbers, int count, long offset) {
    for (int done = 0; done < count; done += floatStaging.capacity()) {
      int part = Math.min(floatStaging.capacity(), count - done);
      floatStaging.put(0, numbers, done, part);
      int first = appendStaged((part + QuadRecord.WORDS - 1) / QuadRecord.WORDS);
      GL33C.glCopyBufferSubData(
          GL33C.GL_TEXTURE_BUFFER,
          GL33C.GL_ARRAY_BUFFER,
          (long) first * RECORD_BYTES,
          offset + (long) done * Float.BYTES,
          (long) part * Float.BYTES);
    }
  }

  private int appendStaged(int count) {
    LibCString.nmemcpy(map(count), stagingAddress, (long) count * RECORD_BYTES);
    return unmap(count);
  }

  /** Returns the address at which the next records are to be written. */
  private long map(int count) {
    if (used + count > QuadRecord.MOST_PER_DRAW) {
      moveOn();
    }
    long offset = (long) used * RECORD_BYTES;
    long bytes = (long) count * RECORD_BYTES;
    int access = GL33C.GL_MAP_WRITE_BIT | GL33C.GL_MAP_UNSYNCHRONIZED_BIT;
    long address = GL33C.nglMapBufferRange(GL33C.GL_TEXTURE_BUFFER, offset, bytes, access);
    if (address == 0) {
      throw new DisplayException(
          "The OpenGL driver cannot map a buffer. It may be out of memory.", null);
    }
    return address;
  }

  /** Returns the number of the first record that was written. */
  private int unmap(int count) {
    GL33C.glUnmapBuffer(GL33C.GL_TEXTURE_BUFFER);
    used += count;
    return used - count;
  }

  void close() {
    current.close();
    inFlight.forEach(Buffer::close);
  }

  private void moveOn() {
    current.fence = GL33C.glFenceSync(GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    inFlight.addLast(current);
    used = 0;
    if (!inFlight.getFirst().isFreeWithin(inFlight.size() < MOST_BUFFERS ? 0 : A_SECOND)) {
      current = new Buffer();
      return;
    }
    current = inFlight.removeFirst();
    GL33C.glDeleteSync(current.fence);
    current.fence = 0;
    current.bind();
  }
}
