package dev.inlay.pixelart;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.IntSummaryStatistics;
import java.util.List;

/** A list of pixels, cropped to the smallest rectangle that holds them. */
record Cells(List<Pixel> pixels, int left, int top, int width, int height) {
  static Cells of(List<Pixel> pixels) {
    if (pixels.isEmpty()) {
      return new Cells(List.of(), 0, 0, 1, 1);
    }
    IntSummaryStatistics xs = pixels.stream().mapToInt(Pixel::x).summaryStatistics();
    IntSummaryStatistics ys = pixels.stream().mapToInt(Pixel::y).summaryStatistics();
    long width = (long) xs.getMax() - xs.getMin() + 1;
    long height = (long) ys.getMax() - ys.getMin() + 1;
    PixelArt.requireFits(width, height);
    return new Cells(List.copyOf(pixels), xs.getMin(), ys.getMin(), (int) width, (int) height);
  }

  /** One pixel of the image for each cell. Of two in one place, the later shows. */
  Image image(Color plain) {
    int[] argb = new int[width * height];
    for (Pixel pixel : pixels) {
      argb[(pixel.y() - top) * width + pixel.x() - left] = pixel.color().orElse(plain).toArgb();
    }
    return Image.of(width, height, argb);
  }
}
