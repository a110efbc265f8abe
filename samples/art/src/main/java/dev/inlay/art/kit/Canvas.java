package dev.inlay.art.kit;

import dev.inlay.image.Image;
import java.util.Arrays;
import java.util.List;

/**
 * A picture in the palette. Verbs such as {@link #rect} draw on it and return it; participles such
 * as {@link #mirrored} return a new one. Whatever falls outside is clear, and cannot be drawn on.
 */
public final class Canvas {
  /** Chooses a pixel's colour. */
  @FunctionalInterface
  public interface Shader {
    /** The colour at a point. */
    Hue at(int x, int y);
  }

  private final int width;
  private final int height;
  private final Hue[] pixels;

  /** A clear canvas. */
  public Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new Hue[width * height];
    Arrays.fill(pixels, Hue.CLEAR);
  }

  /** A canvas that a function colours. */
  public static Canvas of(int width, int height, Shader shader) {
    return new Canvas(width, height).paint(shader);
  }

  /** A canvas drawn in the letters of {@link Hue}, a line to a row. Short rows end clear. */
  public static Canvas of(String text) {
    List<String> rows = text.lines().toList();
    int width = rows.stream().mapToInt(String::length).max().orElseThrow();
    return of(
        width,
        rows.size(),
        (x, y) -> x < rows.get(y).length() ? Hue.of(rows.get(y).charAt(x)) : Hue.CLEAR);
  }

  /** Pictures of one size, laid out in rows. */
  public static Canvas sheet(List<Canvas> cells, int columns) {
    Canvas first = cells.get(0);
    Canvas sheet =
        new Canvas(columns * first.width, (cells.size() + columns - 1) / columns * first.height);
    for (int i = 0; i < cells.size(); i++) {
      sheet.paste(cells.get(i), i % columns * first.width, i / columns * first.height);
    }
    return sheet;
  }

  /**
   * A number from 0 to just under 1 that looks random, and is always the same for its arguments.
   */
  public static double scatter(int x, int y, int seed) {
    int bits = x * 0x27d4eb2d + y * 0x165667b1 + seed * 0x61c88647;
    bits = (bits ^ (bits >>> 15)) * 0x2c1b3c6d;
    bits = (bits ^ (bits >>> 12)) * 0x297a2d39;
    return ((bits ^ (bits >>> 15)) >>> 8) / (double) (1 << 24);
  }

  /** The width in pixels. */
  public int width() {
    return width;
  }

  /** The height in pixels. */
  public int height() {
    return height;
  }

  /** One pixel. */
  public Hue get(int x, int y) {
    return holds(x, y) ? pixels[y * width + x] : Hue.CLEAR;
  }

  /** Whether a pixel is not clear. */
  public boolean isFilled(int x, int y) {
    return get(x, y) != Hue.CLEAR;
  }

  /** Sets one pixel, also to clear. */
  public Canvas set(int x, int y, Hue hue) {
    if (holds(x, y)) {
      pixels[y * width + x] = hue;
    }
    return this;
  }

  /** Draws over every pixel for which the function is not clear. */
  public Canvas paint(Shader shader) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Hue hue = shader.at(x, y);
        set(x, y, hue == Hue.CLEAR ? get(x, y) : hue);
      }
    }
    return this;
  }

  /** Fills a rectangle, also with clear. */
  public Canvas rect(int left, int top, int across, int down, Hue hue) {
    for (int i = 0; i < across * down; i++) {
      set(left + i % across, top + i / across, hue);
    }
    return this;
  }

  /** Fills an ellipse. Pixel (0, 0) has its centre at (0.5, 0.5). */
  public Canvas oval(double centerX, double centerY, double radiusX, double radiusY, Hue hue) {
    for (int y = (int) (centerY - radiusY) - 1; y <= centerY + radiusY; y++) {
      for (int x = (int) (centerX - radiusX) - 1; x <= centerX + radiusX; x++) {
        double across = (x + 0.5 - centerX) / radiusX;
        double down = (y + 0.5 - centerY) / radiusY;
        set(x, y, across * across + down * down <= 1 ? hue : get(x, y));
      }
    }
    return this;
  }

  /** Draws a line one pixel wide, both ends included. */
  public Canvas line(int fromX, int fromY, int toX, int toY, Hue hue) {
    int steps = Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
    for (int i = 0; i <= steps; i++) {
      float share = (float) i / steps;
      set(
          fromX + Math.round((toX - fromX) * share),
          fromY + Math.round((toY - fromY) * share),
          hue);
    }
    return this;
  }

  /** Draws another canvas with its top left at a point. */
  public Canvas paste(Canvas other, int left, int top) {
    for (int y = 0; y < other.height; y++) {
      for (int x = 0; x < other.width; x++) {
        if (other.isFilled(x, y)) {
          set(left + x, top + y, other.get(x, y));
        }
      }
    }
    return this;
  }

  /** A part, which may reach outside. */
  public Canvas cropped(int left, int top, int across, int down) {
    return of(across, down, (x, y) -> get(left + x, top + y));
  }

  /** A copy with the picture moved. */
  public Canvas shifted(int dx, int dy) {
    return cropped(-dx, -dy, width, height);
  }

  /** A copy with left and right swapped. */
  public Canvas mirrored() {
    return of(width, height, (x, y) -> get(width - 1 - x, y));
  }

  /** A copy turned a quarter clockwise. */
  public Canvas turned() {
    return of(/* width= */ height, /* height= */ width, (x, y) -> get(y, height - 1 - x));
  }

  /** A copy with a line in the clear pixels that touch the picture. */
  public Canvas outlined(Hue line) {
    return of(
        width,
        height,
        (x, y) -> {
          boolean touches =
              isFilled(x - 1, y) || isFilled(x + 1, y) || isFilled(x, y - 1) || isFilled(x, y + 1);
          return touches && !isFilled(x, y) ? line : get(x, y);
        });
  }

  /**
   * A copy in which the colour of each letter in {@code from} becomes that of its partner in {@code
   * to}.
   */
  public Canvas recolored(String from, String to) {
    List<Hue> before = from.chars().mapToObj(letter -> Hue.of((char) letter)).toList();
    return of(
        width,
        height,
        (x, y) ->
            before.contains(get(x, y)) ? Hue.of(to.charAt(before.indexOf(get(x, y)))) : get(x, y));
  }

  /** The picture in true colour. */
  public Image toImage() {
    return Image.generate(width, height, (x, y) -> get(x, y).color().toArgb());
  }

  private boolean holds(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }
}
