package dev.inlay.aseprite.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import org.jspecify.annotations.Nullable;

/** The tiles that tilemap cels draw from, stacked in one column. */
final class Tileset {
  private static final int EXTERNAL = 1;
  private static final int EMBEDDED = 2;
  private static final int FIRST_IS_EMPTY = 4;

  private final long id;
  private final int flags;
  private final long count;
  private final int tileWidth;
  private final int tileHeight;
  private final Bytes data;
  private byte @Nullable [] pixels;

  Tileset(Bytes in, ImportContext context) {
    id = in.u32();
    flags = in.i32();
    count = in.u32();
    tileWidth = in.u16();
    tileHeight = in.u16();
    in.skip(16);
    String name = "tileset " + id + " \"" + in.text() + "\"";
    if (tileWidth == 0 || tileHeight == 0) {
      throw in.error(
          "the tiles of %s are %sx%s, but must be at least 1x1."
              .formatted(name, tileWidth, tileHeight));
    }
    // In two steps, as the whole product could overflow.
    context.checkLimit(Limit.IMAGE_PIXELS, (long) tileWidth * tileHeight);
    context.checkLimit(Limit.IMAGE_PIXELS, count * tileWidth * tileHeight);
    in.skip((flags & EXTERNAL) == 0 ? 0 : 8);
    data = in.part((flags & EMBEDDED) == 0 ? 0 : in.u32(), name);
  }

  long id() {
    return id;
  }

  long count() {
    return count;
  }

  int tileWidth() {
    return tileWidth;
  }

  int tileHeight() {
    return tileHeight;
  }

  byte[] pixels(Colors colors) {
    if ((flags & EMBEDDED) == 0) {
      throw data.error(
          "its tiles are not in this file. Save the sprite with the tileset embedded.");
    }
    if (pixels == null) {
      long size = count * tileWidth * tileHeight * colors.bytesPerPixel();
      pixels = size == 0 ? new byte[0] : data.inflate(size);
    }
    return pixels;
  }

  /** Where a tile's pixel is among all of them, or -1 where there is nothing to draw. */
  int pixelIndex(long tile, int x, int y) {
    boolean empty = tile >= count || (tile == 0 && (flags & FIRST_IS_EMPTY) != 0);
    return empty || x >= tileWidth || y >= tileHeight
        ? -1
        : ((int) tile * tileHeight + y) * tileWidth + x;
  }
}
