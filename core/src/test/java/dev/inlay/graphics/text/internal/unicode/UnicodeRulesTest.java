package dev.inlay.graphics.text.internal.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** ICU4J is the oracle. */
class UnicodeRulesTest {
  private final BreakIterator icuLines = BreakIterator.getLineInstance(ULocale.ROOT);
  private final BreakIterator icuCharacters = BreakIterator.getCharacterInstance(ULocale.ROOT);
  private final LineBreaker breaker = new LineBreaker();

  @Test
  void theDataFileIsWhatIcuKnows() throws IOException {
    byte[] expected = UnicodeDataFile.bytes();
    Path fresh = Files.createDirectories(Path.of("target")).resolve("unicode.bin");
    Files.write(fresh, expected);
    try (InputStream in = UnicodeData.class.getResourceAsStream("unicode.bin")) {
      assertThat(Arrays.equals(Objects.requireNonNull(in).readAllBytes(), expected))
          .as("unicode.bin is up to date; if not, copy %s over it", fresh.toAbsolutePath())
          .isTrue();
    }
  }

  @Test
  void linesBreakWhereIcuBreaksThem() {
    // ICU breaks Thai and its neighbours, the class SA, by a dictionary, which UAX 14 leaves open.
    int[] alphabet =
        oneOfEachKind(
            c ->
                UCharacter.getIntPropertyValue(c, UProperty.LINE_BREAK)
                        == UCharacter.LineBreak.COMPLEX_CONTEXT
                    ? LineBreakClass.AL.ordinal()
                    : UnicodeData.properties(c) & ~(31 << UnicodeData.GRAPHEME_SHIFT),
            "   \u2010\u25cc11,($\u201c\u201d\u4e00");
    forManyTexts(
        alphabet,
        text -> {
          List<Integer> found = new ArrayList<>();
          breaker.reset(text, 0, text.length());
          do {
            found.add(breaker.next());
          } while (found.get(found.size() - 1) < text.length());
          assertBoundaries(found, icuLines, text);
        });
  }

  @Test
  void charactersEndWhereIcuEndsThem() {
    forManyTexts(
        oneOfEachKind(c -> UnicodeData.graphemeClass(c).ordinal(), "\u200d\u094d\u0915"),
        text -> {
          List<Integer> found = new ArrayList<>();
          for (int at = 0; at < text.length(); found.add(at)) {
            at = Graphemes.end(text, at, text.length());
          }
          assertBoundaries(found, icuCharacters, text);
        });
  }

  @Test
  void everyHangulSyllableHasItsClass() {
    for (int c = UnicodeData.FIRST_SYLLABLE; c <= UnicodeData.LAST_SYLLABLE; c++) {
      assertThat(UnicodeData.lineClass(UnicodeData.properties(c)).name())
          .isEqualTo(UnicodeDataFile.value(c, UProperty.LINE_BREAK));
    }
  }

  /** The first character of each kind, and some that should be drawn more often. */
  private static int[] oneOfEachKind(IntUnaryOperator kind, String favourites) {
    Map<Integer, Integer> firsts = new HashMap<>();
    for (int c = 0; c < 0x20000; c++) {
      if (Character.getType(c) != Character.SURROGATE) {
        firsts.putIfAbsent(kind.applyAsInt(c), c);
      }
    }
    StringBuilder all = new StringBuilder(favourites);
    firsts.values().stream().sorted().forEach(all::appendCodePoint);
    return all.codePoints().toArray();
  }

  /** Every pair, and longer texts that each draw on a few kinds, so that long rules match. */
  private static void forManyTexts(int[] alphabet, Consumer<String> check) {
    for (int first : alphabet) {
      for (int second : alphabet) {
        check.accept(new String(new int[] {first, second}, 0, 2));
      }
    }
    Random random = new Random(14);
    for (int round = 0; round < 200_000; round++) {
      int[] few = random.ints(5, 0, alphabet.length).map(i -> alphabet[i]).toArray();
      int[] points = random.ints(8, 0, few.length).map(i -> few[i]).toArray();
      check.accept(new String(points, 0, points.length));
    }
  }

  private static void assertBoundaries(List<Integer> found, BreakIterator oracle, String text) {
    List<Integer> expected = new ArrayList<>();
    oracle.setText(text);
    for (int at = oracle.next(); at != BreakIterator.DONE; at = oracle.next()) {
      expected.add(at);
    }
    if (!found.equals(expected)) {
      assertThat(found)
          .as(
              "in %s",
              text.codePoints()
                  .mapToObj(
                      c -> "%04X %s".formatted(c, UnicodeDataFile.value(c, UProperty.LINE_BREAK)))
                  .toList())
          .isEqualTo(expected);
    }
  }
}
