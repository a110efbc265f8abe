package dev.inlay.graphics.text.internal;

import dev.inlay.image.Image;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A typeface with a ready picture for each character. */
public final class BitmapTypeface extends GridTypeface {
  /** The most pixels along a glyph's side, which leaves room for an outline on an atlas page. */
  public static final int LARGEST_GLYPH = 512;

  private final String name;
  private final int baseline;
  private final Metrics metrics;
  private final Map<Integer, Glyph> glyphs;

  // The kerned pairs in ascending order, and their amounts. A map would box at each look-up.
  private final long[] pairs;
  private final int[] kerning;
  private final CodePointCache standIns = new CodePointCache();

  /** A character's picture, placed from the pen and the top of the line. */
  public record Glyph(@Nullable Image image, int left, int top, int advance) {
    /** A glyph that only moves the pen. */
    public static Glyph blank(int advance) {
      return new Glyph(null, 0, 0, advance);
    }
  }

  /** All measures are in pixels. The keys of {@code kerning} come from {@link #pair}. */
  public BitmapTypeface(
      String name,
      int size,
      int baseline,
      int lineHeight,
      Map<Integer, Glyph> glyphs,
      Map<Long, Integer> kerning) {
    this.name = name;
    this.baseline = baseline;
    this.metrics =
        new Metrics(
            baseline / (double) size, (lineHeight - baseline) / (double) size, 0, size, true);
    this.glyphs = Map.copyOf(glyphs);
    pairs = kerning.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
    this.kerning = Arrays.stream(pairs).mapToInt(pair -> kerning.getOrDefault(pair, 0)).toArray();
  }

  /** The key for two characters in a row. */
  public static long pair(int left, int right) {
    return left * (Character.MAX_CODE_POINT + 1L) + right;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Metrics metrics() {
    return metrics;
  }

  @Override
  int measure(int codePoint) {
    Glyph glyph = glyphs.get(standIn(codePoint));
    return glyph == null ? ABSENT : glyph.advance();
  }

  @Override
  int replacement() {
    return '?';
  }

  @Override
  int kerning(int left, int right) {
    if (pairs.length == 0) {
      return 0;
    }
    int found = Arrays.binarySearch(pairs, pair(standIn(left), standIn(right)));
    return found < 0 ? 0 : kerning[found];
  }

  @Override
  public GlyphImage rasterize(int codePoint, int pixelsPerEm, double shift, int rgb) {
    Glyph glyph = glyphs.getOrDefault(standIn(codePoint), Glyph.blank(0));
    return new GlyphImage(
        glyph.image(),
        glyph.left(),
        glyph.top() - baseline,
        metrics.gridSize(),
        GlyphImage.Kind.BLOCKY);
  }

  private int standIn(int codePoint) {
    int known = standIns.get(codePoint);
    return known != CodePointCache.UNKNOWN
        ? known
        : standIns.put(codePoint, findStandIn(codePoint));
  }

  private int findStandIn(int codePoint) {
    if (glyphs.containsKey(codePoint)) {
      return codePoint;
    }
    if (Character.isSpaceChar(codePoint)) {
      return ' ';
    }
    return Character.isLowerCase(codePoint)
        ? Character.toUpperCase(codePoint)
        : Character.toLowerCase(codePoint);
  }
}
