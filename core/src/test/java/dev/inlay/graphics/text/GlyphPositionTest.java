package dev.inlay.graphics.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.text.Text.Glyph;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GlyphPositionTest {
  /** Every character is 10 by 10. */
  private static final TextStyle MONO =
      TextStyle.of(Font.sprites(Image.filled(50, 10, Color.WHITE), 10, 10, "abcdé").build());

  private final TextStyle boxes = TextStyle.of(FontFile.openType().load()).withSize(100);

  @Test
  void glyphsIndexTheStringAsItWasGivenWithTabsAccentsAndLineEnds() {
    assertThat(Text.of("e\u0301\ta\r\nb", MONO).glyphs())
        .containsExactly(
            new Glyph(0, 2, 0, new Rect(0, 0, 10, 10), false),
            new Glyph(2, 3, 0, new Rect(10, 0, 40, 10), false),
            new Glyph(3, 4, 0, new Rect(50, 0, 10, 10), false),
            new Glyph(4, 6, 0, new Rect(60, 0, 0, 10), false),
            new Glyph(6, 7, 1, new Rect(0, 10, 10, 10), false));
  }

  @Test
  void theLettersOfALigatureShareItsRoom() {
    assertThat(Text.of("fi", boxes).glyphs())
        .extracting(Glyph::bounds)
        .containsExactly(new Rect(0, 0, 25, 100), new Rect(25, 0, 25, 100));
  }

  @Test
  void rightToLeftGlyphsAreListedInReadingOrderAndTheirCaretsStandOnTheirRight() {
    Text text = Text.of(FontFile.ALEF + FontFile.BET, boxes);

    assertThat(text.glyphs())
        .containsExactly(
            new Glyph(0, 1, 0, new Rect(40, 0, 40, 100), true),
            new Glyph(1, 2, 0, new Rect(0, 0, 40, 100), true));
    assertThat(text.caretAt(0).x()).isEqualTo(80);
    assertThat(text.caretAt(2).x()).isZero();
    assertThat(text.indexAt(Vec.of(5, 50))).isEqualTo(2);
  }

  @Test
  void aCaretStandsInAnEmptyTextAndOnAnEmptyLastLine() {
    TextStyle centred = MONO.withWrapWidth(40).withAlign(TextAlign.CENTER);

    assertThat(Text.of("", centred).caretAt(0)).isEqualTo(new Rect(20, 0, 0, 10));
    assertThat(Text.of("ab\n", MONO).caretAt(3)).isEqualTo(new Rect(0, 10, 0, 10));
    assertThat(Text.of("", MONO).indexAt(Vec.of(9, 9))).isZero();
  }

  @Test
  void aCaretMovesOnOverASpaceTypedAtTheEndOfAWrappedText() {
    assertThat(Text.of("abc ab ", MONO.withWrapWidth(40)).caretAt(7))
        .isEqualTo(new Rect(30, 10, 0, 10));
  }

  @Test
  void aClickFindsTheNearestCaretOnTheNearestLine() {
    Text text = Text.of("abc ab\nc", MONO.withWrapWidth(40));

    assertThat(text.indexAt(Vec.of(14, 5))).isEqualTo(1);
    assertThat(text.indexAt(Vec.of(16, -50))).isEqualTo(2);
    assertThat(text.indexAt(Vec.of(99, 5))).isEqualTo(3);
    assertThat(text.indexAt(Vec.of(99, 15))).isEqualTo(6);
    assertThat(text.indexAt(Vec.of(99, 99))).isEqualTo(8);
  }

  @Test
  void positionsFollowAChangeOfTextOrStyle() {
    Text text = Text.of("abc abc", MONO.withWrapWidth(30));
    assertThat(text.caretAt(7)).isEqualTo(new Rect(30, 10, 0, 10));

    text.setText("ab");
    text.setStyle(MONO.withSize(20));

    assertThat(text.caretAt(2)).isEqualTo(new Rect(40, 0, 0, 20));
    assertThatIllegalArgumentException().isThrownBy(() -> text.caretAt(3));
  }

  @Test
  void theGlyphsOfAnyRichTextCoverItExactlyAndAClickNeverLandsInsideOne() {
    String[] pieces = {
      "f",
      "i",
      "A",
      " ",
      " ",
      "\t",
      "\n",
      "\r",
      "\u00ad",
      "\u0301",
      "\u200d",
      "\u200f",
      "(",
      "\0",
      FontFile.ALEF,
      FontFile.SMILEY,
      "\ud83d",
      "\ude00",
      "\u4e00",
      "\u2028"
    };
    Random random = new Random(2);
    Text text = Text.of("");
    for (int round = 0; round < 3000; round++) {
      RichText.Builder content = RichText.builder();
      for (int i = random.nextInt(12); i > 0; i--) {
        String piece = pieces[random.nextInt(pieces.length)];
        switch (random.nextInt(8)) {
          case 0 -> content.icon(Sprite.of(Image.filled(30, 30, Color.RED)));
          case 1 -> content.add(piece, style -> style.withSize(50));
          case 2 -> content.add(piece, style -> style.withFont(Font.pixel()));
          default -> content.add(piece);
        }
      }
      text.setRichText(content.build());
      text.setStyle(
          boxes.withWrapWidth(20 + random.nextInt(400)).withAlign(TextAlign.values()[round % 4]));

      int covered = 0;
      for (Glyph glyph : text.glyphs()) {
        assertThat(glyph.start()).isEqualTo(covered).isLessThan(glyph.end());
        assertThat(glyph.bounds().width()).isFinite().isNotNegative();
        covered = glyph.end();
      }
      assertThat(covered).isEqualTo(text.text().length());
      int clicked = text.indexAt(Vec.of(random.nextInt(300), random.nextInt(300)));
      assertThat(text.glyphs()).noneMatch(g -> g.start() < clicked && clicked < g.end());
    }
  }
}
