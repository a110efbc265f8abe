package dev.inlay.plugin;

import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One file of one import, which is read and parsed at most once. */
final class SourceFile {
  private static final int SLICE = 1 << 17;

  private final String path;
  private final AssetRoot.Entry entry;
  private final Limits limits;
  private final ImportListener listener;
  private byte @Nullable [] bytes;
  private @Nullable Json json;

  SourceFile(String path, AssetRoot.Entry entry, Limits limits, ImportListener listener) {
    this.path = path;
    this.entry = entry;
    this.limits = limits;
    this.listener = listener;
  }

  String path() {
    return path;
  }

  synchronized byte[] bytes() {
    if (bytes == null) {
      try {
        bytes = readWithinLimit();
      } catch (IOException failure) {
        throw new ImportException(path, "the file cannot be read: " + Reasons.of(failure) + ".");
      }
    }
    return bytes;
  }

  private byte[] readWithinLimit() throws IOException {
    long most = limits.get(Limit.FILE_BYTES);
    long size = entry.size();
    if (size > most) {
      throw tooLarge(String.format(Locale.ROOT, "there are %,d", size));
    }
    try (InputStream in = entry.open()) {
      byte[] expected = new byte[(int) Math.max(0, size)];
      int count = readInSlices(in, expected);
      // A file may grow while it is read, and a zip may lie about a size.
      byte[] rest = in.readNBytes((int) (most - count + 1));
      if (count + rest.length > most) {
        throw tooLarge("there are too many");
      } else if (count == expected.length && rest.length == 0) {
        return expected;
      }
      byte[] all = Arrays.copyOf(expected, count + rest.length);
      System.arraycopy(rest, 0, all, count, rest.length);
      return all;
    }
  }

  /** The JDK passes each read through a native buffer of its size, which the thread then keeps. */
  private static int readInSlices(InputStream in, byte[] into) throws IOException {
    int count = 0;
    int got = SLICE;
    while (got == SLICE) {
      got = in.readNBytes(into, count, Math.min(SLICE, into.length - count));
      count += got;
    }
    return count;
  }

  private ImportException tooLarge(String amount) {
    return new ImportException(path, limits.exceeded(Limit.FILE_BYTES, amount));
  }

  void requireContent() {
    if (bytes().length == 0) {
      throw new ImportException(path, "the file is empty. Save or export it again.");
    }
  }

  String text() {
    return TextDecoding.decode(bytes(), path, listener);
  }

  synchronized Json json() {
    if (json == null) {
      requireContent();
      json = JsonReader.read(path, text(), limits);
    }
    return json;
  }
}
