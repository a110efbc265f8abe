package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.unicode.Graphemes;
import dev.inlay.graphics.text.internal.unicode.UnicodeData;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of a paragraph into glyphs, a run of one direction, size, script and face at a
 * time.
 */
final class Shaper {
  static final int SOFT_HYPHEN = 0xad;

  private static final int SPACES_IN_A_TAB = 4;
  private static final int FIRST_MODIFIER_LETTER = 0x2b0;

  /** An icon's middle lies this many ems above the baseline, as a capital's does. */
  private static final double ICON_MIDDLE = 0.35;

  private final StyledText text;
  private final GlyphList out;
  private int paragraphStart;
  private @Nullable Bidi bidi;

  /** Whether the paragraph can do without the Unicode tables, which take a while to load. */
  private boolean latin;

  Shaper(StyledText text, GlyphList out) {
    this.text = text;
    this.out = out;
  }

  /** Whether a character is never drawn by itself: a control, a joiner or a variation selector. */
  static boolean isInvisible(int codePoint) {
    return codePoint < Graphemes.FIRST_COMBINING_MARK
        ? codePoint == SOFT_HYPHEN || Character.isISOControl(codePoint)
        : UnicodeData.isIgnorable(codePoint);
  }

  /** Whether a character is drawn on the one before it, as an accent is. */
  static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
  }

  /** Starts on the paragraph that begins at an index, and returns where it ends. */
  int beginParagraph(int start) {
    String string = text.string;
    boolean mixed = false;
    latin = true;
    int end = start;
    for (; end < string.length() && !endsParagraph(string.charAt(end)); end++) {
      if (string.charAt(end) >= FIRST_MODIFIER_LETTER) {
        latin = false;
        mixed |= mayBeRightToLeft(string.codePointAt(end));
      }
    }
    paragraphStart = start;
    bidi =
        mixed ? new Bidi(string.substring(start, end), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT) : null;
    return end;
  }

  /** The mandatory breaks of UAX 14. */
  private static boolean endsParagraph(char c) {
    return (c >= '\n' && c <= '\r') || c == '\u0085' || c == '\u2028' || c == '\u2029';
  }

  /** The blocks that Unicode keeps for right-to-left scripts, and the controls that ask for one. */
  private static boolean mayBeRightToLeft(int c) {
    return (c >= 0x590 && c <= 0x8ff)
        || (c >= 0xfb1d && c <= 0xfdff)
        || (c >= 0xfe70 && c <= 0xfefe)
        || (c >= 0x10800 && c <= 0x10fff)
        || (c >= 0x1e800 && c <= 0x1efff)
        || c == 0x200f
        || c == 0x202b
        || c == 0x202e
        || c == 0x2067;
  }

  boolean isParagraphRightToLeft() {
    return bidi != null && !bidi.baseIsLeftToRight();
  }

  /**
   * Adds the glyphs of one line of the paragraph, from left to right.
   *
   * @param hyphenated whether the line ends in a soft hyphen that is to be shown
   */
  void shapeLine(int start, int end, boolean hyphenated) {
    if (bidi == null || start == end) {
      shapeOneWay(start, end, false, hyphenated);
      return;
    }
    Bidi line = bidi.createLineBidi(start - paragraphStart, end - paragraphStart);
    byte[] levels = new byte[line.getRunCount()];
    Integer[] order = new Integer[levels.length];
    for (int run = 0; run < levels.length; run++) {
      levels[run] = (byte) line.getRunLevel(run);
      order[run] = run;
    }
    Bidi.reorderVisually(levels, 0, order, 0, order.length);
    for (int run : order) {
      int runEnd = start + line.getRunLimit(run);
      shapeOneWay(
          start + line.getRunStart(run), runEnd, levels[run] % 2 != 0, hyphenated && runEnd == end);
    }
  }

  /** The width of the hyphen that would be shown for the soft hyphen at an index. */
  double hyphenWidth(int index) {
    int first = out.size();
    addSubstitute("-", index, 1, false);
    double width = out.size() > first ? out.get(first).advance : 0;
    out.truncate(first);
    return width;
  }

  private void shapeOneWay(int start, int end, boolean rightToLeft, boolean hyphenated) {
    int first = out.size();
    for (int at = start; at < end; ) {
      int span = text.spanAt(at);
      TextStyle style = text.style(span);
      Graphic icon = text.icon(span);
      if (icon != null) {
        addIcon(icon, at++, style, rightToLeft);
        continue;
      }
      int stop = Math.min(end, text.end(text.lastShapedWith(span)));
      // A ligature can be neither spaced out nor painted in two ways.
      boolean ligatures = style.letterSpacing() == 0 && stop <= text.end(span);
      int options =
          (rightToLeft ? Typeface.RIGHT_TO_LEFT : 0)
              | (style.isKerning() ? Typeface.KERNING : 0)
              | (ligatures ? Typeface.LIGATURES : 0);
      shapeRuns(at, stop, FontStack.from(style.font()), options);
      at = stop;
    }
    if (hyphenated) {
      addSubstitute("-", end - 1, 1, rightToLeft);
    }
    if (rightToLeft) {
      out.reverseFrom(first);
    }
  }

  /** Cuts a stretch of one font and size wherever the face or the script changes. */
  private void shapeRuns(int start, int end, FontStack font, int options) {
    String string = text.string;
    boolean rightToLeft = (options & Typeface.RIGHT_TO_LEFT) != 0;
    int runStart = start;
    Typeface face = null;
    UnicodeScript script = null;
    int clusterEnd = start;
    Typeface clusterFace = null;
    for (int at = start, next; at < end; at = next) {
      int character = string.codePointAt(at);
      next = at + Character.charCount(character);
      if (!latin && at >= clusterEnd) {
        clusterEnd = Graphemes.end(string, at, end);
        clusterFace = clusterEnd > next ? font.findFace(string.substring(at, clusterEnd)) : null;
      }
      if (character == '\t') {
        addRun(face, runStart, at, options);
        addSubstitute(" ", at, SPACES_IN_A_TAB, rightToLeft);
        face = null;
        runStart = next;
      } else if (!isInvisible(character)) {
        int drawn = rightToLeft ? UnicodeData.mirror(character) : character;
        Typeface nextFace = clusterFace != null ? clusterFace : font.faceFor(drawn, face);
        UnicodeScript nextScript = latin ? null : scriptOf(character, script);
        if (face != null && (face != nextFace || (script != null && script != nextScript))) {
          addRun(face, runStart, at, options);
          runStart = at;
        }
        face = nextFace;
        script = nextScript;
      }
    }
    addRun(face, runStart, end, options);
  }

  /** UAX 24: a character that many scripts share, such as the tatweel, takes the one around it. */
  private static @Nullable UnicodeScript scriptOf(int character, @Nullable UnicodeScript around) {
    if (!Character.isLetter(character)) {
      return around;
    }
    UnicodeScript script = UnicodeScript.of(character);
    if (script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED) {
      return around;
    }
    // OpenType has one script for both kinds of kana.
    return script == UnicodeScript.HIRAGANA ? UnicodeScript.KATAKANA : script;
  }

  /** Adds a run's glyphs in reading order. A run of only invisible characters has no face. */
  private void addRun(@Nullable Typeface face, int start, int end, int options) {
    if (face != null) {
      int first = out.size();
      boolean rightToLeft = (options & Typeface.RIGHT_TO_LEFT) != 0;
      face.shape(text.string, start, end, options, out);
      if (rightToLeft) {
        out.reverseFrom(first);
      }
      for (int i = first; i < out.size(); i++) {
        applyStyle(out.get(i), rightToLeft);
      }
    }
  }

  /** Shows another character for the one at an index, with its advance multiplied. */
  private void addSubstitute(String substitute, int index, int times, boolean rightToLeft) {
    int first = out.size();
    FontStack font = FontStack.from(text.style(text.spanAt(index)).font());
    font.faceFor(substitute.charAt(0), null).shape(substitute, 0, 1, 0, out);
    for (int i = first; i < out.size(); i++) {
      out.get(i).index = index;
      applyStyle(out.get(i), rightToLeft);
      out.get(i).advance *= times;
    }
  }

  private void applyStyle(PlacedGlyph glyph, boolean rightToLeft) {
    TextStyle style = text.style(text.spanAt(glyph.index));
    double size = style.size();
    glyph.setStyle(style, rightToLeft);
    glyph.x *= size;
    glyph.y *= size;
    if (glyph.advance != 0) {
      double bold = style.isBold() ? glyph.face.metrics().boldness() : 0;
      glyph.advance = (glyph.advance + bold) * size + style.letterSpacing();
    }
  }

  private void addIcon(Graphic icon, int index, TextStyle style, boolean rightToLeft) {
    Rect bounds = icon.bounds();
    double top = Math.floor(-ICON_MIDDLE * style.size() - bounds.height() / 2 + 1e-6);
    Typeface face = FontStack.from(style.font()).primary();
    out.add(face, 0, index, bounds.width() + style.letterSpacing(), 0, top);
    PlacedGlyph glyph = out.get(out.size() - 1);
    glyph.icon = icon;
    glyph.setStyle(style, rightToLeft);
  }
}
