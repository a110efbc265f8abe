package dev.inlay.cli;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.image.Image;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares a picture with its reference by the rules that the corpora state. */
final class Likeness {
  private static final int ROUNDING = 3;
  private static final int PIXELS_PER_STRAY = 2000;

  private Likeness() {}

  /**
   * What is wrong, if anything. Where {@code near}, edges may be a pixel off and a few pixels
   * stray.
   */
  static Optional<String> fault(Image reference, Image picture, boolean near) {
    if (reference.width() != picture.width() || reference.height() != picture.height()) {
      return Optional.of("it is " + picture + " and not " + reference);
    }
    int radius = near ? 1 : 0;
    int strays = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        int wanted = reference.argb(x, y);
        int drawn = picture.argb(x, y);
        if (distance(wanted, drawn) > ROUNDING
            && !(occurs(wanted, picture, x, y, radius) && occurs(drawn, reference, x, y, radius))) {
          strays++;
        }
      }
    }
    int allowed = near ? picture.width() * picture.height() / PIXELS_PER_STRAY : 0;
    return strays > allowed ? Optional.of(strays + " pixels differ") : Optional.empty();
  }

  private static boolean occurs(int argb, Image image, int x, int y, int radius) {
    int side = 2 * radius + 1;
    return IntStream.range(0, side * side)
        .anyMatch(
            i -> {
              int column = x - radius + i % side;
              int row = y - radius + i / side;
              return column >= 0
                  && row >= 0
                  && column < image.width()
                  && row < image.height()
                  && distance(argb, image.argb(column, row)) <= ROUNDING;
            });
  }

  private static int distance(int one, int other) {
    int first = Argb.premultiplied(one);
    int second = Argb.premultiplied(other);
    int largest = 0;
    for (int differing = first ^ second, shift = 0; differing != 0; differing >>>= 8, shift += 8) {
      largest = Math.max(largest, Math.abs((first >>> shift & 255) - (second >>> shift & 255)));
    }
    return largest;
  }
}
