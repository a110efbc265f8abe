package dev.inlay.graphics.text.internal.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Makes {@code unicode.bin} from the copy of the Unicode Character Database that is in ICU4J. */
final class UnicodeDataFile {
  private UnicodeDataFile() {}

  static byte[] bytes() throws IOException {
    Map<Integer, Integer> ranges = new TreeMap<>();
    Map<Integer, Integer> mirrors = new TreeMap<>();
    int previous = -1;
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      boolean syllable =
          codePoint >= UnicodeData.FIRST_SYLLABLE && codePoint <= UnicodeData.LAST_SYLLABLE;
      int properties = properties(syllable ? UnicodeData.LAST_SYLLABLE : codePoint);
      if (properties != previous) {
        ranges.put(codePoint, properties);
      }
      previous = properties;
      if (UCharacter.getMirror(codePoint) != codePoint) {
        mirrors.put(codePoint, UCharacter.getMirror(codePoint));
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    write(ranges, new DataOutputStream(file));
    write(mirrors, new DataOutputStream(file));
    return file.toByteArray();
  }

  private static void write(Map<Integer, Integer> table, DataOutputStream out) throws IOException {
    out.writeInt(table.size());
    for (int key : table.keySet()) {
      out.writeInt(key);
    }
    for (int value : table.values()) {
      out.writeChar(value);
    }
  }

  private static int properties(int codePoint) {
    LineBreakClass line = lineClass(codePoint);
    int category = UCharacter.getType(codePoint);
    boolean quote = line == LineBreakClass.QU;
    boolean wide = Set.of("F", "W", "H").contains(value(codePoint, UProperty.EAST_ASIAN_WIDTH));
    boolean reserved = category == UCharacterCategory.UNASSIGNED && isPictograph(codePoint);
    boolean ignorable =
        UCharacter.hasBinaryProperty(codePoint, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
    return line.ordinal()
        | (graphemeClass(codePoint).ordinal() << UnicodeData.GRAPHEME_SHIFT)
        | (wide ? UnicodeData.EAST_ASIAN : 0)
        | (quote && category == UCharacterCategory.INITIAL_PUNCTUATION
            ? UnicodeData.INITIAL_QUOTE
            : 0)
        | (quote && category == UCharacterCategory.FINAL_PUNCTUATION ? UnicodeData.FINAL_QUOTE : 0)
        | (reserved ? UnicodeData.UNASSIGNED_PICTOGRAPH : 0)
        | (ignorable ? UnicodeData.IGNORABLE : 0);
  }

  /** Resolves the classes that rule LB1 leaves to the implementation, in its default way. */
  private static LineBreakClass lineClass(int codePoint) {
    String name = value(codePoint, UProperty.LINE_BREAK);
    int category = UCharacter.getType(codePoint);
    boolean mark =
        category == UCharacterCategory.NON_SPACING_MARK
            || category == UCharacterCategory.COMBINING_SPACING_MARK;
    return switch (name) {
      case "AI", "SG", "XX" -> LineBreakClass.AL;
      case "SA" -> mark ? LineBreakClass.CM : LineBreakClass.AL;
      case "CJ" -> LineBreakClass.NS;
      default -> LineBreakClass.valueOf(name);
    };
  }

  private static GraphemeClass graphemeClass(int codePoint) {
    String name = value(codePoint, UProperty.GRAPHEME_CLUSTER_BREAK);
    String conjunct = value(codePoint, UProperty.INDIC_CONJUNCT_BREAK);
    return switch (name) {
      case "CN" -> GraphemeClass.CONTROL;
      case "RI" -> GraphemeClass.REGIONAL_INDICATOR;
      case "PP" -> GraphemeClass.PREPEND;
      case "SM" -> GraphemeClass.SPACING_MARK;
      case "EX" ->
          switch (conjunct) {
            case "Linker" -> GraphemeClass.LINKER;
            case "Extend" -> GraphemeClass.EXTEND;
            default -> GraphemeClass.NON_JOINER;
          };
      case "XX" -> {
        if (isPictograph(codePoint)) {
          yield GraphemeClass.PICTOGRAPH;
        }
        yield conjunct.equals("Consonant") ? GraphemeClass.CONSONANT : GraphemeClass.OTHER;
      }
      default -> GraphemeClass.valueOf(name);
    };
  }

  private static boolean isPictograph(int codePoint) {
    return UCharacter.hasBinaryProperty(codePoint, UProperty.EXTENDED_PICTOGRAPHIC);
  }

  static String value(int codePoint, int property) {
    return UCharacter.getPropertyValueName(
        property, UCharacter.getIntPropertyValue(codePoint, property), UProperty.NameChoice.SHORT);
  }
}
