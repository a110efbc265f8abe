package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.internal.unicode.Graphemes;
import dev.inlay.graphics.text.internal.unicode.UnicodeData;
import java.text.Normalizer;

/** A typeface on a pixel grid with a glyph for each character, numbered by its code point. */
abstract class GridTypeface implements Typeface {
  /** What {@link #measure} gives for a character that has no glyph. */
  static final int ABSENT = Integer.MAX_VALUE;

  private final CodePointCache advances = new CodePointCache();

  /** The same for the characters that a Latin line may hold; 0 until they are first seen there. */
  private final int[] latinAdvances = new int[Graphemes.FIRST_COMBINING_MARK];

  /** How many pixels the pen moves on after a character, or {@link #ABSENT}. */
  abstract int measure(int codePoint);

  /** How many pixels more it moves between these two. */
  abstract int kerning(int left, int right);

  /** The character that is drawn for one that has no glyph. */
  abstract int replacement();

  @Override
  public final boolean has(int codePoint) {
    return advance(codePoint) != ABSENT;
  }

  @Override
  public final void shape(String text, int start, int end, int options, GlyphList out) {
    int first = out.size();
    double pixel = 1.0 / metrics().gridSize();
    for (int index = start; index < end; ) {
      int next = Graphemes.end(text, index, end);
      int character = text.codePointAt(index);
      if (next == index + Character.charCount(character) && has(character)) {
        add(character, index, options, pixel, first, out);
      } else {
        String composed = Normalizer.normalize(text.substring(index, next), Normalizer.Form.NFC);
        for (int at = 0; at < composed.length(); at = composed.offsetByCodePoints(at, 1)) {
          add(composed.codePointAt(at), index, options, pixel, first, out);
        }
      }
      index = next;
    }
    if ((options & RIGHT_TO_LEFT) != 0) {
      out.reverseFrom(first);
    }
  }

  /**
   * Measures a whole string in one pass, if it is a single line of Latin characters that this face
   * has. Scores, timers and damage numbers are, and they change many times a second.
   *
   * @param pixel the length of one of the grid's pixels
   * @param gap the room added after each character
   * @param pens receives where the pen stands before each character, and after the last
   * @return false if the string needs the {@link Shaper}
   */
  final boolean measureLatinLine(
      String text, double pixel, double gap, boolean kerned, double[] pens) {
    double pen = 0;
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      int pixels = character < latinAdvances.length ? latinAdvances[character] : 0;
      if (pixels == 0) {
        pixels = findLatinAdvance(character);
        if (pixels == ABSENT) {
          return false;
        }
      }
      if (kerned && index + 1 < text.length()) {
        pixels += kerning(character, text.charAt(index + 1));
      }
      pen += pixels == 0 ? 0 : pixels * pixel + gap;
      pens[index + 1] = pen;
    }
    return true;
  }

  private int findLatinAdvance(char character) {
    if (character >= latinAdvances.length || Shaper.isInvisible(character) || !has(character)) {
      return ABSENT;
    }
    latinAdvances[character] = advance(character);
    return advance(character);
  }

  private void add(int character, int index, int options, double pixel, int first, GlyphList out) {
    boolean rightToLeft = (options & RIGHT_TO_LEFT) != 0;
    int id = rightToLeft ? UnicodeData.mirror(character) : character;
    int advance = advance(id);
    if (advance == ABSENT || id == Shaper.SOFT_HYPHEN) {
      id = replacement();
      advance = advance(id);
      if (advance == ABSENT || Shaper.isInvisible(character) || Shaper.isMark(character)) {
        return;
      }
    }
    if ((options & KERNING) != 0 && out.size() > first) {
      PlacedGlyph previous = out.get(out.size() - 1);
      if (rightToLeft) {
        advance += kerning(id, previous.id);
      } else {
        previous.advance += kerning(previous.id, id) * pixel;
      }
    }
    out.add(this, id, index, advance * pixel, 0, 0);
  }

  private int advance(int codePoint) {
    int known = advances.get(codePoint);
    return known != CodePointCache.UNKNOWN ? known : advances.put(codePoint, measure(codePoint));
  }
}
