package dev.inlay.sprite;

import dev.inlay.geom.Rect;
import dev.inlay.geom.internal.RectanglePacker;
import dev.inlay.image.Image;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Packs pictures onto pages, in shelves from the tallest down. */
final class Atlas {
  /** The clear pixels around each picture, into which a trimmed edge can be blended. */
  private static final int BORDER = 1;

  private final List<Image> pages = new ArrayList<>();
  private final List<Image> pictures;
  private final int[] pageOf;
  private final Rect[] regionOf;

  Atlas(List<Image> pictures, int pageSize) {
    this.pictures = pictures;
    pageOf = new int[pictures.size()];
    regionOf = new Rect[pictures.size()];
    List<Integer> tallestFirst =
        IntStream.range(0, pictures.size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> -pictures.get(index).height()))
            .toList();
    List<Integer> shelved = new ArrayList<>();
    for (int index : tallestFirst) {
      Image picture = pictures.get(index);
      if (Math.max(picture.width(), picture.height()) + 2 * BORDER <= pageSize) {
        shelved.add(index);
      } else {
        pageOf[index] = pages.size();
        regionOf[index] = new Rect(0, 0, picture.width(), picture.height());
        pages.add(picture);
      }
    }
    for (int next = 0; next < shelved.size(); ) {
      next += fillPage(shelved.subList(next, shelved.size()), pageSize);
    }
  }

  List<Image> pages() {
    return List.copyOf(pages);
  }

  Image page(int picture) {
    return pages.get(pageOf[picture]);
  }

  Rect region(int picture) {
    return regionOf[picture];
  }

  /** Adds a page with as many of the waiting pictures as fit, and says how many that was. */
  private int fillPage(List<Integer> waiting, int pageSize) {
    RectanglePacker packer = new RectanglePacker(pageSize, pageSize);
    int width = 0;
    int height = 0;
    int count = 0;
    for (int index : waiting) {
      Image picture = pictures.get(index);
      RectanglePacker.Area area =
          packer.allocate(picture.width() + 2 * BORDER, picture.height() + 2 * BORDER);
      if (area == null) {
        break;
      }
      pageOf[index] = pages.size();
      regionOf[index] =
          new Rect(area.x() + BORDER, area.y() + BORDER, picture.width(), picture.height());
      width = Math.max(width, area.x() + area.width());
      height = Math.max(height, area.y() + area.height());
      count++;
    }
    int[] pixels = new int[width * height];
    for (int index : waiting.subList(0, count)) {
      paste(pictures.get(index), regionOf[index], pixels, width);
    }
    pages.add(Image.of(width, height, pixels));
    return count;
  }

  private static void paste(Image picture, Rect region, int[] page, int pageWidth) {
    IntBuffer source = picture.pixels();
    int width = picture.width();
    for (int y = 0; y < picture.height(); y++) {
      source.get(y * width, page, ((int) region.y() + y) * pageWidth + (int) region.x(), width);
    }
  }
}
