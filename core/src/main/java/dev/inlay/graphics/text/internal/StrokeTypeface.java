package dev.inlay.graphics.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
  private final Map<Integer, StrokeGlyph> glyphs = new HashMap<>();
  private final List<String[]> closerPairs = new ArrayList<>();

  StrokeTypeface(boolean alwaysPixels) {
    metrics = new Metrics(1, 0.2, 0, GRID, alwaysPixels);
    for (String line : design().lines().toList()) {
      if (line.startsWith("kern ")) {
        closerPairs.add(line.split(" ", -1));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        int character =
            line.startsWith("U+") ? Integer.parseInt(line, 2, 6, 16) : line.codePointAt(0);
        glyphs.put(character, StrokeGlyph.parse(line.substring(line.indexOf(' ') + 1)));
      }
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
  public boolean has(int codePoint) {
    return Character.isSpaceChar(codePoint) || find(codePoint) != null;
  }

  @Override
  int advance(int codePoint) {
    return Character.isSpaceChar(codePoint) ? SPACE : glyph(codePoint).width() + 1;
  }

  @Override
  int kerning(int left, int right) {
    for (String[] sets : closerPairs) {
      if (sets[1].indexOf(left) >= 0 && sets[2].indexOf(right) >= 0) {
        return -1;
      }
    }
    return 0;
  }

  @Override
  public GlyphImage rasterize(int codePoint, int pixelsPerEm, double shift) {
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
    return glyph != null ? glyph : Objects.requireNonNull(glyphs.get(MISSING));
  }

  private @Nullable StrokeGlyph find(int codePoint) {
    if (Shaper.clingsToPrevious(codePoint)) {
      return null;
    }
    StrokeGlyph glyph = glyphs.get(codePoint);
    return glyph != null ? glyph : accented(codePoint);
  }

  private @Nullable StrokeGlyph accented(int codePoint) {
    String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
    StrokeGlyph accent = parts.length() == 2 ? glyphs.get((int) parts.charAt(1)) : null;
    if (accent == null) {
      return null;
    }
    boolean above = accent.top() == 0 || accent.top() == 1;
    StrokeGlyph letter =
        glyphs.get((int) (above && parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0)));
    if (letter == null) {
      return null;
    }
    return letter.with(accent, above ? Math.min(letter.top(), SMALL_LETTER_TOP) - 3 : 0);
  }
}
