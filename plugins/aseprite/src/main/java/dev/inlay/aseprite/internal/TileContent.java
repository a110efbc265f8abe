package dev.inlay.aseprite.internal;

/** The picture of a tilemap cel. */
final class TileContent extends CelContent {
  private final Tileset tileset;
  private final int columns;
  private final int rows;
  private final int bytesPerTile;
  private final int idMask;
  private final int flipXMask;
  private final int flipYMask;
  private final int diagonalMask;
  private final Bytes data;

  TileContent(Bytes in, Tileset tileset, String name) {
    this.tileset = tileset;
    columns = in.u16();
    rows = in.u16();
    int bits = in.u16();
    if (bits != 8 && bits != 16 && bits != 32) {
      throw in.error("a tile takes " + bits + " bits, but must take 8, 16 or 32.");
    }
    bytesPerTile = bits / 8;
    idMask = in.i32();
    flipXMask = in.i32();
    flipYMask = in.i32();
    diagonalMask = in.i32();
    in.skip(10);
    data = in.rest(name);
  }

  @Override
  long width() {
    return (long) columns * tileset.tileWidth();
  }

  @Override
  long height() {
    return (long) rows * tileset.tileHeight();
  }

  @Override
  long storedCount() {
    return (long) columns * rows;
  }

  @Override
  Sampler unpack(Colors colors) {
    byte[] cells = data.inflate(storedCount() * bytesPerTile);
    byte[] pixels = tileset.pixels(colors);
    for (int cell = 0; cell < storedCount(); cell++) {
      int tile = tileAt(cells, cell);
      if (tile != -1 && id(tile) >= tileset.count()) {
        data.warn(
            "cell (%s, %s) has tile %s, but the tileset has only %s. Such cells are left empty."
                .formatted(cell % columns, cell / columns, id(tile), tileset.count()));
        break;
      }
    }
    int tileWidth = tileset.tileWidth();
    int tileHeight = tileset.tileHeight();
    return (x, y) -> {
      int tile = tileAt(cells, y / tileHeight * columns + x / tileWidth);
      int across = (tile & flipXMask) == 0 ? x % tileWidth : tileWidth - 1 - x % tileWidth;
      int down = (tile & flipYMask) == 0 ? y % tileHeight : tileHeight - 1 - y % tileHeight;
      int pixel =
          (tile & diagonalMask) == 0
              ? tileset.pixelIndex(id(tile), across, down)
              : tileset.pixelIndex(id(tile), down, across);
      return tile == -1 || pixel < 0 ? 0 : colors.argb(pixels, pixel);
    };
  }

  private int tileAt(byte[] cells, int cell) {
    int tile = 0;
    for (int i = 0; i < bytesPerTile; i++) {
      tile |= (cells[cell * bytesPerTile + i] & 0xff) << (8 * i);
    }
    return tile;
  }

  private long id(int tile) {
    return Integer.toUnsignedLong((tile & idMask) >>> Integer.numberOfTrailingZeros(idMask));
  }
}
