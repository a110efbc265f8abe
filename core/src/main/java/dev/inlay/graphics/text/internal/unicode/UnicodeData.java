package dev.inlay.graphics.text.internal.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * The properties of characters that the rules need, read from {@code unicode.bin} at first use.
 *
 * <p>The file is derived from the Unicode Character Database, © Unicode, Inc., under the licence in
 * {@code META-INF/licenses/unicode.txt}. The test class {@code UnicodeDataFile} writes it. It holds
 * two tables, each as a count, the keys in ascending order as 32-bit numbers, and then their values
 * in 16 bits: the properties of each range of code points, and the mirror image of each bracket.
 */
public final class UnicodeData {
  // A property word has the line breaking class in its lowest bits, the grapheme class, and flags.
  static final int GRAPHEME_SHIFT = 6;
  static final int EAST_ASIAN = 1 << 11;
  static final int INITIAL_QUOTE = 1 << 12;
  static final int FINAL_QUOTE = 1 << 13;
  static final int UNASSIGNED_PICTOGRAPH = 1 << 14;
  static final int IGNORABLE = 1 << 15;

  // Hangul syllables change class every 28 code points. The file has them all as the commoner one.
  static final int FIRST_SYLLABLE = 0xac00;
  static final int LAST_SYLLABLE = 0xd7a3;
  private static final int SYLLABLES_PER_VOWEL = 28;

  private static final LineBreakClass[] LINE_CLASSES = LineBreakClass.values();
  private static final GraphemeClass[] GRAPHEME_CLASSES = GraphemeClass.values();
  private static final Table RANGES;
  private static final Table MIRRORS;

  static {
    try (InputStream in = UnicodeData.class.getResourceAsStream("unicode.bin")) {
      ByteBuffer file = ByteBuffer.wrap(Objects.requireNonNull(in).readAllBytes());
      RANGES = new Table(file);
      MIRRORS = new Table(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Unicode's data cannot be read from the engine's jar.", e);
    }
  }

  private UnicodeData() {}

  /** The character that is drawn for this one in right-to-left text, such as "(" for ")". */
  public static int mirror(int codePoint) {
    int at = Arrays.binarySearch(MIRRORS.keys, codePoint);
    return at < 0 ? codePoint : MIRRORS.values[at];
  }

  /** Whether a character is not drawn by itself, as joiners and variation selectors are not. */
  public static boolean isIgnorable(int codePoint) {
    return (properties(codePoint) & IGNORABLE) != 0;
  }

  static int properties(int codePoint) {
    if (codePoint >= FIRST_SYLLABLE
        && codePoint <= LAST_SYLLABLE
        && (codePoint - FIRST_SYLLABLE) % SYLLABLES_PER_VOWEL == 0) {
      return LineBreakClass.H2.ordinal()
          | (GraphemeClass.LV.ordinal() << GRAPHEME_SHIFT)
          | EAST_ASIAN;
    }
    int at = Arrays.binarySearch(RANGES.keys, codePoint);
    return RANGES.values[at < 0 ? -at - 2 : at];
  }

  static LineBreakClass lineClass(int properties) {
    return LINE_CLASSES[properties & ((1 << GRAPHEME_SHIFT) - 1)];
  }

  static GraphemeClass graphemeClass(int codePoint) {
    return GRAPHEME_CLASSES[(properties(codePoint) & (EAST_ASIAN - 1)) >> GRAPHEME_SHIFT];
  }

  private static final class Table {
    final int[] keys;
    final char[] values;

    Table(ByteBuffer file) {
      keys = new int[file.getInt()];
      values = new char[keys.length];
      file.asIntBuffer().get(keys);
      file.position(file.position() + Integer.BYTES * keys.length);
      file.asCharBuffer().get(values);
      file.position(file.position() + Character.BYTES * values.length);
    }
  }
}
