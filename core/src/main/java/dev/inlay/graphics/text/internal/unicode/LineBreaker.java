package dev.inlay.graphics.text.internal.unicode;

import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.AK;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.AL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.AP;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.AS;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.B2;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.BA;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.BB;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.BK;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.CB;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.CL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.CM;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.CP;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.CR;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.EB;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.EDGE;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.EM;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.EX;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.GL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.H2;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.H3;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.HL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.HY;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.ID;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.IN;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.IS;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.JL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.JT;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.JV;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.LF;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.NL;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.NS;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.NU;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.OP;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.PO;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.PR;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.QU;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.RI;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.SP;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.SY;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.VF;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.VI;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.WJ;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.ZW;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.ZWJ;
import static dev.inlay.graphics.text.internal.unicode.LineBreakClass.setOf;

/**
 * Finds where a line may break, by the default rules of UAX 14. The comments give the rules'
 * numbers. One object serves for any number of texts, and makes no garbage.
 *
 * <p>The text is first cut into units: a character with the combining marks that follow it.
 */
public final class LineBreaker {
  private static final int HYPHEN = 0x2010;
  private static final int DOTTED_CIRCLE = 0x25cc;

  private static final long LINE_END = setOf(BK, CR, LF, NL);
  private static final long BLANK = LINE_END | setOf(SP, ZW);
  private static final long MARK = setOf(CM, ZWJ);
  private static final long LETTER = setOf(AL, HL);
  private static final long ALPHANUMERIC = setOf(AL, HL, NU);
  private static final long AFFIX = setOf(PR, PO);
  private static final long CLOSING = setOf(CL, CP);
  private static final long SEPARATOR = setOf(SY, IS);
  private static final long IDEOGRAPH = setOf(ID, EB, EM);
  private static final long HANGUL = setOf(JL, JV, JT, H2, H3);
  private static final long NEVER_FIRST = setOf(CL, CP, EX, SY);
  private static final long CLINGING = setOf(BA, HY, NS, IN);
  private static final long BREAKS_BEFORE_GLUE = setOf(SP, BA, HY);
  private static final long BEFORE_OPENING_QUOTE = BLANK | setOf(EDGE, OP, QU, GL);
  private static final long AFTER_CLOSING_QUOTE = BLANK | NEVER_FIRST | setOf(EDGE, GL, WJ, QU, IS);
  private static final long BEFORE_WORD = BLANK | setOf(EDGE, CB, GL);

  // For each unit: where it starts, and the properties of its first character.
  private int[] starts = {};
  private int[] properties = {};
  private int count;
  private String text = "";
  private int limit;
  private int unit;

  /** How many regional indicators in a row lie before {@link #unit}. */
  private int regionalIndicators;

  /** Starts on a part of a text. */
  public void reset(String newText, int start, int end) {
    text = newText;
    limit = end;
    if (starts.length < end - start) {
      starts = new int[2 * (end - start)];
      properties = new int[starts.length];
    }
    count = 0;
    unit = 0;
    regionalIndicators = 0;
    for (int at = start; at < end; at += Character.charCount(text.codePointAt(at))) {
      int found = UnicodeData.properties(text.codePointAt(at));
      boolean mark = UnicodeData.lineClass(found).in(MARK);
      // LB9: a mark belongs to the character before it. LB10: a mark with none is a letter.
      if (!mark || count == 0 || type(count - 1).in(BLANK)) {
        starts[count] = at;
        properties[count++] = mark ? AL.ordinal() : found;
      }
    }
  }

  /** The next index before which a line may break. The last is the end of the text. */
  public int next() {
    while (++unit < count) {
      regionalIndicators = type(unit - 1) == RI ? regionalIndicators + 1 : 0;
      if (breaksBefore(unit)) {
        return starts[unit];
      }
    }
    return limit;
  }

  private boolean breaksBefore(int at) {
    LineBreakClass before = type(at - 1);
    LineBreakClass after = type(at);
    if (before.in(LINE_END)) {
      return before != CR || after != LF; // LB4, LB5
    }
    if (after.in(BLANK)) {
      return false; // LB6, LB7
    }
    int beforeSpaces = at - 1;
    while (type(beforeSpaces) == SP) {
      beforeSpaces--;
    }
    if (type(beforeSpaces) == ZW) {
      return true; // LB8
    }
    if (isGlued(at, before, after) || isEnclosed(at, beforeSpaces, after)) {
      return false;
    }
    if (after == IS) {
      return before == SP && type(at + 1) == NU; // LB15c, LB15d
    }
    if (before == SP) {
      return true; // LB18
    }
    if (holdsQuote(at, before, after)) {
      return false;
    }
    if (before == CB || after == CB) {
      return true; // LB20
    }
    return !(holdsPunctuation(at, before, after)
        || holdsNumber(at, before, after)
        || holdsSyllable(at, before, after)
        || holdsWord(at, before, after));
  }

