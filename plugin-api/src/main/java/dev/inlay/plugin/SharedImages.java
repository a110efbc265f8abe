package dev.inlay.plugin;

import dev.inlay.image.Image;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/** Lets all that refer to one picture file share one image, for as long as any of them holds it. */
final class SharedImages {
  private final Map<String, Slot> slots = new HashMap<>();

  /** The image decoded earlier from the same bytes at that path, or else a new one. */
  Image get(String path, byte[] data, Supplier<Image> decode) {
    CRC32C checksum = new CRC32C();
    checksum.update(data);
    return slot(path).get((long) data.length << 32 | checksum.getValue(), decode);
  }

  private synchronized Slot slot(String path) {
    return slots.computeIfAbsent(path, unused -> new Slot());
  }

  private static final class Slot {
    private long content;
    private WeakReference<Image> image = new WeakReference<>(null);

    synchronized Image get(long wanted, Supplier<Image> decode) {
      Image shared = image.get();
      if (shared == null || content != wanted) {
        shared = decode.get();
        image = new WeakReference<>(shared);
        content = wanted;
      }
      return shared;
    }
  }
}
