package dev.inlay.pixelart;

import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Image;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The plugin's two fonts, which have all of printable ASCII. In {@link PixelArt#text} a letter
 * loses its accent, and any other character becomes a question mark.
 */
public final class PixelFont {
  /** Capitals 5 pixels high and mostly 3 wide, on lines of 7. Small letters become capitals. */
  public static final PixelFont TINY = new PixelFont("tiny", 5, 5, 7);

  /** Capitals and small letters with thick stems, 7 pixels high, on lines of 10. */
  public static final PixelFont BOLD = new PixelFont("bold", 8, 7, 10);

  private final String name;
  private final int spaceWidth;
  private final int lineHeight;
  private final Map<Integer, List<String>> glyphs = new TreeMap<>();
  private final Font font;

  /** Each line of the file is a character, then its rows from the top. */
  private PixelFont(String name, int widest, int baseline, int lineHeight) {
    this.name = name;
    this.spaceWidth = (widest + 1) / 2;
    this.lineHeight = lineHeight;
    try (InputStream in =
        Objects.requireNonNull(PixelFont.class.getResourceAsStream(name + ".txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .forEach(line -> glyphs.put(line.codePointAt(0), List.of(line.substring(2).split(" "))));
    } catch (IOException e) {
      throw new UncheckedIOException("The font \"" + name + "\" cannot be read from its jar.", e);
    }
    int[] characters = glyphs.keySet().stream().mapToInt(Integer::intValue).toArray();
    Image grid =
        Image.generate(
            widest,
            lineHeight * characters.length,
            (x, y) -> isInk(rowsOf(characters[y / lineHeight]), x, y % lineHeight) ? -1 : 0);
    font =
        Font.sprites(grid, widest, lineHeight, new String(characters, 0, characters.length))
            .baseline(baseline)
            .proportional()
            .build();
  }

  /** This as a font for labels, which suits text that changes often. */
  public Font font() {
    return font;
  }

  /** The text with line breaks added, so that no line is wider than this many font pixels. */
  public String wrap(String text, int width) {
    return String.join("\n", TextStyle.of(font).withWrapWidth(width + 1).lines(drawable(text)));
  }

  @Override
  public String toString() {
    return name;
  }

  /** The text's pixels, each line moved right by a share of its slack: 0 is left, 1 is right. */
  List<Pixel> pixels(String text, double share) {
    List<Pixel> pixels = new ArrayList<>();
    int top = 0;
    for (String line : drawable(text).lines().toList()) {
      int pen = (int) Math.floor(-share * line.chars().map(this::advance).sum());
      for (int i = 0; i < line.length(); i++) {
        char character = line.charAt(i);
        for (int y = 0; y < lineHeight; y++) {
          for (int x = 0; x < advance(character); x++) {
            if (isInk(rowsOf(character), x, y)) {
              pixels.add(Pixel.at(pen + x, top + y));
            }
          }
        }
        pen += advance(character);
      }
      top += lineHeight;
    }
    return pixels;
  }

  private static String drawable(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replace("\t", "    ")
        .replaceAll("[^ -~\\r\\n]", "?");
  }

  private int advance(int character) {
    return character == ' ' ? spaceWidth : rowsOf(character).get(0).length() + 1;
  }

  private List<String> rowsOf(int character) {
    return glyphs.getOrDefault(
        character, glyphs.getOrDefault(Character.toUpperCase(character), List.of()));
  }

  private static boolean isInk(List<String> rows, int x, int y) {
    return y < rows.size() && rows.get(y).startsWith("#", x);
  }
}
