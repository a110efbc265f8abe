package dev.inlay.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Map;
import java.util.function.Predicate;

/** Pictures as text, one letter for each pixel, so that a test shows what it expects. */
public final class Pictures {
  private static final Map<Character, Color> LETTERS =
      Map.of(
          'R', Color.RED,
          'G', Color.GREEN,
          'B', Color.BLUE,
          'Y', Color.YELLOW,
          'C', Color.CYAN,
          'M', Color.MAGENTA,
          'W', Color.WHITE,
          '.', Color.BLACK,
          '_', Color.TRANSPARENT);

  private Pictures() {}

  public static Image image(String... rows) {
    return Image.generate(
        rows[0].length(), rows.length, (x, y) -> LETTERS.get(rows[y].charAt(x)).toArgb());
  }

  public static Sprite sprite(String... rows) {
    return Sprite.of(image(rows));
  }

  /** Requires these rows at the picture's top left, and black everywhere else. */
  public static void assertShows(Image picture, String... rows) {
    StringBuilder actual = new StringBuilder("\n");
    StringBuilder expected = new StringBuilder("\n");
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        actual.append(letter(picture.color(x, y)));
        expected.append(y < rows.length && x < rows[y].length() ? rows[y].charAt(x) : '.');
      }
      actual.append('\n');
      expected.append('\n');
    }
    assertThat(actual.toString()).isEqualTo(expected.toString());
  }

  /** Allows for the rounding of eight-bit blending. */
  public static void assertNear(Color actual, Color expected) {
    int apart =
        Math.max(
            Math.max(
                Math.abs(actual.red() - expected.red()),
                Math.abs(actual.green() - expected.green())),
            Math.max(
                Math.abs(actual.blue() - expected.blue()),
                Math.abs(actual.alpha() - expected.alpha())));
    assertThat(apart).as("how far %s is from %s", actual, expected).isLessThanOrEqualTo(2);
  }

  public static int count(Image picture, Predicate<Color> test) {
    int count = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        count += test.test(picture.color(x, y)) ? 1 : 0;
      }
    }
    return count;
  }

  /** The area, in pixels, that red or white covers on black. */
  public static double coverage(Image picture) {
    double sum = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        sum += (picture.argb(x, y) >> 16 & 255) / 255.0;
      }
    }
    return sum;
  }

  private static char letter(Color color) {
    return LETTERS.entrySet().stream()
        .filter(entry -> entry.getValue().equals(color))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse('?');
  }
}
