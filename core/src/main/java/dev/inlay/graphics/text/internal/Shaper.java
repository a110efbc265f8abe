package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.internal.Typeface.ShapedGlyph;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the parts of a paragraph into glyphs, a run of one direction, script and face at a time.
 */
final class Shaper {
  private static final int FIRST_COMBINING_MARK = 0x300;
  private static final int SOFT_HYPHEN = 0xad;

  private final String text;
  private final FontStack font;
  private final boolean kerning;
  private final @Nullable Bidi bidi;

  private record Run(int start, int end, Typeface face) {}

  Shaper(String paragraph, FontStack font, boolean kerning) {
    this.text = paragraph;
    this.font = font;
    this.kerning = kerning;
    this.bidi =
        !isPlainLatin(paragraph)
                && Bidi.requiresBidi(paragraph.toCharArray(), 0, paragraph.length())
            ? new Bidi(paragraph, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT)
            : null;
  }

  /** Whether the text can do without the Unicode tables, which take a while to load. */
  static boolean isPlainLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING_MARK) {
        return false;
      }
    }
    return true;
  }

  /** Whether a character takes no room of its own: an accent, a joiner or a variation selector. */
  static boolean clingsToPrevious(int codePoint) {
    int type = Character.getType(codePoint);
    return codePoint == SOFT_HYPHEN
        || type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || type == Character.CONTROL;
  }

  /** The glyphs of one line, from left to right. */
  List<ShapedGlyph> shape(int start, int end) {
    List<ShapedGlyph> glyphs = new ArrayList<>();
    if (bidi == null || start == end) {
      shape(start, end, false, glyphs);
      return glyphs;
    }
    Bidi line = bidi.createLineBidi(start, end);
    byte[] levels = new byte[line.getRunCount()];
    Integer[] order = new Integer[levels.length];
    for (int run = 0; run < levels.length; run++) {
      levels[run] = (byte) line.getRunLevel(run);
      order[run] = run;
    }
    Bidi.reorderVisually(levels, 0, order, 0, order.length);
    for (int run : order) {
      shape(
          start + line.getRunStart(run),
          start + line.getRunLimit(run),
          levels[run] % 2 != 0,
          glyphs);
    }
    return glyphs;
  }

  private void shape(int start, int end, boolean rightToLeft, List<ShapedGlyph> out) {
    List<Run> runs = runs(start, end);
    if (rightToLeft) {
      Collections.reverse(runs);
    }
    for (Run run : runs) {
      run.face.shape(text, run.start, run.end, rightToLeft, kerning, out);
    }
  }

  private List<Run> runs(int start, int end) {
    List<Run> runs = new ArrayList<>();
    int runStart = start;
    Typeface face = null;
    UnicodeScript script = null;
    for (int i = start; i < end; i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      if (face != null && clingsToPrevious(character)) {
        continue;
      }
      Typeface nextFace = font.faceFor(character);
      UnicodeScript nextScript = Character.isLetter(character) ? scriptOf(character) : script;
      if (face != null && (!face.equals(nextFace) || (script != null && script != nextScript))) {
        runs.add(new Run(runStart, i, face));
        runStart = i;
      }
      face = nextFace;
      script = nextScript;
    }
    if (face != null) {
      runs.add(new Run(runStart, end, face));
    }
    return runs;
  }

  private static UnicodeScript scriptOf(int letter) {
    return letter < FIRST_COMBINING_MARK ? UnicodeScript.LATIN : UnicodeScript.of(letter);
  }
}
