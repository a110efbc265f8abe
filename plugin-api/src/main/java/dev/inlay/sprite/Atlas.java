package dev.inlay.sprite;

import dev.inlay.geom.Rect;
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
    int x = 0;
    int shelfTop = 0;
    int width = 0;
    int height = 0;
    int count = 0;
    for (int index : waiting) {
      Image picture = pictures.get(index);
      int slotWidth = picture.width() + 2 * BORDER;
      int slotHeight = picture.height() + 2 * BORDER;
      if (x + slotWidth > pageSize) {
        x = 0;
        shelfTop = height;
      }
      if (shelfTop + slotHeight > pageSize) {
        break;
      }
      pageOf[index] = pages.size();
      regionOf[index] = new Rect(x + BORDER, shelfTop + BORDER, picture.width(), picture.height());
      x += slotWidth;
      width = Math.max(width, x);
      height = Math.max(height, shelfTop + slotHeight);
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
