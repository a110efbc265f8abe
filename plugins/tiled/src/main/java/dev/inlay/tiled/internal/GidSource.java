package dev.inlay.tiled.internal;

import java.util.Locale;
import java.util.Optional;

/**
 * Hands out the gids of a {@link Block} piece by piece, so that no layer is ever in memory
 * unpacked.
 */
interface GidSource extends AutoCloseable {
  static GidSource of(Block block) {
    Optional<int[]> listed = block.holder().gids();
    if (listed.isPresent()) {
      return new Listed(listed.get());
    }
    String encoding = block.data().string("encoding");
    return switch (encoding.strip().toLowerCase(Locale.ROOT)) {
      case "csv" -> new CsvGids(block);
      case "base64" -> new BinaryGids(block);
      default -> {
        if (encoding.isBlank() && block.holder().content().text().isBlank()) {
          yield new Listed(new int[0]);
        }
        throw block
            .data()
            .error(
                "the encoding of "
                    + block.layer()
                    + " is "
                    + Element.quoted(encoding)
                    + ", but must be csv or base64.");
      }
    };
  }

  /**
   * Fills the start of the array, and returns how many there were: fewer than asked only at the
   * end.
   */
  int read(int[] into, int count);

  @Override
  default void close() {}

  /** Gids that the file's parser has already read. */
  final class Listed implements GidSource {
    private final int[] gids;
    private int next;

    private Listed(int[] gids) {
      this.gids = gids;
    }

    @Override
    public int read(int[] into, int count) {
      int found = Math.min(count, gids.length - next);
      System.arraycopy(gids, next, into, 0, found);
      next += found;
      return found;
    }
  }
}
