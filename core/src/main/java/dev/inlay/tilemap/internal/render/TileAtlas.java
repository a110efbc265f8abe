package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Rect;
import dev.inlay.geom.internal.RectanglePacker;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.image.Image;
import dev.inlay.level.Tile;
import dev.inlay.level.Tileset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The tiles that a map has shown so far, packed into textures. Each is framed by a copy of its own
 * edge, so that no filter reaches a neighbour however the sheet was laid out. Packing also lets one
 * draw call cover many tilesets, and sheets be larger than any texture.
 */
final class TileAtlas implements AutoCloseable {
  private static final int SMALLEST_PAGE = 128;
  private static final int LARGEST_PAGE = 2048;

  /**
   * A tile, or a part of one that is larger than a page.
   *
   * @param part which of the tile's pixels it holds
   * @param u where those start on the page, in texels
   */
  record Piece(Texture page, Rect part, int u, int v, boolean opaque) {}

  private record Page(Texture texture, RectanglePacker packer) {}

  private final Painter painter;
  private final IdentityHashMap<Image, Map<Rect, List<Piece>>> packed = new IdentityHashMap<>();
  private final List<Page> pages = new ArrayList<>();

  private final int largest;
  private int side = SMALLEST_PAGE;

  /** An atlas whose first page should hold all of these tilesets. */
  TileAtlas(Painter painter, Collection<Tileset> expected) {
    this.painter = painter;
    largest = Math.min(LARGEST_PAGE, painter.maxTextureSize());
    double area = expected.stream().mapToDouble(TileAtlas::areaOf).sum();
    while (side < largest && 0.8 * side * side < area) {
      side *= 2;
    }
    side = Math.min(side, largest);
  }

  /** Whether the textures are still there, and are this painter's. */
  boolean serves(Painter other) {
    return painter.equals(other) && (pages.isEmpty() || !pages.get(0).texture.isClosed());
  }

  List<Piece> piecesOf(Image image, Rect region) {
    return packed
        .computeIfAbsent(image, key -> new HashMap<>())
        .computeIfAbsent(region, key -> pack(image, region));
  }

  @Override
  public void close() {
    pages.forEach(page -> page.texture.close());
  }

  private static double areaOf(Tileset tileset) {
    if (tileset.image().isPresent() && tileset.hasTile(0)) {
      return tileset.tileCount() * areaOf(tileset.tile(0));
    }
    return tileset.describedTiles().stream().mapToDouble(TileAtlas::areaOf).sum();
  }

  private static double areaOf(Tile tile) {
    return (tile.width() + 2.0) * (tile.height() + 2.0);
  }

  private List<Piece> pack(Image image, Rect region) {
    int step = largest - 2;
    List<Piece> pieces = new ArrayList<>();
    for (int y = 0; y < region.height(); y += step) {
      for (int x = 0; x < region.width(); x += step) {
        Rect part =
            new Rect(x, y, Math.min(step, region.width() - x), Math.min(step, region.height() - y));
        int[] pixels = framed(image, region, part);
        int common = -1;
        int any = 0;
        for (int pixel : pixels) {
          common &= pixel;
          any |= pixel;
        }
        if (any != 0) {
          pieces.add(upload(part, pixels, common >>> 24 == 255));
        }
      }
    }
    return pieces;
  }

  private static int[] framed(Image image, Rect region, Rect part) {
    int width = (int) part.width() + 2;
    int height = (int) part.height() + 2;
    int[] pixels = new int[width * height];
    int left = (int) region.x();
    int top = (int) region.y();
    int right = left + (int) region.width() - 1;
    int bottom = top + (int) region.height() - 1;
    int firstX = left + (int) part.x() - 1;
    int firstY = top + (int) part.y() - 1;
    for (int row = 0; row < height; row++) {
      int y = Math.max(top, Math.min(bottom, firstY + row));
      for (int column = 0; column < width; column++) {
        int x = Math.max(left, Math.min(right, firstX + column));
        pixels[row * width + column] = Argb.premultiplied(image.argb(x, y));
      }
    }
    return pixels;
  }

  private Piece upload(Rect part, int[] pixels, boolean opaque) {
    int width = (int) part.width() + 2;
    int height = (int) part.height() + 2;
    for (int i = 0; ; i++) {
      if (i == pages.size()) {
        addPage(Math.max(width, height));
      }
      Page page = pages.get(i);
      RectanglePacker.Area area = page.packer.allocate(width, height);
      if (area != null) {
        page.texture.write(area.x(), area.y(), width, height, pixels);
        return new Piece(page.texture, part, area.x() + 1, area.y() + 1, opaque);
      }
    }
  }

  private void addPage(int leastSide) {
    int grown = pages.isEmpty() ? side : 2 * side;
    side = Math.min(largest, Math.max(grown, 2 * Integer.highestOneBit(leastSide)));
    pages.add(new Page(painter.newTexture(side, side), new RectanglePacker(side, side)));
  }
}
