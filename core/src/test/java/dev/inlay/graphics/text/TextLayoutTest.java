package dev.inlay.graphics.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLayoutTest {
  /** Every character is 10 by 10. */
  private static final TextStyle MONO =
      TextStyle.of(
          Font.sprites(Image.filled(100, 10, Color.WHITE), 10, 10, "abcd-\u4e00\u4e8c").build());

  @Test
  void theBuiltInFontHasAllOfLatin1() {
    IntStream printable =
        IntStream.concat(IntStream.range(0x20, 0x7f), IntStream.range(0xa0, 0x100));

    assertThat(printable.filter(c -> c != 0xad && !Font.standard().has(c))).isEmpty();
    assertThat("łŐčşğąœ€…—“”".codePoints()).allMatch(Font.standard()::has);
  }

  @Test
  void theBuiltInDigitsAreEquallyWideSoThatAScoreDoesNotJiggle() {
    assertThat(IntStream.range(0, 10).mapToObj(digit -> TextStyle.DEFAULT.measure("" + digit)))
        .containsOnly(Vec.of(6, 12));
  }

  @Test
  void anAccentMeasuresTheSameComposedOrNot() {
    assertThat(TextStyle.DEFAULT.measure("cafe\u0301"))
        .isEqualTo(TextStyle.DEFAULT.measure("café"));
  }

  @Test
  void linesBreakAtSpacesAndAfterHyphens() {
    assertThat(MONO.withWrapWidth(50).lines("ab cd  abc ab-cda"))
        .containsExactly("ab cd", "abc", "ab-", "cda");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"don\u2019t", "12:30", "v1.2", "save.dat", "50\u20ac", "-1,000.5%", "a(b)"})
  void aWordThatFitsOnALineIsNeverSplit(String word) {
    for (double width = TextStyle.DEFAULT.measure(word).x(); width < 120; width++) {
      assertThat(TextStyle.DEFAULT.withWrapWidth(width).lines("so we " + word + " now"))
          .anyMatch(line -> line.contains(word));
    }
  }

  @Test
  void aSoftHyphenShowsOnlyWhereTheLineBreaksAndOnlyIfItFits() {
    String word = "a\u00adb\u00adc";

    assertThat(MONO.measure(word).x()).isEqualTo(30);
    assertThat(MONO.withWrapWidth(30).measure(word + "d")).isEqualTo(Vec.of(30, 20));
    assertThat(MONO.withWrapWidth(25).lines(word)).containsExactly("a\u00ad", "b\u00adc");
  }

  @Test
  void aWordIsNotBrokenBetweenALetterAndItsAccent() {
    assertThat(TextStyle.DEFAULT.withWrapWidth(1).lines("e\u0301e\u0301"))
        .containsExactly("e\u0301", "e\u0301");
  }

  @Test
  void aWordTooLongForALineIsBrokenAndItsEndSharesALine() {
    assertThat(MONO.withWrapWidth(30).lines("a abcdabc d"))
        .containsExactly("a", "abc", "dab", "c d");
    assertThat(MONO.withWrapWidth(1).lines("abc")).containsExactly("a", "b", "c");
  }

  @Test
  void ideographsBreakWithoutSpacesButANoBreakSpaceHolds() {
    assertThat(MONO.withWrapWidth(30).lines("a \u4e00\u4e8c\u4e00"))
        .containsExactly("a \u4e00", "\u4e8c\u4e00");
    assertThat(MONO.withWrapWidth(40).lines("a b\u00a0c")).containsExactly("a", "b\u00a0c");
  }

  @Test
  void everyKindOfLineEndStartsALine() {
    assertThat(MONO.lines("a\r\nb\rc\n\nd\n")).containsExactly("a", "b", "c", "", "d", "");
    assertThat(MONO.lines("a\u2028b\u0085c\fd")).containsExactly("a", "b", "c", "d");
    assertThat(MONO.measure("")).isEqualTo(Vec.of(0, 10));
  }

  @Test
  void spacingAddsBetweenLettersAndLinesButNotAfterTheLast() {
    assertThat(MONO.withLetterSpacing(2).withLineSpacing(1.5).measure("abc\na"))
        .isEqualTo(Vec.of(34, 25));
    assertThat(MONO.withLetterSpacing(2).withWrapWidth(46).lines("a bc d"))
        .containsExactly("a bc", "d");
  }

  @Test
  void wrappingAnyTextLosesOnlySpacesAndKeepsWithinTheWidth() {
    int[] alphabet =
        ("abW.-  \n" + FontFile.ALEF + FontFile.BET + FontFile.SMILEY + "\u4e00\u200d")
            .codePoints()
            .toArray();
    Font font = Font.standard().withFallback(FontFile.openType().load());
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] points =
          random.ints(random.nextInt(40), 0, alphabet.length).map(i -> alphabet[i]).toArray();
      String text = new String(points, 0, points.length);
      TextStyle style = TextStyle.of(font).withWrapWidth(12 + random.nextInt(60));

      assertThat(String.join("", style.lines(text)).replace(" ", ""))
          .isEqualTo(text.replaceAll("\\s", ""));
      assertThat(style.measure(text).x()).as(text).isLessThanOrEqualTo(style.wrapWidth());
    }
  }

  @Test
  void theSizeFollowsTheFontUntilItIsSet() {
    Font boxes = FontFile.trueType().load();

    assertThat(TextStyle.DEFAULT.withFont(boxes).size()).isEqualTo(16);
    assertThat(TextStyle.DEFAULT.withSize(7).withFont(boxes))
        .isEqualTo(TextStyle.of(boxes).withSize(7));
  }

  @Test
  void aBadValueIsRefusedWhereItIsSet() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MONO.withSize(0))
        .withMessage("The size must be finite and above 0, but is 0.0.");
    assertThatIllegalArgumentException().isThrownBy(() -> MONO.withWrapWidth(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> MONO.withOutline(Color.RED, -1));
  }
}