  private boolean isGlued(int at, LineBreakClass before, LineBreakClass after) {
    return text.charAt(starts[at] - 1) == '\u200d' // LB8a
        || before == WJ
        || after == WJ // LB11
        || before == GL // LB12
        || (after == GL && !before.in(BREAKS_BEFORE_GLUE)); // LB12a
  }

  /** The rules that hold even across spaces. */
  private boolean isEnclosed(int at, int beforeSpaces, LineBreakClass after) {
    LineBreakClass before = type(beforeSpaces);
    return after.in(NEVER_FIRST) // LB13
        || before == OP // LB14
        || (has(beforeSpaces, UnicodeData.INITIAL_QUOTE)
            && type(beforeSpaces - 1).in(BEFORE_OPENING_QUOTE)) // LB15a
        || (has(at, UnicodeData.FINAL_QUOTE) && type(at + 1).in(AFTER_CLOSING_QUOTE)) // LB15b
        || (before.in(CLOSING) && after == NS) // LB16
        || (before == B2 && after == B2); // LB17
  }

  /** LB19, LB19a: a line breaks only on the outer side of a quote amid East Asian characters. */
  private boolean holdsQuote(int at, LineBreakClass before, LineBreakClass after) {
    return (after == QU && !(has(at, UnicodeData.INITIAL_QUOTE) && isAmidEastAsian(at)))
        || (before == QU && !(has(at - 1, UnicodeData.FINAL_QUOTE) && isAmidEastAsian(at - 1)));
  }

  private boolean holdsPunctuation(int at, LineBreakClass before, LineBreakClass after) {
    boolean hyphen = before == HY || text.charAt(starts[at - 1]) == HYPHEN;
    boolean dash = before == HY || (before == BA && !has(at - 1, UnicodeData.EAST_ASIAN));
    return (hyphen && after == AL && type(at - 2).in(BEFORE_WORD)) // LB20a
        || after.in(CLINGING)
        || before == BB // LB21, LB22
        || (dash && type(at - 2) == HL && after != HL) // LB21a
        || (before == SY && after == HL); // LB21b
  }

  private boolean holdsNumber(int at, LineBreakClass before, LineBreakClass after) {
    if (after == NU) {
      return before.in(LETTER | AFFIX) // LB23, LB25
          || before == HY
          || before == IS
          || endsNumber(at - 1);
    }
    if (after.in(AFFIX)) {
      return before.in(LETTER) // LB24
          || (after == PO && before.in(IDEOGRAPH | HANGUL)) // LB23a, LB27
          || endsNumber(before.in(CLOSING) ? at - 2 : at - 1); // LB25
    }
    return before.in(AFFIX)
        && (after.in(LETTER) // LB24
            || (before == PR && after.in(IDEOGRAPH | HANGUL)) // LB23a, LB27
            || (after == OP && type(type(at + 1) == IS ? at + 2 : at + 1) == NU)); // LB25
  }

  private boolean endsNumber(int last) {
    int at = last;
    while (type(at).in(SEPARATOR)) {
      at--;
    }
    return type(at) == NU;
  }

  private boolean holdsSyllable(int at, LineBreakClass before, LineBreakClass after) {
    return (before == JL && after.in(HANGUL) && after != JT) // LB26
        || ((before == JV || before == H2) && (after == JV || after == JT))
        || ((before == JT || before == H3) && after == JT)
        || (before == AP && isAksara(at)) // LB28a
        || (isAksara(at - 1) && (after == VF || after == VI))
        || (before == VI && isAksara(at - 2) && isAksara(at) && after != AS)
        || (type(at + 1) == VF && isAksara(at - 1) && isAksara(at));
  }

  private boolean holdsWord(int at, LineBreakClass before, LineBreakClass after) {
    return ((before.in(ALPHANUMERIC) || before == IS) && after.in(LETTER)) // LB23, LB28, LB29
        || (before.in(ALPHANUMERIC) && after == OP && !has(at, UnicodeData.EAST_ASIAN)) // LB30
        || (before == CP && after.in(ALPHANUMERIC) && !has(at - 1, UnicodeData.EAST_ASIAN))
        || (after == RI && regionalIndicators % 2 == 1) // LB30a
        || (after == EM
            && (before == EB || has(at - 1, UnicodeData.UNASSIGNED_PICTOGRAPH))); // LB30b
  }

  private boolean isAksara(int at) {
    LineBreakClass type = type(at);
    return type == AK || type == AS || (type == AL && text.charAt(starts[at]) == DOTTED_CIRCLE);
  }

  private boolean isAmidEastAsian(int at) {
    return has(at - 1, UnicodeData.EAST_ASIAN) && has(at + 1, UnicodeData.EAST_ASIAN);
  }

  private LineBreakClass type(int at) {
    return at < 0 || at >= count ? EDGE : UnicodeData.lineClass(properties[at]);
  }

  private boolean has(int at, int flag) {
    return at >= 0 && at < count && (properties[at] & flag) != 0;
  }
}
