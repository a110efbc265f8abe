package dev.inlay.graphics.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in font, whose design and notation are in {@code built-in-font.txt}. */
final class StrokeTypeface extends GridTypeface {
  private static final int GRID = 10;
  private static final int SPACE = 3;
  private static final int MISSING = 0xfffd;
  private static final int SMALL_LETTER_TOP = 2;

  private final Metrics metrics;

  StrokeTypeface(boolean alwaysPixels) {
    metrics = new Metrics(1, 0.2, 0, GRID, alwaysPixels);
  }

  /** The file, read when the first letter is needed. A glyph is parsed only when it is used. */
  private static final class Design {
    static final Design INSTANCE = new Design(design());

    final Map<Integer, String> notations = new HashMap<>();

    // For each ASCII character, a bit for each "kern" line that has it on the left, or the right.
    final int[] kernedLeft = new int[128];
    final int[] kernedRight = new int[128];

    Design(String file) {
      int kernBit = 1;
      for (String line : file.split("\n", -1)) {
        if (line.startsWith("kern ")) {
          String[] sets = line.strip().split(" ", -1);
          mark(sets[1], kernedLeft, kernBit);
          mark(sets[2], kernedRight, kernBit);
          kernBit <<= 1;
        } else if (!line.isBlank() && !line.startsWith("#")) {
          int character =
              line.startsWith("U+") ? Integer.parseInt(line, 2, 6, 16) : line.codePointAt(0);
          notations.put(character, line.substring(line.indexOf(' ') + 1));
        }
      }
    }

    private static void mark(String characters, int[] bits, int bit) {
      for (int i = 0; i < characters.length(); i++) {
        bits[characters.charAt(i)] |= bit;
      }
    }

    @Nullable StrokeGlyph glyph(int codePoint) {
      String notation = notations.get(codePoint);
      return notation == null ? null : StrokeGlyph.parse(notation);
    }
  }

  private static String design() {
    try (InputStream in = StrokeTypeface.class.getResourceAsStream("built-in-font.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("The built-in font cannot be read from the engine's jar.", e);
    }
  }

  @Override
  public String name() {
    return metrics.bitmap() ? "Inlay Pixel" : "Inlay";
  }

  @Override
  public Metrics metrics() {
    return metrics;
  }

  @Override
  int measure(int codePoint) {
    if (Character.isSpaceChar(codePoint)) {
      return SPACE;
    }
    StrokeGlyph glyph = find(codePoint);
    return glyph == null ? ABSENT : glyph.width() + 1;
  }

  @Override
  int replacement() {
    return MISSING;
  }

  @Override
  int kerning(int left, int right) {
    Design design = Design.INSTANCE;
    return (left | right) < design.kernedLeft.length
            && (design.kernedLeft[left] & design.kernedRight[right]) != 0
        ? -1
        : 0;
  }

  @Override
  public GlyphImage rasterize(int codePoint, int pixelsPerEm, double shift, int rgb) {
    if (Character.isSpaceChar(codePoint)) {
      return GlyphImage.blank(pixelsPerEm);
    }
    // Stems are fitted to whole pixels, so the glyph moves by a whole pixel or not at all.
    int left = (int) Math.round(shift);
    return metrics.bitmap() || pixelsPerEm == GRID
        ? StrokePen.pixels(glyph(codePoint), GRID, left)
        : StrokePen.curves(glyph(codePoint), GRID, pixelsPerEm, left);
  }

  private StrokeGlyph glyph(int codePoint) {
    StrokeGlyph glyph = find(codePoint);
    return glyph != null ? glyph : Objects.requireNonNull(Design.INSTANCE.glyph(MISSING));
  }

  private @Nullable StrokeGlyph find(int codePoint) {
    if (Shaper.isInvisible(codePoint) || Shaper.isMark(codePoint)) {
      return null;
    }
    StrokeGlyph glyph = Design.INSTANCE.glyph(codePoint);
    return glyph != null ? glyph : accented(codePoint);
  }

  private @Nullable StrokeGlyph accented(int codePoint) {
    String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
    StrokeGlyph accent = parts.length() == 2 ? Design.INSTANCE.glyph(parts.charAt(1)) : null;
    if (accent == null) {
      return null;
    }
    boolean above = accent.top() == 0 || accent.top() == 1;
    StrokeGlyph letter =
        Design.INSTANCE.glyph(above && parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0));
    if (letter == null) {
      return null;
    }
    return letter.with(accent, above ? Math.min(letter.top(), SMALL_LETTER_TOP) - 3 : 0);
  }
}
