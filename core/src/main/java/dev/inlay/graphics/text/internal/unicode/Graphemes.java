package dev.inlay.graphics.text.internal.unicode;

/**
 * Finds the extended grapheme clusters of UAX 29: what a reader takes for one character, such as a
 * letter with its accents, a flag, or a family of emoji.
 */
public final class Graphemes {
  /** Below this, each character is a cluster by itself, except for a CR before an LF. */
  public static final int FIRST_COMBINING_MARK = 0x300;

  private Graphemes() {}

  /** Where the cluster that begins at {@code start} ends, which is at {@code limit} at most. */
  public static int end(String text, int start, int limit) {
    char first = text.charAt(start);
    if (start + 1 == limit
        || (first < FIRST_COMBINING_MARK
            && first != '\r'
            && text.charAt(start + 1) < FIRST_COMBINING_MARK)) {
      return start + 1;
    }
    return Math.min(limit, endByRules(text, start, limit));
  }

  private static int endByRules(String text, int start, int limit) {
    GraphemeClass before = UnicodeData.graphemeClass(text.codePointAt(start));
    // The latest character that is no extender, and what has come since.
    GraphemeClass base = before;
    boolean linked = false;
    int regionalIndicators = before == GraphemeClass.REGIONAL_INDICATOR ? 1 : 0;
    boolean conjunct = true;
    int joiners = 0;
    int at = start + Character.charCount(text.codePointAt(start));
    while (at < limit) {
      int codePoint = text.codePointAt(at);
      GraphemeClass after = UnicodeData.graphemeClass(codePoint);
      boolean joinedByContext =
          switch (after) {
            // GB9c, GB11, and GB12 with GB13.
            case CONSONANT -> base == after && linked && conjunct;
            case PICTOGRAPH -> base == after && before == GraphemeClass.ZWJ && joiners == 1;
            case REGIONAL_INDICATOR -> before == after && regionalIndicators == 1;
            default -> false;
          };
      if (!joinedByContext && !joins(before, after)) {
        break;
      }
      switch (after) {
        case EXTEND -> {}
        case LINKER -> linked = true;
        case NON_JOINER -> conjunct = false;
        case ZWJ -> joiners++;
        default -> {
          base = after;
          linked = false;
          conjunct = true;
          joiners = 0;
          regionalIndicators += after == GraphemeClass.REGIONAL_INDICATOR ? 1 : 0;
        }
      }
      before = after;
      at += Character.charCount(codePoint);
    }
    return at;
  }

  /** Rules GB3 to GB9b, which look at two characters only. */
  private static boolean joins(GraphemeClass before, GraphemeClass after) {
    if (isControl(before) || isControl(after)) {
      return before == GraphemeClass.CR && after == GraphemeClass.LF;
    }
    boolean afterVowel = before == GraphemeClass.LV || before == GraphemeClass.V;
    return before == GraphemeClass.PREPEND
        || switch (after) {
          case EXTEND, NON_JOINER, LINKER, ZWJ, SPACING_MARK -> true;
          case L, LV, LVT -> before == GraphemeClass.L;
          case V -> before == GraphemeClass.L || afterVowel;
          case T -> afterVowel || before == GraphemeClass.LVT || before == GraphemeClass.T;
          default -> false;
        };
  }

  private static boolean isControl(GraphemeClass type) {
    return type == GraphemeClass.CONTROL || type == GraphemeClass.CR || type == GraphemeClass.LF;
  }
}
