package dev.inlay.tiled.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.nio.ByteOrder;

/**
 * Stands in for the JDK's {@code Unsafe} within the zstd library, whose references the build points
 * here. The library only ever reads and writes byte arrays for us, so this can do the same with
 * bounds checks: no warning from Java 24 on, and no way for a damaged file to crash the JVM. The
 * names and signatures must stay those of the original.
 */
public final class CheckedMemory {
  /** Not 0, as the library takes an address of 0 for none. */
  public static final int ARRAY_BYTE_BASE_OFFSET = 16;

  // The library finds its instance by this name, through reflection.
  static final CheckedMemory theUnsafe = new CheckedMemory();

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

  private CheckedMemory() {}

  private static VarHandle view(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
  }

  private static int index(long address) {
    return Math.toIntExact(address - ARRAY_BYTE_BASE_OFFSET);
  }

  /**
   * Asked once for the sake of direct buffers, which are never used. Any use of the answer fails.
   */
  public long objectFieldOffset(Field field) {
    return -1;
  }

  public byte getByte(Object array, long address) {
    return ((byte[]) array)[index(address)];
  }

  public short getShort(Object array, long address) {
    return (short) SHORTS.get((byte[]) array, index(address));
  }

  public int getInt(Object array, long address) {
    return (int) INTS.get((byte[]) array, index(address));
  }

  public long getLong(Object array, long address) {
    return (long) LONGS.get((byte[]) array, index(address));
  }

  public void putByte(Object array, long address, byte value) {
    ((byte[]) array)[index(address)] = value;
  }

  public void putShort(Object array, long address, short value) {
    SHORTS.set((byte[]) array, index(address), value);
  }

  public void putInt(Object array, long address, int value) {
    INTS.set((byte[]) array, index(address), value);
  }

  public void putLong(Object array, long address, long value) {
    LONGS.set((byte[]) array, index(address), value);
  }

  public void copyMemory(Object from, long fromAddress, Object to, long toAddress, long length) {
    System.arraycopy(
        (byte[]) from, index(fromAddress), (byte[]) to, index(toAddress), Math.toIntExact(length));
  }
}
